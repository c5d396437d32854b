// The small things that every view is built from.
import { box, make, messageOf, write } from "./dom.js";
import { icon } from "./icons.js";

/** @typedef {import("./icons.js").IconName} IconName */

let toastTimer = 0;

/** Says that something is done. It lies on the preview, so it never covers an error. @param {string} message */
export function toast(message) {
  write("toast", message);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => write("toast", ""), 3000);
}

/**
 * A second press does nothing while the action is under way. What it throws is shown by whoever handles unhandled rejections.
 * @param {Child} label @param {() => unknown} action @param {Partial<HTMLButtonElement>} [properties]
 */
export function button(label, action, properties) {
  const element = make("button", { type: "button", ...properties }, label);
  element.onclick = async () => {
    if (element.ariaBusy) return;
    element.ariaBusy = "true";
    try {
      await action();
    } finally {
      element.ariaBusy = null;
    }
  };
  return element;
}

/** @param {IconName} name @param {string} label @param {() => unknown} action @param {Partial<HTMLButtonElement>} [properties] */
export const iconButton = (name, label, action, properties) =>
  button(icon(name), action, { className: "plain", ariaLabel: label, title: label, ...properties });

/** @param {string} thing @param {() => unknown} action */
export const addButton = (thing, action) => button([icon("add"), "Add"], action, { className: "small", ariaLabel: `Add ${thing}` });

/** @param {Child[]} children */
export const note = (...children) => make("p", { className: "quiet" }, ...children);

/** @param {string} title @param {Child[]} actions */
export const heading = (title, ...actions) => box("bar", make("h2", { className: "overline" }, title), ...actions);

/**
 * The top of a view that lies below a tab.
 * @param {string} parent The route to go back to. @param {string} title @param {Child[]} actions
 */
export const titleBar = (parent, title, ...actions) =>
  box(
    "title-bar",
    make("a", { className: "plain", href: `#/${parent}`, ariaLabel: "Back" }, icon("back")),
    make("h2", {}, title),
    ...actions,
  );

/**
 * A line of a list that opens something.
 * @param {string} title @param {string} detail @param {() => unknown} action @param {Child} [lead]
 */
export const row = (title, detail, action, lead) => button([lead, caption(title, detail), icon("forward")], action, { className: "row" });

/** @param {string} title @param {string} detail */
export const caption = (title, detail) =>
  make("span", { className: "caption" }, make("strong", {}, title), " ", detail !== "" && make("span", { className: "quiet" }, detail));

/** @param {string} label @param {boolean} isPressed @param {() => unknown} action */
export const chip = (label, isPressed, action) => button(label, action, { className: "chip", ariaPressed: String(isPressed) });

/** A place for an error, next to what caused it. It stays until the next attempt. */
export function errorLine() {
  const element = make("p", { className: "problem", role: "alert" });
  return {
    element,
    /** Resolves to whether the action succeeded. @param {() => unknown} action */
    async attempt(action) {
      try {
        await action();
        write(element, "");
        return true;
      } catch (error) {
        write(element, messageOf(error));
        return false;
      }
    },
  };
}
