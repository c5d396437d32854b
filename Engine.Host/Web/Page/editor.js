// Edits the show file: checks it after each pause in typing, and saves it.
import { ask, newestOnly } from "./api.js";
import { find, make, messageOf, toast, write } from "./dom.js";
import { count } from "./format.js";
import { drawGutter, goTo } from "./lines.js";
import { onOutline } from "./session.js";

const pause = 400;
const panel = find("edit", HTMLElement);
const area = find("source", HTMLTextAreaElement);

/** @type {ShowText | null} The file as it was last loaded or saved. */
let source = null;
/** @type {Map<number, string>} The class of each line that has something to say. */
let marks = new Map();

const isEdited = () => source !== null && area.value !== source.text;
const redraw = () => drawGutter(area, marks);

export function startEditor() {
  let timer = 0;
  const refresh = () => !panel.hidden && !isEdited() && load();
  panel.addEventListener("opened", refresh);
  onOutline(refresh);
  area.oninput = () => {
    write("edit-state", isEdited() ? "edited" : "");
    redraw();
    clearTimeout(timer);
    timer = setTimeout(() => check(area.value), pause);
  };
  area.onscroll = redraw;
  new ResizeObserver(redraw).observe(area);
  panel.onkeydown = (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  };
  find("save", HTMLButtonElement).onclick = save;
  find("reload", HTMLButtonElement).onclick = () => (!isEdited() || confirm("Drop your edits and load the file again?")) && load();
  addEventListener("beforeunload", (event) => isEdited() && event.preventDefault());
}

async function load() {
  const before = area.value;
  try {
    /** @type {ShowText} */
    const loaded = await ask("GET", "source");
    // Typing that began meanwhile is not thrown away.
    if (area.value !== before) return;
    source = loaded;
    write("file", loaded.file);
    if (loaded.text !== before) {
      area.value = loaded.text;
      write("edit-state", "");
    }
    redraw();
    check(loaded.text);
  } catch (error) {
    write("edit-state", messageOf(error));
  }
}

async function save() {
  if (source === null) return;
  try {
    source = await ask("PUT", "source", { text: area.value, revision: source.revision });
    write("edit-state", isEdited() ? "edited" : "saved");
  } catch (error) {
    write("edit-state", "not saved");
    toast(messageOf(error));
  }
}

const check = newestOnly(async (/** @type {string} */ text) => {
  try {
    /** @type {{faults: SourceFault[], warnings: SourceFault[]}} */
    const { faults, warnings } = await ask("POST", "check", { text });
    if (text !== area.value) return;
    const [found, className] = faults.length > 0 ? [faults, "fault"] : [warnings, "warning"];
    marks = new Map(found.filter(({ file }) => file === source?.file).map(({ line }) => [line, className]));
    find("faults", HTMLElement).replaceChildren(...found.map((fault) => make("li", { className }, entry(fault))));
    if (faults.length > 0) write("edit-state", count(faults.length, "fault"));
    redraw();
  } catch (error) {
    write("edit-state", messageOf(error));
  }
});

/** @param {SourceFault} fault */
function entry({ file, line, column, message }) {
  return file === source?.file
    ? make("button", { onclick: () => goTo(area, line, column) }, make("strong", {}, `Line ${line}: `), message)
    : make("p", {}, make("strong", {}, `${file}, line ${line}: `), message);
}
