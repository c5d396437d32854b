// Makes a form from a declaration, so that a new key needs no work in the page. Each part keeps its own value, redraws itself when
// its shape changes, and passes a changed copy up.
import { showMenu } from "../shell/dialogs.js";
import { box, fill, make } from "../shell/dom.js";
import { labelOf } from "../shell/format.js";
import { button, iconButton } from "../shell/parts.js";
import { formOf, partsOf, requiredOf, schemaAt, starterFor, variantOf, variantsOf } from "../show/declarations.js";
import { entriesOf, get, sameWord, withKey } from "../show/values.js";
import { listControls, namedControls } from "./collections.js";
import { paletteControls } from "./palette-picker.js";
import { scalarControls, select } from "./scalars.js";
import { followControls, signalMenu } from "./signals.js";

// A longer section shows the keys that are required, set or commonly wanted, and folds the others away.
const shortSection = 4;
const commonKeys =
  "pixels order max-current at serpentine for fade transition loop action from to days dates play brightness min max".split(" ");

const formNames = { scalar: "One value", list: "A list", named: "Values by name", section: "With settings" };

/**
 * The controls of a value. Those of the class "wide" get a line of their own.
 * @param {Schema} schema @param {Slot} slot @returns {HTMLElement[]}
 */
export function controlsFor(schema, slot) {
  switch (schema.kind) {
    case "scalar":
      return scalarControls(schema.scalar, slot);
    case "list":
      return listControls(partsOf(schema)[0], slot, controlsFor);
    case "named":
      return namedControls(partsOf(schema)[0], slot, controlsFor);
    case "section":
      return [box("wide nested", sectionForm(schema.keys, slot))];
    case "variants":
      return [box("wide nested", variantsForm(schema, slot))];
    case "signal":
      return get(slot.value, "follow") === undefined
        ? controlsFor(formOf(schema, slot.value), { ...slot, isAdjustable: true })
        : followControls(partsOf(schema)[0], { ...slot, isAdjustable: true }, controlsFor);
    default:
      return partsOf(schema)[0].scalar?.type === "palette" ? paletteControls(slot) : controlsFor(formOf(schema, slot.value), slot);
  }
}

/** One key: its label, its controls, its help, and a menu of the other ways to write it. @param {Key} key @param {Slot} parent */
export function field(key, parent) {
  const schema = schemaAt(key.schema);
  const label = labelOf(key.name);
  const element = make("div", { className: "field", role: "group", ariaLabel: label });
  let { value } = parent;

  /** @param {Value | undefined} next */
  function change(next) {
    value = next;
    element.classList.toggle("set", value !== undefined);
    parent.change(value);
  }

  /** @param {Value | undefined} next */
  function reshape(next) {
    change(next);
    draw();
  }

  function draw() {
    const slot = { ...parent, key, label, value, change, isAdjustable: false };
    const isAbsent = value === undefined && !key.required && isBulky(schema);
    element.classList.toggle("set", value !== undefined);
    fill(
      element,
      make("span", { className: "label", title: key.help }, label),
      iconButton(schema.kind === "signal" ? "follow" : "menu", `${label} options`, () =>
        showMenu(
          label,
          [
            ...(schema.kind === "signal"
              ? signalMenu(partsOf(schema)[0], { ...slot, value, change: reshape })
              : otherForms(schema, value, reshape)),
            value !== undefined &&
              !key.required && {
                label: key.default === null ? "Leave out" : `Default: ${key.default}`,
                icon: "undo",
                action: () => reshape(undefined),
              },
          ],
          key.help,
        ),
      ),
      isAbsent
        ? button("Add", () => reshape(starterFor(schema)), { className: "small", ariaLabel: `Add ${key.name}` })
        : controlsFor(schema, slot),
      !parent.isCompact && make("p", { className: "help" }, key.help),
    );
  }
  draw();
  return element;
}

/** @param {Key[]} keys @param {Slot} slot @param {(key: Key) => boolean} [isWanted] */
export function sectionForm(keys, slot, isWanted = ({ name }) => keys.length <= shortSection || commonKeys.includes(name)) {
  let { value } = slot;
  /** @param {string} name @param {Value | undefined} item */
  const set = (name, item) => slot.change((value = withKey(value, name, item)));
  /** @param {Key} key */
  const fieldOf = (key) => field(key, { ...slot, value: get(value, key.name), change: (item) => set(key.name, item) });

  /** Keys of which a section has one, such as a fixture's shapes. @param {Key[]} alternatives */
  function choiceOf(alternatives) {
    const label = labelOf(alternatives[0].group ?? "");
    let chosen = alternatives.find(({ name }) => get(value, name) !== undefined) ?? alternatives[0];
    const details = box("fields", fieldOf(chosen));
    const picker = select(
      label,
      alternatives.map(({ name }) => name),
      chosen.name,
      (name) => {
        value = withKey(value, chosen.name);
        chosen = alternatives.find((key) => key.name === name) ?? chosen;
        set(name, starterFor(schemaAt(chosen.schema)));
        fill(details, fieldOf(chosen));
      },
    );
    return box("fields", box("field set", make("span", { className: "label" }, label), picker), details);
  }

  const leaders = keys.filter((key) => key.group === null || key === keys.find(({ group }) => group === key.group));
  const isShown = (/** @type {Key} */ key) => key.required || key.group !== null || get(value, key.name) !== undefined || isWanted(key);
  const folded = leaders.filter((key) => !isShown(key));
  const more = make("details", { open: folded.length === leaders.length }, make("summary", {}, "More settings"));
  more.addEventListener("toggle", () => more.append(box("fields", folded.map(fieldOf))), { once: true });
  return box(
    "fields",
    leaders.filter(isShown).map((key) => (key.group === null ? fieldOf(key) : choiceOf(keys.filter(({ group }) => group === key.group)))),
    folded.length > 0 && more,
  );
}

/** A section whose keys depend on one of them, as an output's do on its chip. @param {Schema} schema @param {Slot} slot */
export function variantsForm(schema, slot) {
  const element = box("fields");
  let { value } = slot;
  /** @param {Value | undefined} next */
  const change = (next) => slot.change((value = next));

  function draw() {
    const variant = variantOf(schema, value) ?? schema.variants[0];
    const label = [...new Set(schema.variants.map(({ key }) => key))].join(" or ");
    const picker = select(
      labelOf(label),
      variantsOf(schema).map(({ name }) => name),
      variant.name,
      (name) => {
        change(asVariant(variantsOf(schema).find((each) => each.name === name) ?? variant, value));
        draw();
      },
    );
    fill(
      element,
      box("field set", make("span", { className: "label" }, labelOf(label)), picker, make("p", { className: "help" }, variant.help)),
      sectionForm(variant.keys, { ...slot, value, change }),
    );
  }
  draw();
  return element;
}

/** A section turned into another sort, with the settings that both sorts have. @param {Variant} variant @param {Value | undefined} value */
export function asVariant(variant, value) {
  const kept = entriesOf(value).filter(([name]) => variant.keys.some((key) => sameWord(key.name, name)));
  const keptGroups = variant.keys.filter(({ name, group }) => group !== null && get(value, name) !== undefined).map(({ group }) => group);
  const start = { [variant.key]: variant.name, ...requiredOf(variant.keys.filter(({ group }) => !keptGroups.includes(group))) };
  return kept.reduce((mapping, [name, item]) => withKey(mapping, name, item), start);
}

/** Whether it takes more than a line, and so is offered before it is shown. @param {Schema} schema @returns {boolean} */
const isBulky = (schema) =>
  ["section", "variants", "named"].includes(schema.kind) || (schema.kind === "list" && isBulky(partsOf(schema)[0]));

/** @param {Schema} schema @param {Value | undefined} value @param {(value: Value | undefined) => void} reshape */
function otherForms(schema, value, reshape) {
  if (schema.kind !== "oneOf" || partsOf(schema)[0].scalar?.type === "palette") return [];
  const others = partsOf(schema).filter((form) => form.kind !== formOf(schema, value).kind);
  return Object.entries(formNames).flatMap(([kind, label]) =>
    others
      .filter((form) => form.kind === kind)
      .slice(0, 1)
      .map((form) => ({ label, action: () => reshape(starterFor(form)) })),
  );
}
