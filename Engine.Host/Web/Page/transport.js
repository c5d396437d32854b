// What plays now and next, the brightness, the blackout, and the way back to the schedule.
import { newestOnly } from "./api.js";
import { find, write } from "./dom.js";
import { duration, moment, percent } from "./format.js";
import { onOutline, onStatus, steer } from "./session.js";

const causes = { default: "Now playing", schedule: "Now, by the schedule", choice: "Now, by choice", trigger: "Now, by a trigger" };

// The slider is left to the hand for this many milliseconds, so that an older status does not pull it back.
const grip = 1000;

export function startTransport() {
  const slider = find("brightness", HTMLInputElement);
  const blackout = find("blackout", HTMLButtonElement);
  const resume = find("resume", HTMLButtonElement);
  const progress = find("cue", HTMLProgressElement);
  const dim = newestOnly((/** @type {number} */ value) => steer("brightness", { value }));
  let movedAt = -grip;

  slider.oninput = () => {
    movedAt = performance.now();
    write("brightness-text", `${slider.value}%`);
    dim(slider.valueAsNumber / 100);
  };
  blackout.onclick = () => steer("blackout", { value: blackout.ariaPressed !== "true" });
  resume.onclick = () => steer("resume");

  onOutline((outline) => write(resume, outline.scheduled ? "Back to schedule" : "Back to show"));
  onStatus((status) => {
    write("cause", status.blackout ? "Blacked out" : causes[status.cause]);
    write("playing", status.cue ? `${status.playing} · ${status.scene}` : (status.playing ?? "Dark"));
    write("next", whatFollows(status));
    blackout.ariaPressed = String(status.blackout);
    resume.disabled = status.cause === "default" || status.cause === "schedule";
    progress.hidden = !status.cue;
    progress.value = status.cue ? status.cue.elapsed / status.cue.length : 0;
    if (performance.now() - movedAt < grip) return;
    slider.valueAsNumber = Math.round(status.brightness * 100);
    write("brightness-text", percent(status.brightness));
  });
}

/** @param {Status} status */
function whatFollows({ cue, next }) {
  const changes = [
    cue && `${cue.next ?? "the end"} in ${duration(cue.length - cue.elapsed)}`,
    next && `${next.play ?? "dark"} at ${moment(next.at)}`,
  ].filter(Boolean);
  return changes.length > 0 ? `Next: ${changes.join(" · ")}` : "No change is planned";
}
