// The commissioning patterns.
import { find, make, write } from "./dom.js";
import { onOutline, onStatus, steer } from "./session.js";

export function startPatterns() {
  /** @type {Map<string, HTMLButtonElement>} By the name under which the pattern plays. */
  const buttons = new Map();

  onOutline(({ patterns }) => {
    const cards = patterns.map(({ name, title, help }) => {
      const button = make("button", { ariaLabel: title });
      button.onclick = () => (button.ariaPressed === "true" ? steer("resume") : steer("pattern", { name }));
      buttons.set(`test ${name}`, button);
      const heading = make("div", { className: "bar" }, make("h2", {}, title), button);
      return make("article", { className: "card" }, heading, make("p", { className: "quiet" }, help));
    });
    find("test", HTMLElement).replaceChildren(...cards);
  });
  onStatus(({ playing }) => {
    for (const [name, button] of buttons) {
      button.ariaPressed = String(name === playing);
      write(button, name === playing ? "Stop" : "Play");
    }
  });
}
