// Line drawings on a grid of 24.
import { svg } from "./dom.js";

const paths = {
  scenes: "M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z",
  effects: "M10 4l2 6 6 2-6 2-2 6-2-6-6-2 6-2zM19 3v4M17 5h4M19 17v4M17 19h4",
  schedule: "M4 6h16v14H4zM4 11h16M8 3v5M16 3v5",
  files: "M3 6h6l2 2h10v11H3z",
  lights: "M9 17v-2a6 6 0 1 1 6 0v2zM10 21h4",
  more: "M4 7h8M16 7h4M4 17h4M12 17h8M14 4v6M10 14v6",
  menu: "M5 11.5v1M12 11.5v1M19 11.5v1",
  add: "M12 5v14M5 12h14",
  close: "M6 6l12 12M18 6L6 18",
  back: "M15 5l-7 7 7 7",
  forward: "M9 5l7 7-7 7",
  up: "M12 19V5M6 11l6-6 6 6",
  down: "M12 5v14M6 13l6 6 6-6",
  undo: "M9 5L4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3",
  redo: "M15 5l5 5-5 5M20 10H9a4.5 4.5 0 0 0 0 9h3",
  edit: "M4 20l1-4L16 5l3 3L8 19zM14 7l3 3",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  remove: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  play: "M7 4l13 8-13 8z",
  power: "M12 3v9M7 6a8 8 0 1 0 10 0",
  upload: "M12 16V4M7 9l5-5 5 5M4 16v4h16v-4",
  download: "M12 4v12M7 11l5 5 5-5M4 16v4h16v-4",
  move: "M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3",
  follow: "M2 12h4l3-7 5 14 3-7h5",
  keyframes: "M7 8l4 4-4 4-4-4zM17 8l4 4-4 4-4-4zM11 12h2",
  fixed: "M4 12h16M12 8v8",
  text: "M8 8l-4 4 4 4M16 8l4 4-4 4M13 5l-2 14",
  done: "M5 13l5 5 9-12",
  image: "M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 5M15.5 9h.1",
  sequence: "M4 5h16v14H4zM8 5v14M16 5v14M4 12h4M16 12h4",
  music: "M9 18V6l10-2v12M9 18a2.5 2.5 0 1 1 0-.1M19 16a2.5 2.5 0 1 1 0-.1",
  palette: "M12 3c4 5 6 8 6 11a6 6 0 0 1-12 0c0-3 2-6 6-11z",
  layout: "M5 18l4-11 6 9 4-10",
  font: "M5 20l7-16 7 16M8 14h8",
};

/** @typedef {keyof typeof paths} IconName */

/** @param {string} name @returns {name is IconName} */
export const isIcon = (name) => Object.hasOwn(paths, name);

/** @param {IconName} name */
export const icon = (name) =>
  svg("svg", { class: `icon ${name}-icon`, viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: paths[name] }));
