// Seven days as bars from midnight to midnight, with the daylight behind what plays.
import { box, make, styled } from "../shell/dom.js";
import { session } from "../show/session.js";

const minutesInDay = 24 * 60;

/** @param {number} minutes */
const clock = (minutes) => [Math.floor(minutes / 60), Math.floor(minutes % 60)].map((part) => String(part).padStart(2, "0")).join(":");

/** @template {HTMLElement} T @param {T} element @param {number} start @param {number} end */
const spanning = (element, start, end) => styled(element, { from: start / minutesInDay, to: end / minutesInDay });

/** A hue for each scene or playlist, stepping by the golden angle so that neighbours differ. @param {string} name */
export function hueOf(name) {
  const names = [...session.outline.playlists.map((playlist) => playlist.name), ...session.outline.scenes];
  return (40 + 137.5 * names.findIndex((each) => each.toLowerCase() === name.toLowerCase())) % 360;
}

/** @param {string} date @param {Intl.DateTimeFormatOptions} parts */
export const dateText = (date, parts) => new Date(`${date}T12:00`).toLocaleDateString("en-GB", parts);

/** @param {Week} week @param {(rule: number) => void} editRule */
export function weekChart({ days, today, now }, editRule) {
  const hours = box(
    "hours",
    [0, 6, 12, 18, 24].map((hour) => make("span", {}, String(hour))),
  );
  return box(
    "week",
    Object.assign(hours, { ariaHidden: "true" }),
    days.map(({ date, sunrise, sunset, slots }) => {
      const name = dateText(date, { weekday: "short", day: "numeric" });
      const sun = [sunrise, sunset]
        .filter((time) => time !== null)
        .map(clock)
        .join("–");
      return make(
        "div",
        { className: date === today ? "day today" : "day", role: "group", ariaLabel: name },
        box("day-name", make("strong", {}, name), sun !== "" && make("span", { className: "quiet", title: "Sunrise and sunset" }, sun)),
        box(
          "track",
          sun !== "" && daylight(sunrise ?? 0, sunset ?? minutesInDay),
          slots.map(({ start, end, play, rule }) => {
            const title = `${play}, ${clock(start)} to ${clock(end)}`;
            const text = make("span", {}, play);
            const bar =
              rule === null
                ? make("span", { className: "slot otherwise", title }, text)
                : make("button", { className: "slot", title, ariaLabel: title, onclick: () => editRule(rule) }, text);
            return styled(spanning(bar, start, end), { hue: hueOf(play) });
          }),
          date === today && spanning(box("now-mark"), now, now),
        ),
      );
    }),
  );
}

/** Far north, the sun may set after midnight. @param {number} sunrise @param {number} sunset */
const daylight = (sunrise, sunset) =>
  (sunrise < sunset
    ? [[sunrise, sunset]]
    : [
        [0, sunset],
        [sunrise, minutesInDay],
      ]
  ).map(([start, end]) => spanning(box("daylight"), start, end));
