// The drawings of the first start: the Pi's header, shapes, and the ways that a matrix may be wired.
import { svg } from "../shell/dom.js";

/**
 * Seen from above, with the board's edge at the top.
 * @param {Board["pins"]} pins @param {Map<number, string>} marks A class for each pin in use.
 */
export function headerPicture(pins, marks) {
  const holes = pins.flatMap(({ number }) => {
    const [x, y] = [14 + 17 * Math.floor((number - 1) / 2), number % 2 === 0 ? 22 : 42];
    const mark = marks.get(number);
    const label = svg("text", { x, y: mark ? y + 3 : number % 2 === 0 ? 8 : 62, class: mark ? "on-pin" : "" }, String(number));
    return [svg("circle", { cx: x, cy: y, r: mark ? 8.5 : 3.5, class: mark ?? "" }), ...(mark || number < 3 || number > 38 ? [label] : [])];
  });
  return svg(
    "svg",
    { class: "header-picture", viewBox: "0 0 351 78", role: "img", "aria-label": "The 40 pins of the header" },
    svg("rect", { x: 1, y: 11, width: 349, height: 42, rx: 6 }),
    ...holes,
    svg("text", { x: 175, y: 72 }, "Pin 1 is at the SD card's end, on the inner row"),
  );
}

/** @param {number[][]} spots @param {(index: number) => string} classOf */
const dots = (spots, classOf) =>
  svg(
    "svg",
    { class: "dots", viewBox: "-4 -4 58 48", "aria-hidden": "true" },
    ...spots.map(([cx, cy], index) => svg("circle", { cx, cy, r: 3.2, class: classOf(index) })),
  );

/** @param {number} length @param {(index: number) => number[]} spot */
const spots = (length, spot) => Array.from({ length }, (_, index) => spot(index));

/** @param {string} shape */
export const shapePicture = (shape) =>
  dots(
    {
      strip: spots(6, (i) => [10 * i, 20]),
      matrix: spots(25, (i) => [5 + 10 * (i % 5), 10 * Math.floor(i / 5)]),
      ring: spots(12, (i) => [25 + 19 * Math.sin((i * Math.PI) / 6), 20 - 19 * Math.cos((i * Math.PI) / 6)]),
    }[shape] ?? [0, 1, 2, 3, 4].flatMap((row) => spots(row + 1, (i) => [25 + 10 * i - 5 * row, 10 * row])),
    () => "lit",
  );

/**
 * A small matrix with the test's lights: the first red, then green, and blue where the second line begins.
 * @param {{origin: string, direction: string, serpentine?: boolean}} wiring Without serpentine, only the first lights are shown.
 */
export function wiringPicture({ origin, direction, serpentine }) {
  const length = direction === "rows" ? 6 : 5;
  const path = spots(30, (i) => {
    const line = Math.floor(i / length);
    const along = serpentine && line % 2 === 1 ? length - 1 - (i % length) : i % length;
    const [column, row] = direction === "rows" ? [along, line] : [line, along];
    return [10 * (origin.endsWith("right") ? 5 - column : column), 10 * (origin.startsWith("bottom") ? 4 - row : row)];
  });
  const green = serpentine === undefined ? 4 : length;
  return dots(path, (i) => (i === 0 ? "red" : i < green ? "green" : serpentine !== undefined && i < length + 2 ? "blue" : ""));
}
