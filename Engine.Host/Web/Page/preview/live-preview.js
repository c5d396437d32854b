// The live preview: joins the feed, the camera and a painter, and lets a pointer or the keys turn the rig.
import { find } from "../shell/dom.js";
import { Camera } from "./camera.js";
import { watch } from "./feed.js";
import { glowPainter } from "./glow-painter.js";
import { plainPainter } from "./plain-painter.js";

// In CSS pixels, so that a rig of three lights does not fill the screen with them.
const largestPitch = 44;
const radiansPerPixel = 0.008;
const radiansPerKey = 0.12;

const canvas = find("preview", HTMLCanvasElement);
const camera = new Camera();

/** Sees the rig from the front with room around it, to arrange its fixtures, or as usual again. @param {boolean} isOn */
export function showPlan(isOn) {
  camera.isPlan = isOn;
  canvas.dispatchEvent(new Event("reaim"));
}

/** Calls the listener whenever the lights move on the screen. @param {() => void} listener @param {AbortSignal} signal */
export const onPlaced = (listener, signal) => canvas.addEventListener("placed", listener, { signal });

/** CSS pixels for the rig's longest side, as it was last drawn. */
export const screenScale = () => (camera.scale * canvas.clientWidth) / canvas.width;

export function startPreview() {
  let painter = glowPainter(canvas) ?? plainPainter(canvas);
  /** @type {Uint8Array} */
  let colours = new Uint8Array();

  function place() {
    const density = Math.min(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((length) => Math.max(Math.round(length * density), 1));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    painter.place(camera.view(width, height, largestPitch * density));
    painter.paint(colours);
    canvas.dispatchEvent(new Event("placed"));
  }

  /** @param {Layout} layout */
  function adopt(layout) {
    camera.aimAt(layout);
    if (colours.length !== layout.positions.length) colours = new Uint8Array(layout.positions.length);
    find("turn-hint", HTMLElement).hidden = !camera.hasDepth;
    if (camera.hasDepth) canvas.tabIndex = 0;
    else canvas.removeAttribute("tabindex");
    place();
  }

  watch(adopt, (frame) => frame.length === colours.length && painter.paint((colours = frame)));
  new ResizeObserver(place).observe(canvas);
  canvas.addEventListener("reaim", place);
  makeTurnable(place);

  // A phone takes the graphics away from a page in the background.
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    painter = glowPainter(canvas) ?? painter;
    place();
  });
}

/** @param {() => void} moved */
function makeTurnable(moved) {
  let last = { x: 0, y: 0 };
  canvas.onpointerdown = (event) => {
    last = event;
    if (camera.hasDepth) canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    camera.turn((event.x - last.x) * radiansPerPixel, (event.y - last.y) * radiansPerPixel);
    last = event;
    moved();
  };
  canvas.ondblclick = () => {
    camera.reset();
    moved();
  };
  canvas.onkeydown = (event) => {
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    if (step) camera.turn(step[0] * radiansPerKey, step[1] * radiansPerKey);
    else if (event.key === "Home") camera.reset();
    else return;
    event.preventDefault();
    moved();
  };
}
