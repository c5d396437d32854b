// Every top-level key that no other view edits, and the show as a whole: its text, a backup, an import.
import { addThing, editValue, thingList } from "../forms/thing-editor.js";
import { rigKeys } from "../lights/lights-view.js";
import { box, fill, make } from "../shell/dom.js";
import { labelOf } from "../shell/format.js";
import { icon } from "../shell/icons.js";
import { heading, row } from "../shell/parts.js";
import { go } from "../shell/router.js";
import { schemaAt } from "../show/declarations.js";
import { saved, setting } from "../show/edits.js";
import { onShow, session } from "../show/session.js";
import { get, same, summary } from "../show/values.js";
import { backupRow, importRow, restoreRow } from "./archives.js";

const editedElsewhere = [...rigKeys, "scenes", "playlists", "play", "schedule", "location"];

// These are for the text alone; and the console may not change mqtt, which decides who gets the password.
const withoutForm = ["$schema", "version", "include", "mqtt"];

/** New things whose declarations give nothing to begin with. @type {Record<string, Mapping | undefined>} */
const starters = { variables: { number: 0.5 } };

/** @param {ViewContext} view */
export function moreView({ element, signal }) {
  const keys = session.declarations.keys.filter(({ name }) => !editedElsewhere.includes(name) && !withoutForm.includes(name));
  /** @param {string[]} kinds */
  const keysOf = (...kinds) => keys.filter((key) => kinds.includes(schemaAt(key.schema).kind));
  const basics = keysOf("scalar");

  onShow(
    () =>
      fill(
        element,
        make(
          "section",
          {},
          heading("Settings"),
          box("rows", basicsRow(basics), keys.filter((key) => !keysOf("scalar", "named").includes(key)).map(settingsRow)),
        ),
        keysOf("named").map(({ name }) => thingList(name, null, () => addThing(name, starters[name]))),
        make(
          "section",
          {},
          heading("The whole show"),
          box(
            "rows",
            row("Edit the text", session.document.files.join(", "), () => go("text"), icon("text")),
            backupRow(),
            restoreRow(),
            importRow(),
          ),
        ),
      ),
    signal,
  );
}

/** The single values share one form. @param {Key[]} keys */
function basicsRow(keys) {
  const edit = () => {
    const opened = saved();
    editValue({
      title: "Show",
      path: [],
      schema: { ...schemaAt(keys[0].schema), kind: "section", keys },
      saving: (show) => keys.flatMap(({ name }) => (same(get(show, name), get(opened, name)) ? [] : setting([name], get(show, name)))),
      removing: null,
    });
  };
  return row("Show", keys.map(({ name }) => labelOf(name)).join(", "), edit);
}

/** @param {Key} key */
const settingsRow = ({ name, schema, help }) =>
  row(labelOf(name), summary(saved(name)) || help, () => editValue({ title: labelOf(name), path: [name], schema: schemaAt(schema) }));
