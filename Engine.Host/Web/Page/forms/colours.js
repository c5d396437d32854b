// Colours for the browser's own picker and gradients.

const painter = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** A show's colour as #rrggbb. A temperature, which CSS lacks, is only hinted at. @param {string} colour */
export function hexOf(colour) {
  const kelvin = /^(\d+) *K$/i.exec(colour);
  if (kelvin) return Number(kelvin[1]) < 4500 ? "#ffb46b" : "#ffffff";
  painter.fillStyle = "#000000";
  painter.fillStyle = colour;
  return String(painter.fillStyle).startsWith("#") ? String(painter.fillStyle) : "#000000";
}

/** @param {string[]} colours */
export const gradientOf = (colours) => `linear-gradient(to right, ${(colours.length > 1 ? colours : [...colours, ...colours]).join(", ")})`;
