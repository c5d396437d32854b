// Finds and makes elements. Text only ever becomes text nodes, so no name from a show can turn into markup.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function find(id, type) {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${type.name} #${id}.`);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties).append(...children);
  return element;
}

/**
 * Leaves unchanged text alone, so that it stays selected and a screen reader does not repeat it.
 * @param {HTMLElement | string} target An element, or its id.
 * @param {string} text
 */
export function write(target, text) {
  const element = typeof target === "string" ? find(target, HTMLElement) : target;
  if (element.textContent !== text) element.textContent = text;
}

let toastTimer = 0;

/** @param {string} message */
export function toast(message) {
  write("toast", message);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => write("toast", ""), 4000);
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
