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

/** @param {Child[]} children @returns {(Node | string)[]} */
const present = (children) =>
  children.flatMap((child) => (Array.isArray(child) ? present(child) : child instanceof Node || typeof child === "string" ? [child] : []));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...present(children));
  Object.assign(element, properties);
  return element;
}

/** @param {string} className @param {Child[]} children */
export const box = (className, ...children) => make("div", { className }, ...children);

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * Sets custom properties, which the style sheets use. The page's policy allows no style attribute.
 * @template {HTMLElement} T @param {T} element @param {Record<string, string | number>} properties
 */
export function styled(element, properties) {
  for (const [name, value] of Object.entries(properties)) element.style.setProperty(`--${name}`, String(value));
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

/** Replaces the children, and gives the focus to the new control of the same name. @param {HTMLElement} parent @param {Child[]} children */
export function fill(parent, ...children) {
  const nameOf = (/** @type {Element} */ control) => control.tagName + (control.ariaLabel ?? control.textContent);
  const focused = parent.contains(document.activeElement) && document.activeElement;
  parent.replaceChildren(...present(children));
  const again = focused && [...parent.querySelectorAll("a, button, input, select")].find((each) => nameOf(each) === nameOf(focused));
  if (again instanceof HTMLElement) again.focus({ preventScroll: true });
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
