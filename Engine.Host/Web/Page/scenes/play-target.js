// Where a tap on a scene or an effect plays, in a show that has zones.
import { box, fill } from "../shell/dom.js";
import { chip } from "../shell/parts.js";
import { session, steer } from "../show/session.js";
import { same } from "../show/values.js";

/** @typedef {{zone?: string, takeover?: boolean}} Target */

/** @type {Target | null} */
let chosen = null;

/** @type {Promise<unknown>} */
let discarding = Promise.resolve();

/** A draft that is being taken off the lights must not take what comes next with it. @param {Promise<unknown>} work */
export function beforeNextPlay(work) {
  discarding = work.catch(() => {});
  return work;
}

export const afterEarlierDraft = () => discarding;

/** @returns {[string, Target][]} */
function targets() {
  const { zones, outputs } = session.outline;
  /** @param {{pixels: number}[]} things */
  const pixelsIn = (things) => things.reduce((sum, { pixels }) => sum + pixels, 0);
  /** @type {[string, Target][]} */
  const others = pixelsIn(outputs) > pixelsIn(zones) ? [["Outside the zones", {}]] : [];
  return zones.length === 0 ? others : [["Everywhere", { takeover: true }], ...others, ...zones.map(named)];
}

/** @param {{name: string}} zone @returns {[string, Target]} */
const named = ({ name }) => [name, { zone: name }];

const target = () => (targets().find(([, each]) => same(each, chosen)) ?? targets()[0])[1];

/** @returns {ZoneStatus} */
export const targetStatus = () => session.status.zones[target().zone ?? ""] ?? session.status;

/** @param {string} name */
export const play = (name) => afterEarlierDraft().then(() => steer("play", { name, ...target() }));

/** Gives a way back to what plays there now. */
export function rememberPlaying() {
  const { playing, cause } = targetStatus();
  const { zone } = target();
  const takeover = zone === undefined && session.status.takeover;
  const resume = () => steer("resume", { zone });
  return () => (cause === "choice" && playing !== null ? steer("play", { name: playing, zone, takeover }).catch(resume) : resume());
}

export function targetChips() {
  const element = box("chips");
  /** @param {Target} each */
  function choose(each) {
    chosen = each;
    draw();
  }
  function draw() {
    fill(
      element,
      targets().map(([label, each]) => chip(label, same(each, target()), () => choose(each))),
    );
  }
  draw();
  return session.outline.zones.length > 0 && Object.assign(element, { role: "group", ariaLabel: "Where to play" });
}
