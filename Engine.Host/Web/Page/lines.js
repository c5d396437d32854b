// Line numbers beside a text area, and the way to a line.
import { find, make } from "./dom.js";

/** @param {HTMLTextAreaElement} area */
const lineHeightOf = (area) => parseFloat(getComputedStyle(area).lineHeight);

/** Draws only the numbers in view, so a long file costs no more. @param {HTMLTextAreaElement} area @param {Map<number, string>} marks */
export function drawGutter(area, marks) {
  const height = lineHeightOf(area);
  const last = Math.min(area.value.split("\n").length, Math.ceil((area.scrollTop + area.clientHeight) / height));
  const numbers = [];
  for (let line = Math.floor(area.scrollTop / height) + 1; line <= last; line++) {
    const number = make("div", { className: marks.get(line) ?? "" }, String(line));
    number.style.top = `${(line - 1) * height - area.scrollTop}px`;
    numbers.push(number);
  }
  find("gutter", HTMLElement).replaceChildren(...numbers);
}

/** Lines and columns count from 1. @param {HTMLTextAreaElement} area @param {number} line @param {number} column */
export function goTo(area, line, column) {
  const at = area.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  area.setSelectionRange(at, at);
  area.focus();
  area.scrollTop = line * lineHeightOf(area) - area.clientHeight / 2;
}
