// Edits the text of the show file or of an include: checks it after each pause in typing, and saves it.
import { select } from "../forms/scalars.js";
import { ask, newestOnly } from "../shell/api.js";
import { confirmed } from "../shell/dialogs.js";
import { box, fill, make, messageOf, write } from "../shell/dom.js";
import { count } from "../shell/format.js";
import { button, errorLine, titleBar } from "../shell/parts.js";
import { go } from "../shell/router.js";
import { onShow, refresh, session } from "../show/session.js";
import { textEditor } from "./text-editor.js";

const pause = 400;

/** @param {ViewContext} view */
export function textView(view) {
  const { files } = session.document;
  const query = view.argument === null ? "" : `?file=${encodeURIComponent(view.argument)}`;
  const editor = textEditor("The show file");
  const state = make("span", { className: "quiet", role: "status" });
  const errors = make("ul", { className: "errors", ariaLabel: "Errors", ariaLive: "polite" });
  const error = errorLine();
  /** @type {ShowText | null} The file as it was last loaded or saved. */
  let source = null;
  let timer = 0;
  const isEdited = () => source !== null && editor.area.value !== source.text;
  const askToDiscard = () => confirmed("Discard your edits?", "They have not been saved.", "Discard");

  const check = newestOnly(async (/** @type {string} */ text) => {
    try {
      /** @type {{faults: SourceError[], warnings: SourceError[]}} */
      const { faults, warnings } = await ask("POST", `check${query}`, { text });
      if (text !== editor.area.value) return;
      const [found, className] = faults.length > 0 ? [faults, "error"] : [warnings, "warning"];
      editor.mark(new Map(found.filter(({ file }) => file === source?.file).map(({ line }) => [line, className])));
      fill(
        errors,
        found.map((each) => make("li", { className }, entry(each))),
      );
      if (faults.length > 0) write(state, count(faults.length, "error"));
    } catch (problem) {
      write(error.element, messageOf(problem));
    }
  });

  /** @param {SourceError} found */
  const entry = ({ file, line, column, message }) =>
    file === source?.file
      ? button([make("strong", {}, `Line ${line}: `), message], () => editor.goTo(line, column))
      : make("p", {}, make("strong", {}, `${file}, line ${line}: `), message);

  const load = () =>
    error.attempt(async () => {
      const before = editor.area.value;
      /** @type {ShowText} */
      const loaded = await ask("GET", `source${query}`);
      // Typing that began meanwhile is not thrown away.
      if (editor.area.value !== before) return;
      source = loaded;
      if (loaded.text !== before) write(state, "");
      editor.show(loaded.text);
      check(loaded.text);
    });

  async function save() {
    const isSaved = await error.attempt(async () => {
      source = await ask("PUT", `source${query}`, { text: editor.area.value, revision: source?.revision });
      await refresh(true);
    });
    // The list has the show's errors, with their lines.
    if (errors.querySelector(".error")) write(error.element, "");
    write(state, !isSaved ? "Not saved" : isEdited() ? "Edited" : "Saved");
  }

  editor.area.addEventListener("input", () => {
    write(state, isEdited() ? "Edited" : "");
    clearTimeout(timer);
    timer = setTimeout(() => check(editor.area.value), pause);
  });
  view.element.onkeydown = (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  };
  view.isUnsaved = isEdited;
  view.askToLeave = askToDiscard;
  const name = view.argument ?? files[0] ?? "Text";
  fill(
    view.element,
    titleBar("more", files.length > 1 ? "Text" : name, files.length > 1 && select("File", files, name, (file) => go("text", file))),
    editor.element,
    box(
      "action-bar",
      errors,
      error.element,
      state,
      button("Reload", async () => (!isEdited() || (await askToDiscard())) && load()),
      button("Save", save, { className: "primary", ariaKeyShortcuts: "Control+S" }),
    ),
  );
  onShow(() => isEdited() || load(), view.signal);
}
