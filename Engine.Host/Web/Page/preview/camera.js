// Where the lights fall on the canvas. A flat rig is seen from the front; one with depth can be turned.

/**
 * @typedef {object} View
 * @property {Float32Array} spots Each light's x and y, in canvas pixels.
 * @property {number} pitch The distance between neighbours, in canvas pixels.
 * @property {boolean} hasDepth
 */

const start = { yaw: 0.45, tilt: 0.35 };

// In units of the rig's longest side.
const eyeDistance = 3;

export class Camera {
  #angles = start;
  #positions = new Float32Array();
  #pitch = 1;
  #reach = { x: 0, y: 0 };
  hasDepth = false;

  /** From the front, without perspective, and with room to drag things to. */
  isPlan = false;

  /** Canvas pixels for the rig's longest side, in the last view. */
  scale = 1;

  /** @param {Layout} layout */
  aimAt({ positions, pitch }) {
    this.#positions = Float32Array.from(positions);
    this.#pitch = pitch;
    this.hasDepth = positions.some((value, index) => index % 3 === 2 && Math.abs(value) > 1e-4);
    let [wide, high, round] = [0, 0, 0];
    for (let i = 0; i < positions.length; i += 3) {
      wide = Math.max(wide, Math.abs(positions[i]));
      high = Math.max(high, Math.abs(positions[i + 1]));
      round = Math.max(round, Math.hypot(positions[i], positions[i + 1], positions[i + 2]));
    }
    // With depth, room is kept for every angle, so that the picture holds its size while it turns.
    this.#reach = this.hasDepth ? { x: round, y: round } : { x: wide, y: high };
  }

  /** In radians. @param {number} right @param {number} down */
  turn(right, down) {
    this.#angles = { yaw: this.#angles.yaw - right, tilt: Math.min(Math.max(this.#angles.tilt + down, -Math.PI / 2), Math.PI / 2) };
  }

  reset() {
    this.#angles = start;
  }

  /**
   * @param {number} width @param {number} height @param {number} largestPitch @param {boolean} fills Even at the price of a moiré.
   * @returns {View}
   */
  view(width, height, largestPitch, fills = false) {
    const positions = this.#positions;
    const margin = 1.5 * this.#pitch + (this.isPlan ? 0.12 : 0.02);
    const fit = Math.min(width / 2 / (this.#reach.x + margin), height / 2 / (this.#reach.y + margin)) * this.#pitch;
    // Whole pixels between the dots of a grid, or it shows a moiré.
    const pitch = Math.min(fit >= 2 && fit < 8 && !fills ? Math.floor(fit) : fit, largestPitch);
    const { yaw, tilt } = this.hasDepth && !this.isPlan ? this.#angles : { yaw: 0, tilt: 0 };
    const [cosYaw, sinYaw, cosTilt, sinTilt] = [Math.cos(yaw), Math.sin(yaw), Math.cos(tilt), Math.sin(tilt)];
    this.scale = pitch / this.#pitch;
    const spots = new Float32Array((positions.length / 3) * 2);
    for (let i = 0, at = 0; i < positions.length; i += 3, at += 2) {
      const away = positions[i + 2] * cosYaw - positions[i] * sinYaw;
      const zoom = this.isPlan ? this.scale : (this.scale * eyeDistance) / (eyeDistance + away * cosTilt + positions[i + 1] * sinTilt);
      spots[at] = width / 2 + zoom * (positions[i] * cosYaw + positions[i + 2] * sinYaw);
      spots[at + 1] = height / 2 + zoom * (positions[i + 1] * cosTilt - away * sinTilt);
    }
    // Lights that stand behind one another are seen closer together than they are.
    const crowded = this.hasDepth ? (1.4 * this.#reach.x * pitch) / this.#pitch / Math.sqrt(spots.length / 2) : pitch;
    return { spots, pitch: Math.min(pitch, crowded), hasDepth: this.hasDepth };
  }
}
