// Questions, menus and sheets. All are modal, and Escape or a tap outside leaves them.
import { box, make, messageOf } from "./dom.js";
import { icon } from "./icons.js";
import { button, errorLine, iconButton, note } from "./parts.js";

/** @typedef {{label: string, action: () => unknown, icon?: import("./icons.js").IconName, isDangerous?: boolean}} MenuItem */

/**
 * @param {string} className @param {string} title @param {Child[]} children
 * @param {() => boolean | Promise<boolean>} mayLeave
 */
function open(className, title, children, mayLeave = () => true) {
  const dialog = make("dialog", { className, ariaLabel: title }, ...children);
  const leave = async () => (await mayLeave()) && dialog.close();
  dialog.oncancel = (event) => {
    event.preventDefault();
    if (event.target === dialog) leave();
  };
  dialog.onpointerdown = (event) => event.target === dialog && dialog.addEventListener("click", leave, { once: true });
  /** @type {Promise<void>} */
  const closed = new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.remove())));
  document.body.append(dialog);
  dialog.showModal();
  return { close: () => dialog.close(), leave, closed };
}

/**
 * Resolves to the answer that was chosen, or to null. The last answer is the usual one.
 * @template {string} Answer @param {string} title @param {string} detail @param {Answer[]} answers
 */
export async function choose(title, detail, ...answers) {
  let chosen = /** @type {Answer | null} */ (null);
  const buttons = answers.map((answer, index) =>
    button(
      answer,
      () => {
        chosen = answer;
        dialog.close();
      },
      { className: index === answers.length - 1 ? "primary" : "" },
    ),
  );
  const dialog = open("question", title, [make("div", {}, make("h2", {}, title), detail !== "" && note(detail), box("answers", buttons))]);
  await dialog.closed;
  return chosen;
}

/** @param {string} title @param {string} detail @param {string} verb */
export const confirmed = async (title, detail, verb) => (await choose(title, detail, "Cancel", verb)) === verb;

/** @param {unknown} error */
export const showError = (error) => choose("That did not work", messageOf(error), "OK");

/**
 * Asks for a name until <code>use</code> takes it without throwing. Resolves to whether it did.
 * @param {string} title @param {string} suggestion @param {string} verb @param {(name: string) => unknown} use
 */
export async function askForName(title, suggestion, verb, use) {
  const field = make("input", { type: "text", value: suggestion, ariaLabel: "Name", required: true, autocapitalize: "off" });
  const error = errorLine();
  let isUsed = false;
  const form = make(
    "form",
    {},
    make("h2", {}, title),
    field,
    error.element,
    box(
      "answers",
      button("Cancel", () => dialog.close()),
      make("button", { className: "primary" }, verb),
    ),
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    form.inert = true;
    isUsed = await error.attempt(() => use(field.value.trim()));
    form.inert = false;
    if (isUsed) dialog.close();
  };
  const dialog = open("question", title, [form]);
  field.select();
  await dialog.closed;
  return isUsed;
}

/** @param {string} title @param {(MenuItem | false)[]} items @param {string} [detail] */
export function showMenu(title, items, detail) {
  const buttons = items
    .filter((item) => item !== false)
    .map((item) =>
      button(
        [item.icon && icon(item.icon), item.label],
        () => {
          dialog.close();
          return item.action();
        },
        { className: item.isDangerous ? "menu-item dangerous" : "menu-item" },
      ),
    );
  const dialog = open("question", title, [make("div", {}, make("h2", {}, title), detail && note(detail), box("menu", buttons))]);
}

/**
 * A panel that leaves the preview in sight.
 * @param {string} title @param {Child} content @param {Child} footer @param {() => boolean | Promise<boolean>} [mayLeave]
 */
export function openSheet(title, content, footer, mayLeave) {
  const top = box(
    "title-bar",
    make("h2", {}, title),
    iconButton("close", "Close", () => sheet.leave()),
  );
  const sheet = open("sheet", title, [make("div", {}, top, box("sheet-content", content), footer && box("action-bar", footer))], mayLeave);
  return sheet;
}
