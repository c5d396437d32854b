// Lists the things under a top-level key, and edits one of them in a sheet: an output, a playlist, a rule.
import { confirmed, openSheet } from "../shell/dialogs.js";
import { box, make } from "../shell/dom.js";
import { labelOf, singular } from "../shell/format.js";
import { addButton, button, errorLine, heading, note, row, toast } from "../shell/parts.js";
import { starterFor, thingSchema, topLevelKey } from "../show/declarations.js";
import { checkIsFree, checkIsUnchanged, deleting, freeName, originOf, renaming, save, saved, setting } from "../show/edits.js";
import { entriesOf, same, summary } from "../show/values.js";
import { controlsFor } from "./form.js";

/** @param {string} topKey @param {Child} [items] In place of a line for each thing. @param {() => unknown} [add] */
export function thingList(topKey, items, add = () => addThing(topKey)) {
  const things = entriesOf(saved(topKey));
  return make(
    "section",
    {},
    heading(labelOf(topKey), addButton(singular(topKey), add)),
    things.length === 0
      ? note(topLevelKey(topKey).help)
      : (items ??
          box(
            "rows",
            things.map(([name, value]) => row(name, summary(value), () => editThing(topKey, name))),
          )),
  );
}

/** @param {string} topKey @param {Value | undefined} start */
export const addThing = (topKey, start = starterFor(thingSchema(topKey))) => editThing(topKey, freeName(topKey, singular(topKey)), start);

/** @param {string} topKey @param {string} name @param {Value} [start] For a thing that does not exist yet. */
export function editThing(topKey, name, start) {
  const isNew = saved(topKey, name) === undefined;
  const field = make("input", { type: "text", ariaLabel: "Name", value: name, autocapitalize: "off" });
  editValue({
    title: isNew ? `New ${singular(topKey)}` : `${labelOf(singular(topKey))} ${name}`,
    path: [topKey, name],
    schema: thingSchema(topKey),
    start,
    above: box("field set", make("span", { className: "label" }, "Name"), field),
    isRenamed: () => field.value.trim() !== name,
    saving(value) {
      if (!isNew) return [...setting([topKey, name], value), ...renaming(topKey, name, field.value.trim())];
      checkIsFree(topKey, field.value.trim());
      return setting([topKey, field.value.trim()], value);
    },
    removing: () => deleting(topKey, name),
  });
}

/**
 * @param {object} options
 * @param {string} options.title @param {Path} options.path @param {Schema} options.schema
 * @param {Value | undefined} [options.start] What the form begins with, where nothing is saved at the path.
 * @param {Child} [options.above] @param {() => boolean} [options.isRenamed]
 * @param {(value: Value | undefined) => Operation[]} [options.saving]
 * @param {(() => Operation[]) | null} [options.removing] Null for what cannot be deleted.
 */
export function editValue({
  title,
  path,
  schema,
  start,
  above,
  isRenamed,
  saving = (value) => setting(path, value),
  removing = () => setting(path),
}) {
  const opened = saved(...path);
  const first = opened ?? start ?? starterFor(schema);
  const origin = originOf(path);
  const error = errorLine();
  let value = first;

  /** @param {() => Operation[]} operations @param {string} done */
  async function finish(operations, done) {
    const isSaved = await error.attempt(() => {
      checkIsUnchanged(path, opened);
      return save(operations());
    });
    if (!isSaved) return;
    sheet.close();
    toast(done);
  }

  const key = { name: String(path[0] ?? ""), schema: -1, help: "", default: null, required: true, group: null };
  const controls = controlsFor(schema, { key, label: title, value, origin, change: (next) => (value = next) });
  const sheet = openSheet(
    title,
    [origin && note(`Saved in ${origin}`), above, box("thing", controls)],
    [
      error.element,
      opened !== undefined &&
        removing &&
        button("Delete", () => finish(removing, "Deleted. Undo brings it back."), { className: "dangerous" }),
      button("Save", () => finish(() => saving(value), "Saved"), { className: "primary" }),
    ],
    () => (same(value, first) && !isRenamed?.()) || confirmed("Discard your changes?", "They have not been saved.", "Discard"),
  );
}
