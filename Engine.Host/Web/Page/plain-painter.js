// For a browser without WebGL: each light is a plain dot, written straight into the canvas's pixels.

// The grey of a dark light, which keeps the rig's shape in view.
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
      centres.forEach((centre, i) => {
        const [r, g, b] = [colours[3 * i], colours[3 * i + 1], colours[3 * i + 2]];
        const grey = Math.max(unlit - Math.max(r, g, b), 0);
        const colour = 0xff000000 | ((b + grey) << 16) | ((g + grey) << 8) | (r + grey);
        for (const offset of dot) pixels[centre + offset] = colour;
      });
      context?.putImageData(image, 0, 0);
    },
  };
}
