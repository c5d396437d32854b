// Small moving previews on the user's own rig. A clip is fetched when it comes into view, and moves only while it is there.
import { ask } from "../shell/api.js";
import { make } from "../shell/dom.js";
import { Camera } from "./camera.js";
import { plainPainter } from "./plain-painter.js";

const size = { width: 288, height: 180 };
const largestPitch = 26;
const framesASecond = 12;
const isMotionUnwanted = matchMedia("(prefers-reduced-motion: reduce)");

/** @type {WeakMap<Element, {route: string, isAsked?: boolean, paint?: (tick: number) => void}>} */
const clips = new WeakMap();
/** @type {Set<HTMLCanvasElement>} */
const inView = new Set();
let isFetching = false;
let tick = 0;

const sightings = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting && target instanceof HTMLCanvasElement) inView.add(target);
    else if (target instanceof HTMLCanvasElement) inView.delete(target);
  }
  fetchInView();
});

setInterval(() => {
  if (document.hidden || isMotionUnwanted.matches) return;
  tick++;
  for (const canvas of inView) clips.get(canvas)?.paint?.(tick);
}, 1000 / framesASecond);

/** @param {string} effect */
export const effectClip = (effect) => clip(`effects/${encodeURIComponent(effect)}/clip`);

/** @param {string} name Of a scene or playlist. */
export const sceneClip = (name) => clip(`clip?name=${encodeURIComponent(name)}`);

/** @param {string} route */
function clip(route) {
  const canvas = make("canvas", { ...size, className: "clip", ariaHidden: "true" });
  clips.set(canvas, { route });
  sightings.observe(canvas);
  return canvas;
}

// One at a time: Cascade draws them one after another anyway, and the browser's few connections stay free for orders.
async function fetchInView() {
  if (isFetching) return;
  isFetching = true;
  for (const canvas of inView) {
    const entry = clips.get(canvas);
    if (!entry || entry.isAsked || !canvas.isConnected) continue;
    entry.isAsked = true;
    // A tile works without its picture.
    const frames = await ask("GET", entry.route).catch(() => null);
    if (frames) entry.paint = painterFor(canvas, frames);
    entry.paint?.(tick);
    canvas.dataset.state = frames ? "ready" : "missing";
  }
  isFetching = false;
}

/** @param {HTMLCanvasElement} canvas @param {Clip} frames */
function painterFor(canvas, { layout, rate, colours }) {
  const bytes = Uint8Array.from(atob(colours), (letter) => letter.charCodeAt(0));
  const length = layout.positions.length;
  const camera = new Camera();
  const painter = plainPainter(canvas);
  camera.aimAt(layout);
  painter.place(camera.view(size.width, size.height, largestPitch, true));
  return (/** @type {number} */ ticks) =>
    painter.paint(bytes.subarray((Math.floor((ticks * rate) / framesASecond) * length) % bytes.length));
}
