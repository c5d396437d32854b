// Maps a slider's steps to a parameter's range. A speed may go to 100 but is mostly near 1, so wide ranges are fine near zero.

/** @typedef {{steps: number, textAt: (step: number) => string, stepOf: (value: number) => number}} Scale */

/** @param {Scalar} scalar @returns {Scale} */
export function scaleOf({ type, unit, min, max }) {
  const [low, high] = [min ?? 0, max ?? 1];
  if (type === "fraction") return { steps: 100, textAt: (step) => `${step}%`, stepOf: (value) => value * 100 };
  if (unit === "degrees") return whole(Math.max(low, -360), Math.min(high, 360));
  if (type === "integer" && high - low <= 200) return whole(low, high);

  const steps = 200;
  const knee = type === "integer" ? 20 : high - low > 10 ? Math.max(low, 0.2) : high - low;
  const [from, to] = [Math.asinh(low / knee), Math.asinh(high / knee)];
  /** @param {number} value */
  const tidy = (value) => (type === "integer" ? Math.round(value) : Number(Number(value.toPrecision(3)).toFixed(4)));
  return {
    steps,
    textAt: (step) => String(Math.min(Math.max(tidy(knee * Math.sinh(from + ((to - from) * step) / steps)), low), high)),
    stepOf: (value) => ((Math.asinh(value / knee) - from) / (to - from)) * steps,
  };
}

/** @param {number} low @param {number} high @returns {Scale} */
const whole = (low, high) => ({ steps: high - low, textAt: (step) => String(low + step), stepOf: (value) => value - low });
