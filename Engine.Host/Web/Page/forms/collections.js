// The controls of lists, and of values under names of the user's choice.
import { box, fill, make } from "../shell/dom.js";
import { icon } from "../shell/icons.js";
import { singular } from "../shell/format.js";
import { button, chip, iconButton } from "../shell/parts.js";
import { select } from "./scalars.js";
import { namesFor, partsOf, starterFor } from "../show/declarations.js";
import { asList, asText, entriesOf, fromText, moved, sameWord } from "../show/values.js";

// Of more words than this, only the chosen ones are chips, and the others are in a list.
const mostChips = 9;

/** @param {Schema} item @param {Slot} slot @param {ControlsFor} controlsFor */
export function listControls(item, slot, controlsFor) {
  if (item.kind === "scalar") {
    const words = item.scalar.nameOf === null ? item.scalar.words : namesFor(item.scalar);
    return [words.length > 0 ? chips(words, slot) : commaField(slot)];
  }
  return [item.kind === "list" && partsOf(item)[0].kind === "scalar" ? table(slot) : cards(item, slot, controlsFor)];
}

/** @param {Schema} item @param {Slot} slot @param {ControlsFor} controlsFor */
export function namedControls(item, slot, controlsFor) {
  const element = box("wide fields");
  const entries = entriesOf(slot.value).map(([name, value]) => ({ name, value: /** @type {Value | undefined} */ (value) }));
  const written = () => entries.flatMap(({ name, value }) => (name !== "" && value !== undefined ? [[name, value]] : []));
  const change = () => slot.change(Object.fromEntries(written()));

  /** @param {(typeof entries)[number]} entry @param {number} index */
  function entryField(entry, index) {
    const label = `${slot.label} ${index + 1}`;
    const name = make("input", { type: "text", className: "label", ariaLabel: `${label} name`, value: entry.name, autocapitalize: "off" });
    name.onchange = () => {
      entry.name = name.value.trim();
      change();
    };
    const remove = iconButton("close", `Remove ${label}`, () => {
      entries.splice(index, 1);
      change();
      draw();
    });
    /** @param {Value | undefined} value */
    function changeValue(value) {
      entry.value = value;
      change();
    }
    return box(
      "field set",
      name,
      remove,
      controlsFor(item, { ...slot, label, isAdjustable: true, value: entry.value, change: changeValue }),
    );
  }

  function draw() {
    fill(
      element,
      entries.map(entryField),
      button(
        [icon("add"), "Add"],
        () => {
          const last = entries.at(-1);
          // Keyframes count on: after 2s comes 3s.
          const name = /^\d+\D*$/.test(last?.name ?? "") ? (last?.name ?? "").replace(/\d+/, (number) => String(Number(number) + 1)) : "";
          entries.push({ name, value: last?.value ?? starterFor(item) });
          change();
          draw();
        },
        { className: "small", ariaLabel: `Add to ${slot.label}` },
      ),
    );
  }
  draw();
  return [element];
}

/** @param {string[]} words @param {Slot} slot */
function chips(words, { label, value, change }) {
  const element = box("wide chips");
  let chosen = asList(value).map(asText);
  const all = [...words, ...chosen.filter((each) => !words.some((word) => sameWord(word, each)))];
  /** @param {string} word */
  const isChosen = (word) => chosen.some((each) => sameWord(each, word));

  /** @param {string} word */
  function toggle(word) {
    chosen = isChosen(word) ? chosen.filter((each) => !sameWord(each, word)) : [...chosen, word];
    change(chosen.length > 1 ? chosen : chosen[0]);
    draw();
  }

  function draw() {
    const shown = words.length > mostChips ? chosen : all;
    const others = all.filter((word) => !shown.some((each) => sameWord(each, word)));
    fill(
      element,
      shown.map((word) => chip(word, isChosen(word), () => toggle(word))),
      others.length > 0 && select(`Add to ${label}`, others, "Add…", toggle),
    );
  }
  draw();
  return element;
}

/** @param {string} line */
const itemsIn = (line) =>
  line
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean)
    .map(fromText);

/** @param {Slot} slot */
function commaField({ label, key, value, change }) {
  const element = make("input", { type: "text", ariaLabel: label, value: asList(value).join(", "), placeholder: key.default ?? "" });
  element.onchange = () => {
    const items = itemsIn(element.value);
    change(items.length > 1 ? items : items[0]);
  };
  return element;
}

/** Lists of numbers, such as points: one to a line. @param {Slot} slot */
function table({ label, value, change }) {
  const lines = asList(value)
    .map((item) => asList(item).join(", "))
    .join("\n");
  const element = make("textarea", { className: "wide code", ariaLabel: label, value: lines, rows: 3, placeholder: "1, 2, 3\n4, 5, 6" });
  element.onchange = () => change(element.value.trim() === "" ? undefined : element.value.trim().split(/\n+/).map(itemsIn));
  return element;
}

/** @param {Schema} item @param {Slot} slot @param {ControlsFor} controlsFor */
function cards(item, slot, controlsFor) {
  const element = box("wide fields");
  const thing = slot.key.name === "schedule" ? "rule" : singular(slot.key.name);
  let items = asList(slot.value);

  /** @param {Value[]} next */
  function rearrange(next) {
    slot.change((items = next));
    draw();
  }

  function draw() {
    fill(
      element,
      items.map((value, index) => {
        const label = `${thing} ${index + 1}`;
        /** @param {Value | undefined} next */
        const change = (next) => slot.change((items = items.with(index, next ?? {})));
        return make(
          "div",
          { className: "card", role: "group", ariaLabel: label },
          box(
            "bar",
            make("span", { className: "overline" }, label),
            itemButtons(label, () => items, index, rearrange),
          ),
          controlsFor(item, { ...slot, label, value, change, isCompact: true }),
        );
      }),
      button([icon("add"), `Add ${thing}`], () => rearrange([...items, items.at(-1) ?? starterFor(item) ?? ""])),
    );
  }
  draw();
  return element;
}

/**
 * Move up, move down, duplicate and remove.
 * @param {string} label @param {() => Value[]} items @param {number} index @param {(items: Value[]) => unknown} rearrange
 */
export const itemButtons = (label, items, index, rearrange) => [
  iconButton("up", `Move ${label} up`, () => rearrange(moved(items(), index, index - 1)), { disabled: index === 0 }),
  iconButton("down", `Move ${label} down`, () => rearrange(moved(items(), index, index + 1)), { disabled: index === items().length - 1 }),
  iconButton("copy", `Duplicate ${label}`, () => rearrange(items().toSpliced(index, 0, items()[index]))),
  iconButton("remove", `Remove ${label}`, () => rearrange(items().toSpliced(index, 1))),
];
