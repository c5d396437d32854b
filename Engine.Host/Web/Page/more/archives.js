// The show as a whole: a backup to download, one to restore, and another program's show to import.
import { ask, download, upload } from "../shell/api.js";
import { confirmed, openSheet } from "../shell/dialogs.js";
import { box, fill, make } from "../shell/dom.js";
import { count } from "../shell/format.js";
import { icon } from "../shell/icons.js";
import { button, caption, errorLine, heading, note, row, toast } from "../shell/parts.js";
import { go } from "../shell/router.js";
import { pickFiles, stemOf } from "../show/assets.js";
import { refresh, session } from "../show/session.js";

/** @typedef {{path: string, text: string, models: unknown[], skipped: {name: string, reason: string}[], notes: string[]}} Imported */

export const backupRow = () =>
  row(
    "Download a backup",
    "The show, its files and its saved state, as a zip archive",
    () => download("backup", `${session.outline.name}-${new Date().toISOString().slice(0, 10)}.zip`),
    icon("download"),
  );

export const restoreRow = () => row("Restore a backup", "Puts an archive's show in place of this one", restore, icon("upload"));

export const importRow = () =>
  row("Import from xLights or WLED", "A show folder as a zip archive, or WLED's cfg.json", importShow, icon("add"));

/** Uploads a file in a sheet, and shows there what becomes of it. @param {string} title @param {string} route @param {File} file */
async function send(title, route, file) {
  const stop = new AbortController();
  const progress = make("progress", { value: 0, ariaLabel: `Upload of ${file.name}` });
  const [content, error] = [box("fields", caption(file.name, ""), progress), errorLine()];
  const sheet = openSheet(title, [content, error.element], false);
  sheet.closed.then(() => stop.abort());
  /** @type {any} */
  let answer = null;
  await error.attempt(
    async () => (answer = await upload("POST", route, file, { signal: stop.signal, onProgress: (part) => (progress.value = part) })),
  );
  progress.hidden = true;
  return { answer, content, error, sheet };
}

async function showIt() {
  await refresh(true);
  go("scenes");
}

async function restore() {
  const [file] = await pickFiles({ accept: ".zip" });
  if (
    !file ||
    !(await confirmed(`Restore ${file.name}?`, "It replaces this show, and any of its files that have the same names.", "Restore"))
  )
    return;
  const { answer, content, sheet } = await send("Restore", "restore", file);
  if (!answer) return;
  await showIt();
  fill(
    content,
    caption("The backup is restored", ""),
    answer.notes.map((/** @type {string} */ line) => note(line)),
    button("Done", sheet.close, { className: "primary" }),
  );
}

async function importShow() {
  const [file] = await pickFiles({ accept: ".zip,.json" });
  if (!file) return;
  const name = stemOf(file.name).replace(/[^\w-]+/g, "-");
  const { answer, content, error, sheet } = await send("Import", `import?name=${encodeURIComponent(name)}`, file);
  if (!answer) return;
  const { path, text, models, skipped, notes } = /** @type {Imported} */ (answer);

  async function use() {
    await ask("PUT", "source", { text, revision: (await ask("GET", "source")).revision });
    await showIt();
    sheet.close();
    toast("The imported show plays");
  }
  fill(
    content,
    caption(`${count(models.length, "model")} imported`, `They are kept in ${path}, beside this show.`),
    notes.map((line) => note(line)),
    button("Use it in place of this show", () => error.attempt(use), { className: "primary" }),
    skipped.length > 0 && [heading("Left out"), skipped.map((each) => caption(each.name, each.reason))],
  );
}
