// A text area whose lines wrap and are numbered. An unseen copy of each line lies behind it, and so has its number at the right height.
import { box, make, write } from "../shell/dom.js";

/** @param {string} label */
export function textEditor(label) {
  const area = make("textarea", { ariaLabel: label, spellcheck: false, autocapitalize: "off", autocomplete: "off" });
  const copy = Object.assign(box("lines"), { ariaHidden: "true" });

  // Only the lines that differ are touched, so typing in a long file stays quick.
  function mirror() {
    const lines = area.value.split("\n");
    const first = lines.findIndex((line, index) => copy.children[index]?.textContent !== line);
    while (copy.children.length > lines.length) copy.children[first < 0 ? lines.length : first].remove();
    while (copy.children.length < lines.length) copy.insertBefore(box(""), copy.children[first] ?? null);
    [...copy.children].forEach((element, index) => element instanceof HTMLElement && write(element, lines[index]));
  }

  area.addEventListener("input", mirror);
  return {
    element: box("editor", copy, area),
    area,

    /** @param {string} text */
    show(text) {
      if (area.value !== text) area.value = text;
      mirror();
    },

    /** @param {Map<number, string>} classes For each line that has something to say, counted from 1. */
    mark(classes) {
      [...copy.children].forEach((element, index) => (element.className = classes.get(index + 1) ?? ""));
    },

    /** Both count from 1. @param {number} line @param {number} column */
    goTo(line, column) {
      const at = area.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
      area.setSelectionRange(at, at);
      area.focus({ preventScroll: true });
      copy.children[line - 1]?.scrollIntoView({ block: "center" });
    },
  };
}
