// The first start: from nothing to moving light. It also adds an output to a show, or checks one, as in #/setup/wall.
import { box, fill, make, styled } from "../shell/dom.js";
import { errorLine, iconButton, note } from "../shell/parts.js";
import { go } from "../shell/router.js";
import { isNewShow, session } from "../show/session.js";
import { askForChip, askForConnection, askForShape } from "./describe-steps.js";
import { askAboutCount, askAboutOrder, askAboutRows, askAboutStart, endTests, finish, showFindings } from "./test-steps.js";

const describing = [askForChip, askForConnection, askForShape];
/** A step that does not apply to the output returns false. @type {((wizard: Wizard) => unknown)[]} */
const steps = [...describing, showFindings, askAboutOrder, askAboutCount, askAboutStart, askAboutRows, finish];

/** @param {ViewContext} view */
export function setupView({ element, argument, signal }) {
  const error = errorLine();
  /** @type {number[]} The steps that were shown, to go back through. */
  let visited = [];
  let index = argument === null ? 0 : describing.length;

  /** @type {Wizard} */
  const wizard = {
    output: {},
    name: argument ?? "",
    attempt: error.attempt,
    next() {
      // Once the output is saved, it is not described again.
      visited = index === describing.length - 1 ? [] : [...visited, index];
      enter(index + 1);
    },
    show(title, detail, ...children) {
      if (signal.aborted) return;
      const heading = make("h2", { tabIndex: -1 }, title);
      const back = () => (visited.length > 0 ? enter(visited.pop() ?? 0) : go("lights"));
      element.classList.toggle("with-preview", index === steps.length - 1 || (index >= describing.length && session.outline.simulated));
      element.classList.toggle("first-start", isNewShow());
      fill(
        element,
        box(
          "title-bar",
          (visited.length > 0 || !isNewShow()) && iconButton("back", "Back", back),
          styled(box("steps"), { level: (index + 1) / steps.length }),
        ),
        box("question-text", heading, note(detail)),
        ...children,
        error.element,
      );
      heading.focus({ preventScroll: true });
      document.documentElement.scrollTop = 0;
    },
  };

  /** @param {number} first */
  function enter(first) {
    error.element.textContent = "";
    index = first;
    while (steps[index](wizard) === false) index++;
  }

  element.classList.add("wizard");
  signal.addEventListener("abort", () => index > describing.length && endTests());
  enter(index);
}
