// The commissioning patterns.
import { box, make, write } from "../shell/dom.js";
import { button, note } from "../shell/parts.js";
import { steer } from "../show/session.js";

/** @param {Outline["patterns"][number]} pattern @returns {import("./status-cards.js").StatusCard} */
export function patternCard({ name, title, help }) {
  let isPlaying = false;
  const toggle = button("Play", () => (isPlaying ? steer("resume") : steer("pattern", { name })), { className: "small" });
  const advice = note(help);
  return {
    element: make("article", { className: "card" }, box("bar", make("h3", {}, title), toggle), advice),
    update({ playing }) {
      isPlaying = playing === `test ${name}`;
      advice.hidden = !isPlaying;
      write(toggle, isPlaying ? "Stop" : "Play");
      toggle.ariaLabel = `${toggle.textContent}: ${title}`;
    },
  };
}
