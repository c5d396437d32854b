// Lets a number or a colour follow a variable or the sound, or move by keyframes.
import { askForName } from "../shell/dialogs.js";
import { box, fill, make } from "../shell/dom.js";
import { checkIsFree, freeName, save, saved, setting } from "../show/edits.js";
import { session } from "../show/session.js";
import { asList, asText, entriesOf, fromText, get, isMapping, sameWord } from "../show/values.js";

/**
 * The other ways in which a parameter can be set.
 * @param {Schema} plain The schema of its values. @param {Slot} slot @returns {(import("../shell/dialogs.js").MenuItem | false)[]}
 */
export function signalMenu({ scalar }, slot) {
  const { key, value, change } = slot;
  const usual = usualValue(scalar, slot);
  const [low, high] = rangeAround(scalar, usual);
  const isColour = scalar.type === "color";
  /** @param {string} name */
  const follow = (name) => change(isColourVariable(name) ? { follow: name } : { follow: name, range: [low, high] });
  const [variable] = variablesFor(scalar);
  return [
    isMapping(value) && { label: "A fixed value", icon: "fixed", action: () => change(usual) },
    { label: "Follow the sound", icon: "music", action: () => follow(session.catalogue.soundSignals[0]) },
    variable !== undefined && { label: "Follow a variable", icon: "follow", action: () => follow(variable) },
    {
      label: "Follow a new variable",
      icon: "add",
      action: () =>
        askForName("New variable", freeName("variables", key.name), "Create", async (name) => {
          checkIsFree("variables", name);
          await save(setting(["variables", name], isColour ? { color: usual } : { number: 0.5 }));
          follow(name);
        }),
    },
    get(value, "keys") === undefined && {
      label: "Keyframes",
      icon: "keyframes",
      action: () => change({ keys: { "0s": low, "2s": high, "4s": low }, loop: true }),
    },
  ];
}

/** @param {Schema} plain @param {Slot} slot @param {ControlsFor} controlsFor */
export function followControls(plain, slot, controlsFor) {
  const ends = box("wide nested fields");
  let name = asText(get(slot.value, "follow"));
  let range = asList(get(slot.value, "range"));
  const change = () => slot.change(range.length > 0 ? { follow: name, range } : { follow: name });

  /** @param {string} label @param {string[]} names */
  const group = (label, names) =>
    names.length > 0 &&
    make(
      "optgroup",
      { label },
      names.map((each) => make("option", { value: each, selected: sameWord(each, name) }, each)),
    );
  const source = make(
    "select",
    { ariaLabel: `${slot.label} follows` },
    group("Sound", session.catalogue.soundSignals),
    group("Variables", variablesFor(plain.scalar)),
  );
  source.onchange = () => {
    name = source.value;
    range = isColourVariable(name) ? [] : range.length > 0 ? range : rangeAround(plain.scalar, usualValue(plain.scalar, slot));
    change();
    draw();
  };

  function draw() {
    ends.hidden = range.length === 0;
    fill(
      ends,
      range.map((value, index) => {
        const label = index === 0 ? "At its least" : "At its most";
        /** @param {Value | undefined} end */
        function changeEnd(end) {
          range = range.with(index, end ?? value);
          change();
        }
        return box(
          "field set",
          make("span", { className: "label" }, label),
          controlsFor(plain, { ...slot, label, value, change: changeEnd }),
        );
      }),
    );
  }
  draw();
  return [source, ends];
}

/** @param {string} name */
const isColourVariable = (name) => saved("variables", name, "color") !== undefined;

/** @param {Scalar} scalar */
const variablesFor = ({ type }) =>
  entriesOf(saved("variables"))
    .filter(([name, variable]) => get(variable, "number") !== undefined || (type === "color" && isColourVariable(name)))
    .map(([name]) => name);

/** @param {Scalar} scalar @param {Slot} slot @returns {Value} */
function usualValue({ type, min }, { key, value }) {
  const plain = isMapping(value) ? undefined : value;
  return plain ?? fromText(key.default ?? (type === "color" ? "white" : String(min)));
}

/** Two ends between which the change is easy to see. @param {Scalar} scalar @param {Value} usual @returns {Value[]} */
function rangeAround({ type, min, max, unit }, usual) {
  if (type === "color") return ["black", usual];
  if (type === "fraction") return ["10%", "100%"];
  const middle = parseFloat(asText(usual)) || 1;
  const ends = unit === "degrees" ? [0, 360] : type === "integer" ? [Math.ceil(middle / 2), middle * 2] : [middle / 4, middle * 2];
  return ends.map((end) => Math.min(Math.max(end, min ?? end), max ?? end));
}
