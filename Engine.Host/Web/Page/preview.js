// The live preview: joins the feed, the camera and a painter, and lets a pointer or the keys turn the rig.
import { Camera } from "./camera.js";
import { find } from "./dom.js";
import { watch } from "./feed.js";
import { glowPainter } from "./glow-painter.js";
import { plainPainter } from "./plain-painter.js";
import { onOutline } from "./session.js";

// In CSS pixels, so that a rig of three lights does not fill the screen with them.
const largestPitch = 44;
const radiansPerPixel = 0.008;
const radiansPerKey = 0.12;

export function startPreview() {
  const canvas = find("preview", HTMLCanvasElement);
  const camera = new Camera();
  let painter = glowPainter(canvas) ?? plainPainter(canvas);
  /** @type {Uint8Array} */
  let colours = new Uint8Array();
  let isWatching = false;

  function place() {
    const density = Math.min(devicePixelRatio, 2);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((length) => Math.max(Math.round(length * density), 1));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    painter.place(camera.view(width, height, largestPitch * density));
    painter.paint(colours);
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

  // The first outline shows that the token, if there is one, is right.
  onOutline(() => {
    if (!isWatching) watch(adopt, (frame) => frame.length === colours.length && painter.paint((colours = frame)));
    isWatching = true;
  });
  new ResizeObserver(place).observe(canvas);
  makeTurnable(canvas, camera, place);

  // A phone takes the graphics away from a page in the background.
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    painter = glowPainter(canvas) ?? painter;
    place();
  });
}

/** @param {HTMLCanvasElement} canvas @param {Camera} camera @param {() => void} moved */
function makeTurnable(canvas, camera, moved) {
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
