// For a browser without WebGL: each light is a plain dot, written straight into the canvas's pixels.

const unlit = 19;

/** @param {HTMLCanvasElement} canvas @returns {import("./glow-painter.js").Painter} */
export function plainPainter(canvas) {
  const context = canvas.getContext("2d", { alpha: false });
  let image = new ImageData(1, 1);
  let centres = new Int32Array();
  /** @type {number[]} A dot's pixels, as offsets from its centre. */
  let dot = [];
  return {
    place({ spots, pitch }) {
      const { width, height } = canvas;
      const radius = pitch * 0.4;
      image = new ImageData(width, height);
      centres = Int32Array.from({ length: spots.length / 2 }, (_, i) => Math.floor(spots[2 * i + 1]) * width + Math.floor(spots[2 * i]));
      dot = [];
      for (let y = -Math.floor(radius); y <= radius; y++) {
        for (let x = -Math.floor(radius); x <= radius; x++) if (Math.hypot(x, y) <= radius) dot.push(y * width + x);
      }
    },
    paint(colours) {
      const pixels = new Uint32Array(image.data.buffer).fill(0xff000000);
      /** @param {number} at */
      const level = (at) => Math.max(colours[at], unlit);
      centres.forEach((centre, i) => {
        const colour = 0xff000000 | (level(3 * i + 2) << 16) | (level(3 * i + 1) << 8) | level(3 * i);
        for (const offset of dot) pixels[centre + offset] = colour;
      });
      context?.putImageData(image, 0, 0);
    },
  };
}
