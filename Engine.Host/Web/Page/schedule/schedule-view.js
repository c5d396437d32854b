// What plays when: the week, the rules, and where the installation stands. Each zone has its own.
import { field } from "../forms/form.js";
import { editValue } from "../forms/thing-editor.js";
import { ask } from "../shell/api.js";
import { box, fill, make, styled } from "../shell/dom.js";
import { addButton, chip, heading, iconButton, note, row } from "../shell/parts.js";
import { schemaAt, thingSchema, topLevelKey } from "../show/declarations.js";
import { originOf, save, saved, setting } from "../show/edits.js";
import { onShow, session } from "../show/session.js";
import { asList, asText, get, moved, summary, withKey } from "../show/values.js";
import { dateText, hueOf, weekChart } from "./week.js";

/** @param {ViewContext} view */
export function scheduleView({ element, signal }) {
  const week = make("section");
  /** @type {string | null} */
  let zone = null;
  let weeksAhead = 0;
  const owner = () => (zone === null ? [] : ["zones", zone]);

  async function drawWeek() {
    const query = String(new URLSearchParams({ ahead: String(weeksAhead), ...(zone !== null && { zone }) }));
    week.dataset.query = query;
    /** @type {Week} */
    const days = await ask("GET", `week?${query}`);
    if (week.dataset.query !== query) return;
    const [first, last] = [days.days[0], days.days[6]].map(({ date }) => dateText(date, { day: "numeric", month: "short" }));
    /** @param {number} weeks */
    const turn = (weeks) => () => {
      weeksAhead += weeks;
      drawWeek();
    };
    fill(
      week,
      heading(
        `${first} to ${last} · ${days.timezone}`,
        iconButton("back", "Earlier week", turn(-1)),
        iconButton("forward", "Later week", turn(1)),
      ),
      weekChart(days, (rule) => editRule(owner(), rule)),
    );
  }

  /** @param {string | null} name */
  function chooseZone(name) {
    zone = name;
    draw();
  }

  function draw() {
    const zones = session.outline.zones.map(({ name }) => name);
    if (zone !== null && !zones.includes(zone)) zone = null;
    fill(
      element,
      zones.length > 0 &&
        box(
          "chips",
          [null, ...zones].map((each) => chip(each ?? "Top level", each === zone, () => chooseZone(each))),
        ),
      week,
      rules(owner()),
      location(),
    );
    drawWeek();
  }
  onShow(draw, signal);
}

/** @param {Path} owner */
function rules(owner) {
  const path = [...owner, "schedule"];
  const all = asList(saved(...path));
  const keys = owner.length === 0 ? session.declarations.keys : thingSchema("zones").keys;
  const playKey = /** @type {Key} */ (keys.find(({ name }) => name === "play"));
  const otherwise = { ...playKey, name: all.length > 0 ? "at other times" : "always plays" };
  return make(
    "section",
    {},
    heading(
      "Rules",
      addButton("rule", () => editRule(owner, all.length)),
    ),
    note(all.length > 0 ? "The first rule that holds wins." : "A rule plays a scene or playlist at certain hours, on certain days."),
    box(
      "rows",
      all.map((rule, index) => {
        const play = asText(get(rule, "play"));
        const hours = get(rule, "from") === undefined ? "all day" : `${asText(get(rule, "from"))} to ${asText(get(rule, "to"))}`;
        const rest = summary(["play", "from", "to", "days", "dates"].reduce((others, key) => withKey(others, key), rule));
        return box(
          "bar",
          row(
            play,
            [hours, summary(get(rule, "days")), summary(get(rule, "dates")), rest].filter(Boolean).join(" · "),
            () => editRule(owner, index),
            styled(make("span", { className: "dot" }), { hue: hueOf(play) }),
          ),
          all.length > 1 &&
            iconButton("up", `Move rule ${index + 1} up`, () => save(setting(path, moved(all, index, index - 1))), {
              disabled: index === 0,
            }),
        );
      }),
    ),
    field(otherwise, {
      key: otherwise,
      label: "",
      isCompact: true,
      value: saved(...owner, "play"),
      change: (value) => save(setting([...owner, "play"], value)),
    }),
  );
}

/** @param {Path} owner @param {number} index */
function editRule(owner, index) {
  const path = [...owner, "schedule"];
  const all = asList(saved(...path));
  const play = session.status.playing ?? session.outline.scenes[0] ?? "";
  editValue({
    title: index < all.length ? `Rule ${index + 1}` : "New rule",
    path: [...path, index],
    schema: thingSchema("schedule"),
    start: { play, from: saved("location", "latitude") === undefined ? "18:00" : "sunset", to: "23:00" },
    removing: () => setting(path, all.length > 1 ? all.toSpliced(index, 1) : undefined),
  });
}

function location() {
  const place = saved("location");
  const edit = () =>
    editValue({
      title: "Location",
      path: ["location"],
      schema: schemaAt(topLevelKey("location").schema),
      start: { timezone: Intl.DateTimeFormat().resolvedOptions().timeZone },
    });
  const detail = get(place, "latitude") === undefined ? "Set it to use sunrise and sunset" : summary(withKey(place, "timezone"));
  return make(
    "section",
    {},
    heading("Where it stands"),
    row("Location", [detail, originOf(["location"])].filter(Boolean).join(" · "), edit),
  );
}
