// The show's name, undo and redo, and how the show is.
import { ask } from "../shell/api.js";
import { fill, find, write } from "../shell/dom.js";
import { count } from "../shell/format.js";
import { iconButton, toast } from "../shell/parts.js";
import { currentView } from "../shell/router.js";
import { canEdit, onShow, onStatus, refresh, session } from "./session.js";

export function startHeader() {
  onShow(() => {
    write("name", session.outline.name);
    document.title = `${session.outline.name} · Cascade`;
    find("simulated", HTMLElement).hidden = !session.outline.simulated;
  });
  onStatus(({ notices, outputs }) => {
    const problems = notices.length + Object.values(outputs).filter((output) => !output.healthy).length;
    find("health", HTMLElement).dataset.health = session.isConnected && problems === 0 ? "good" : "bad";
    write("health-text", !session.isConnected ? "No connection" : problems === 0 ? "All well" : count(problems, "problem"));
  });
  if (!canEdit()) return;
  onShow(showWhatIsUnreadable);
  startHistory();
}

function showWhatIsUnreadable() {
  const [first] = session.document.faults;
  find("unreadable", HTMLElement).hidden = !first;
  if (first) write("unreadable", `Nothing can be saved until this is fixed in the text: ${first?.message}`);
}

// A view's own unsaved changes come before the saves.
function startHistory() {
  const undo = iconButton("undo", "Undo", () => (currentView()?.history?.canUndo() ? currentView()?.history?.undo() : reverse("undo")));
  const redo = iconButton("redo", "Redo", () => (currentView()?.history?.canRedo() ? currentView()?.history?.redo() : reverse("redo")));
  fill(find("history", HTMLElement), undo, redo);

  function update() {
    const view = currentView();
    undo.disabled = !view?.history?.canUndo() && (!session.document.canUndo || Boolean(view?.isUnsaved()));
    redo.disabled = !view?.history?.canRedo() && (!session.document.canRedo || Boolean(view?.isUnsaved()));
  }
  onShow(update);
  addEventListener("historychange", update);
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("textarea, input[type=text], dialog *");
    if (event.key.toLowerCase() !== "z" || !(event.ctrlKey || event.metaKey) || isTyping) return;
    event.preventDefault();
    (event.shiftKey ? redo : undo).click();
  });
}

/** @param {"undo" | "redo"} route */
async function reverse(route) {
  await ask("POST", route).finally(() => refresh(true));
  toast(route === "undo" ? "The last save is undone" : "Saved again");
}
