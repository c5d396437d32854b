// Draws each light as a plain dot, straight into the canvas's pixels: for the many small previews, and for a browser without WebGL.

// The grey of a dark light, which keeps the rig's shape in view.
const unlit = 19;

// In canvas pixels. Lights that are closer together are drawn as squares without gaps, which is brighter and shows no moiré.
const finestDots = 6;

/** @param {HTMLCanvasElement} canvas @returns {import("./glow-painter.js").Painter} */
export function plainPainter(canvas) {
  const context = canvas.getContext("2d", { alpha: false });
  let image = new ImageData(1, 1);
  let centres = new Int32Array();
  /** @type {{offset: number, cover: number}[]} A dot's pixels: from its centre, and how much of each it covers. */
  let dot = [];
  return {
    place({ spots, pitch }) {
      const { width, height } = canvas;
      const isLine = spots.every((value, index) => index % 2 === 0 || value === spots[1]);
      // A long strip would be a hair line, so it is drawn as a band.
      const [across, down] = [Math.ceil(pitch / 2), isLine && pitch < finestDots ? Math.ceil(height / 16) : Math.ceil(pitch / 2)];
      image = new ImageData(width, height);
      centres = Int32Array.from({ length: spots.length / 2 }, (_, i) => Math.floor(spots[2 * i + 1]) * width + Math.floor(spots[2 * i]));
      dot = [];
      for (let y = -down; y <= down; y++) {
        for (let x = -across; x <= across; x++) {
          const cover = pitch < finestDots ? 1 : Math.min(pitch * 0.42 + 0.5 - Math.hypot(x, y), 1);
          if (cover > 0) dot.push({ offset: y * width + x, cover });
        }
      }
    },
    paint(colours) {
      const pixels = new Uint32Array(image.data.buffer).fill(0xff000000);
      centres.forEach((centre, i) => {
        const grey = Math.max(unlit - Math.max(colours[3 * i], colours[3 * i + 1], colours[3 * i + 2]), 0);
        const [r, g, b] = [colours[3 * i] + grey, colours[3 * i + 1] + grey, colours[3 * i + 2] + grey];
        for (const { offset, cover } of dot) pixels[centre + offset] = 0xff000000 | ((b * cover) << 16) | ((g * cover) << 8) | (r * cover);
      });
      context?.putImageData(image, 0, 0);
    },
  };
}
