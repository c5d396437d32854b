// The volume, the delay of the lights behind the music, and the level of the input.
import { levelSlider } from "../preview/transport.js";
import { box, make, write } from "../shell/dom.js";
import { button, errorLine, heading, note } from "../shell/parts.js";
import { steer } from "../show/session.js";

// In milliseconds.
const delayStep = 10;

export function soundSection() {
  const error = errorLine();
  const song = note();
  const volume = levelSlider("Volume", "Volume", (value) => error.attempt(() => steer("sound", { volume: value })));
  const delay = make("input", { type: "number", ariaLabel: "Delay in milliseconds", step: String(delayStep) });
  const level = make("progress", { ariaLabel: "Level of the input" });
  const source = make("span", { className: "label" });
  const input = box("field", source, level);

  /** @param {number} more */
  function shift(more) {
    delay.valueAsNumber = (delay.valueAsNumber || 0) + more;
    return error.attempt(() => steer("sound", { delayMilliseconds: delay.valueAsNumber }));
  }
  delay.onchange = () => shift(0);

  const element = make(
    "section",
    {},
    heading("Sound"),
    box(
      "card",
      song,
      volume.element,
      box(
        "field",
        make("span", { className: "label" }, "Lights later by (ms)"),
        box(
          "pair",
          button("−", () => shift(-delayStep), { ariaLabel: "Lights earlier" }),
          delay,
          button("+", () => shift(delayStep), { ariaLabel: "Lights later" }),
        ),
      ),
      input,
      error.element,
    ),
  );
  return {
    element,
    /** @param {Status} status */
    update({ sound }) {
      element.hidden = !sound;
      if (!sound) return;
      write(song, sound.song ? `Playing ${sound.song}${sound.cardIsRunning === false ? ", without a sound card" : ""}` : "No music plays");
      volume.show(sound.volume);
      if (document.activeElement !== delay) delay.valueAsNumber = sound.delayMilliseconds;
      input.hidden = !sound.input;
      write(source, `Input ${sound.input?.source ?? ""}`);
      level.value = sound.input?.loudness ?? 0;
    },
  };
}
