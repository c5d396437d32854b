// Drags fixtures into place on the preview. Each drop is saved, and can be undone.
import { editThing } from "../forms/thing-editor.js";
import { onPlaced, screenScale, showPlan } from "../preview/live-preview.js";
import { ask, newestOnly } from "../shell/api.js";
import { box, fill, find, make, styled } from "../shell/dom.js";
import { note, row, titleBar } from "../shell/parts.js";
import { freeName, save, saved, setting } from "../show/edits.js";
import { onShow } from "../show/session.js";
import { entriesOf, get } from "../show/values.js";

/** @type {Record<string, number[]>} */
const arrowKeys = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {ViewContext} view */
export function arrangeView({ element, signal }) {
  const overlay = make("div", { className: "handles", role: "group", ariaLabel: "Fixtures" });
  const list = box("rows");
  /** @type {FixtureBox[]} */
  let fixtures = [];
  let centre = [0, 0];
  let longest = 1;
  let isMoving = false;
  const pixelsPerUnit = () => screenScale() / longest;
  const scale = () => styled(overlay, { unit: `${pixelsPerUnit()}px` });

  const commit = newestOnly(() => save(placing(fixtures)).finally(() => (isMoving = false)));

  /** @param {FixtureBox} fixture */
  function handle(fixture) {
    const grip = make("button", { className: "handle", ariaLabel: `Move ${fixture.name}` }, make("span", {}, fixture.name));
    // Whole steps keep neighbouring grids aligned, whatever unit the rig is measured in.
    const step = 10 ** Math.min(Math.floor(Math.log10(longest / 10)), 0);
    const start = fixture.at;
    /** @type {{x: number, y: number, at: number[]} | null} */
    let grabbed = null;

    /** @param {number[]} at */
    function moveTo(at) {
      fixture.at = at.map((value, axis) => (axis < 2 ? Number((Math.round(value / step) * step).toPrecision(7)) : value));
      fixture.isMoved = true;
      draw();
    }

    function draw() {
      const [x, y] = [0, 1].map((axis) => fixture.min[axis] + fixture.at[axis] - start[axis] - centre[axis]);
      styled(grip, { x, y, width: fixture.max[0] - fixture.min[0], height: fixture.max[1] - fixture.min[1] });
    }

    grip.onpointerdown = (event) => {
      grip.setPointerCapture(event.pointerId);
      grabbed = { x: event.x, y: event.y, at: fixture.at };
    };
    grip.onpointermove = ({ x, y }) => {
      if (!grabbed || (!isMoving && Math.hypot(x - grabbed.x, y - grabbed.y) < 4)) return;
      isMoving = true;
      moveTo([grabbed.at[0] + (x - grabbed.x) / pixelsPerUnit(), grabbed.at[1] + (y - grabbed.y) / pixelsPerUnit(), grabbed.at[2]]);
    };
    grip.onlostpointercapture = () => {
      grabbed = null;
      if (isMoving) commit(null).then(load);
    };
    grip.onkeydown = (event) => {
      if (!Object.hasOwn(arrowKeys, event.key)) return;
      event.preventDefault();
      isMoving = true;
      moveTo(fixture.at.map((value, axis) => value + (arrowKeys[event.key][axis] ?? 0) * step * (event.shiftKey ? 10 : 1)));
    };
    grip.onkeyup = () => isMoving && commit(null).then(load);
    draw();
    return grip;
  }

  async function load() {
    const loaded = await ask("GET", "fixtures");
    if (isMoving) return;
    fixtures = loaded;
    const sides = [0, 1, 2].map((axis) => [
      Math.min(...fixtures.map(({ min }) => min[axis])),
      Math.max(...fixtures.map(({ max }) => max[axis])),
    ]);
    centre = sides.map(([low, high]) => (low + high) / 2);
    longest = Math.max(...sides.map(([low, high]) => high - low)) || 1;
    // Small ones on top, so that each can be reached.
    fill(overlay, fixtures.toSorted((a, b) => areaOf(b) - areaOf(a)).map(handle));
    fill(
      list,
      fixtures.map(({ name, at, isOutput }) =>
        row(name, `at ${written(at).join(", ")}`, () => editThing(isOutput ? "outputs" : "fixtures", name)),
      ),
    );
    scale();
  }

  fill(element, titleBar("lights", "Arrange"), note("Drag a fixture on the preview, or focus it and press the arrow keys."), list);
  find("screen", HTMLElement).append(overlay);
  onPlaced(scale, signal);
  showPlan(true);
  onShow(load, signal);
  signal.addEventListener("abort", () => {
    overlay.remove();
    showPlan(false);
  });
}

/** @param {FixtureBox} fixture */
const areaOf = ({ min, max }) => (max[0] - min[0] + 1) * (max[1] - min[1] + 1);

/** @param {number[]} at */
const written = (at) => (at[2] === 0 ? at.slice(0, 2) : at).map((value) => Number(value.toPrecision(6)));

/**
 * Fixtures without a place stand to the right of the others, so they get one too, or they would move along.
 * An output that is its own fixture needs a fixture to have a place.
 * @param {FixtureBox[]} fixtures @returns {Operation[]}
 */
function placing(fixtures) {
  const own = fixtures.filter(({ name, isOutput, isMoved }) => !isOutput && (isMoved || get(saved("fixtures", name), "at") === undefined));
  const added = fixtures
    .filter(({ isOutput }) => isOutput)
    .map(({ name, at, min, max, pixels }) => {
      const [width, height] = [0, 1].map((axis) => max[axis] - min[axis] + 1);
      /** @type {Mapping} */
      const shape = height > 1 && width * height === pixels ? { matrix: { width, height } } : { strip: { pixels } };
      return /** @type {[string, Mapping]} */ ([freeName("fixtures", `${name}-lights`), { output: name, ...shape, at: written(at) }]);
    });
  return [
    ...own.flatMap(({ name, at }) => setting(["fixtures", name, "at"], written(at))),
    ...(entriesOf(saved("fixtures")).length === 0
      ? setting(["fixtures"], Object.fromEntries(added))
      : added.flatMap(([name, fixture]) => setting(["fixtures", name], fixture))),
  ];
}
