// What plays now and next, the brightness, the blackout and the way back to the schedule: of the whole show, or of a zone.
import { showLevel } from "../forms/scalars.js";
import { newestOnly } from "../shell/api.js";
import { box, fill, find, make, write } from "../shell/dom.js";
import { duration, moment, percent } from "../shell/format.js";
import { icon } from "../shell/icons.js";
import { button } from "../shell/parts.js";
import { onStatus, session, steer } from "../show/session.js";

const causes = { default: "Now playing", schedule: "By the schedule", choice: "By choice", trigger: "By a trigger", desk: "By a desk" };

// A slider is left to the hand for this many milliseconds, so that an older status does not pull it back.
const grip = 1000;

export function startTransport() {
  const { parts, update } = transport();
  fill(find("transport", HTMLElement), parts);
  onStatus((status) => update(status, session.outline.scheduled));
}

/** @param {string} [zone] */
export function transport(zone) {
  /** @param {string} control */
  const named = (control) => (zone === undefined ? control : `${control} in ${zone}`);
  const [cause, playing, next] = ["overline", "playing", "quiet"].map((className) => make("p", { className }));
  const level = levelSlider("Brightness", named("Brightness"), (value) => steer("brightness", { value, zone }));
  const blackout = button(icon("power"), () => steer("blackout", { value: blackout.ariaPressed !== "true", zone }), {
    className: "blackout",
    ariaLabel: named("Blackout"),
    title: "Blackout",
  });
  const resume = button("", () => steer("resume", { zone }), { className: "small" });
  const progress = make("progress", { className: "cue", ariaLabel: named("Progress of the cue") });

  /** @param {ZoneStatus} status @param {boolean} isScheduled */
  function update(status, isScheduled) {
    const isCovered = zone !== undefined && session.status.takeover;
    const state = status.blackout ? "Blacked out" : isCovered ? "Taken over" : causes[status.cause];
    write(cause, zone === undefined ? state : `${zone} · ${state}`);
    write(playing, status.cue ? `${status.playing} · ${status.scene}` : (status.playing ?? "Dark"));
    write(next, whatFollows(status));
    write(resume, isScheduled ? "Back to schedule" : "Back to show");
    resume.ariaLabel = named(resume.textContent ?? "");
    resume.hidden = status.cause === "default" || status.cause === "schedule";
    blackout.ariaPressed = String(status.blackout);
    progress.hidden = !status.cue;
    progress.value = status.cue ? status.cue.elapsed / status.cue.length : 0;
    level.show(status.brightness);
  }
  return { parts: box("transport", box("now", cause, playing, next), resume, level.element, blackout, progress), update };
}

/**
 * A slider from 0 to 1 that sends as it moves.
 * @param {string} title @param {string} label @param {(value: number) => Promise<unknown>} send
 */
export function levelSlider(title, label, send) {
  const slider = make("input", { type: "range", min: "0", max: "100", ariaLabel: label });
  const figure = make("span", { ariaHidden: "true" });
  const sendNewest = newestOnly(send);
  let movedAt = -grip;

  /** @param {number} value */
  function draw(value) {
    slider.valueAsNumber = Math.round(value * 100);
    write(figure, percent(value));
    showLevel(slider);
  }
  slider.oninput = () => {
    movedAt = performance.now();
    draw(slider.valueAsNumber / 100);
    sendNewest(slider.valueAsNumber / 100);
  };
  return {
    element: box("dimmer", make("span", { className: "overline" }, title), figure, slider),
    show: (/** @type {number} */ value) => performance.now() - movedAt >= grip && draw(value),
  };
}

/** @param {ZoneStatus} status */
function whatFollows({ cue, next }) {
  const changes = [
    cue && `${cue.next ?? "the end"} in ${duration(cue.length - cue.elapsed)}`,
    next && `${next.play ?? "dark"} at ${moment(next.at)}`,
  ].filter(Boolean);
  return changes.length > 0 ? `Next: ${changes.join(" · ")}` : "";
}
