// The variables, which are set while the show plays without changing its file.
import { showLevel } from "../forms/scalars.js";
import { ask, newestOnly } from "../shell/api.js";
import { box, make } from "../shell/dom.js";
import { errorLine, heading } from "../shell/parts.js";
import { session } from "../show/session.js";

// A control is left to the hand for this many milliseconds, so that an older status does not pull it back.
const grip = 1500;

export function variablesSection() {
  const error = errorLine();
  const controls = session.outline.variables.map((variable) => variableControl(variable, error.attempt));
  return {
    element:
      controls.length > 0 &&
      make(
        "section",
        {},
        heading("Variables"),
        box(
          "card",
          controls.map(({ element }) => element),
          error.element,
        ),
      ),
    update: (/** @type {Status} */ status) => controls.forEach(({ update }) => update(status)),
  };
}

/** @param {Outline["variables"][number]} variable @param {(action: () => unknown) => Promise<boolean>} attempt */
function variableControl({ name, type, min, max }, attempt) {
  const [low, high] = [min ?? 0, max ?? 1];
  const limits = { min: String(low), max: String(high) };
  const inputs =
    type === "number"
      ? [
          make("input", { type: "number", className: "figure", ariaLabel: `${name} as text`, step: "any", ...limits }),
          make("input", {
            type: "range",
            className: "wide",
            ariaLabel: name,
            step: String(10 ** Math.floor(Math.log10(high - low) - 2)),
            ...limits,
          }),
        ]
      : [make("input", { type, ariaLabel: name })];
  const send = newestOnly((/** @type {string | number} */ value) => attempt(() => ask("POST", "variables", { [name]: value })));
  let touchedAt = -grip;

  /** @param {string} value @param {HTMLInputElement} [source] */
  function show(value, source) {
    for (const input of inputs) {
      if (input !== source && input.value !== value) input.value = value;
      if (input.type === "range") showLevel(input);
    }
  }
  for (const input of inputs) {
    input[input.type === "number" ? "onchange" : "oninput"] = () => {
      touchedAt = performance.now();
      show(input.value, input);
      send(type === "number" ? input.valueAsNumber : input.value);
    };
  }
  return {
    element: box("field set", make("span", { className: "label" }, name), inputs),
    /** @param {Status} status */
    update({ variables }) {
      const isTyping = inputs.some((input) => input === document.activeElement && ["text", "number"].includes(input.type));
      if (performance.now() - touchedAt >= grip && !isTyping && Object.hasOwn(variables, name)) show(String(variables[name]));
    },
  };
}
