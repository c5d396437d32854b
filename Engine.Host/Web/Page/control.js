// One parameter's row, made from its declaration: a slider, a colour, a switch or a list, and a field for anything that a file may say.
import { newestOnly } from "./api.js";
import { make, messageOf, write } from "./dom.js";
import { scaleOf } from "./scale.js";

/** @typedef {{element: HTMLElement, show: (control: Control) => void}} Widget */
/** @typedef {(value: string | null) => void} Change */

/**
 * @param {Control} control
 * @param {string} id
 * @param {(value: string | null) => Promise<Control>} apply
 */
export function controlRow(control, id, apply) {
  const { name, help, required } = control.parameter;
  const problem = make("p", { className: "problem", role: "alert" });
  const change = newestOnly(async (/** @type {string | null} */ value) => {
    try {
      show(await apply(value));
      write(problem, "");
    } catch (error) {
      write(problem, messageOf(error));
    }
  });
  const widgets = widgetsFor(control, change);
  const reset = make("button", { ariaLabel: `Reset ${name}`, title: "Back to the default", hidden: required }, "↺");
  const label = make("label", { htmlFor: id }, name);
  const row = make("div", { className: "control", title: help }, label, ...widgets.map(({ element }) => element), reset, problem);
  widgets[0].element.id = id;
  widgets[0].element.className = widgets.length === 1 ? "wide" : "coarse";
  if (widgets.length > 1) widgets[1].element.ariaLabel = `${name} as text`;

  /** @type {EventTarget | null} The widget in somebody's hand, which is already ahead of the answer. */
  let held = null;
  row.oninput = (event) => (held = event.target);
  reset.onclick = () => {
    held = null;
    widgets[0].element.focus();
    change(null);
  };

  /** @param {Control} now */
  function show(now) {
    row.classList.toggle("set", now.value !== null);
    for (const widget of widgets) if (widget.element !== held) widget.show(now);
  }
  show(control);
  return row;
}

/** @param {Control} control @param {Change} change @returns {Widget[]} */
function widgetsFor({ parameter, value, number, color }, change) {
  const { name, type, words, min, max } = parameter;
  // A field of one line would join the lines.
  if (name === "code" || value?.includes("\n")) return [field(change, make("textarea", { rows: 7 }))];
  if (type === "switch") return [checkbox(change)];
  if (type === "choice" && words) return [list(words, change)];
  if (color !== null || (type === "color" && value === null)) return [swatch(change), field(change)];
  if (number !== null && min !== null && max !== null) return [slider(parameter, change), field(change)];
  // Words are offered as a list, while the field still takes a file or colours.
  return words ? [list(words, change), field(change)] : [field(change)];
}

/** @param {Change} change @param {HTMLInputElement | HTMLTextAreaElement} element @returns {Widget} */
function field(change, element = make("input", { type: "text" })) {
  Object.assign(element, { spellcheck: false, autocapitalize: "off" });
  element.onchange = () => change(element.value.trim() === "" ? null : element.value);
  return { element, show: ({ value, parameter }) => Object.assign(element, { value: value ?? "", placeholder: parameter.default ?? "" }) };
}

/** @param {Control["parameter"]} parameter @param {Change} change @returns {Widget} */
function slider(parameter, change) {
  const scale = scaleOf(parameter);
  const element = make("input", { type: "range", min: "0", max: String(scale.steps) });
  element.oninput = () => change((element.ariaValueText = scale.textAt(element.valueAsNumber)));
  return {
    element,
    show({ number, value }) {
      if (number !== null) element.valueAsNumber = scale.stepOf(number);
      element.ariaValueText = value ?? parameter.default;
    },
  };
}

/** @param {Change} change @returns {Widget} */
function swatch(change) {
  const element = make("input", { type: "color" });
  element.oninput = () => change(element.value);
  return { element, show: ({ color }) => (element.value = color ?? "#000000") };
}

/** @param {Change} change @returns {Widget} */
function checkbox(change) {
  const element = make("input", { type: "checkbox" });
  element.onchange = () => change(String(element.checked));
  return { element, show: ({ number }) => (element.checked = number === 1) };
}

/** @param {string[]} words @param {Change} change @returns {Widget} */
function list(words, change) {
  const element = make("select", {}, ...words.map((word) => make("option", { value: word }, word)));
  element.onchange = () => change(element.value);
  return { element, show: ({ value, parameter }) => (element.value = (value ?? parameter.default ?? "").toLowerCase()) };
}
