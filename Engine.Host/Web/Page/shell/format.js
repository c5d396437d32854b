// Figures as people read them.

/** @param {number} fraction */
export const percent = (fraction) => `${Math.round(fraction * 100)}%`;

/** @param {number} amps */
export const current = (amps) => (amps < 1 ? `${Math.round(amps * 1000)} mA` : `${amps.toFixed(2)} A`);

/** @param {number} number @param {string} thing */
export const count = (number, thing) => `${number.toLocaleString("en")} ${thing}${number === 1 ? "" : "s"}`;

/** @param {number} seconds */
export function duration(seconds) {
  const whole = Math.ceil(seconds);
  const parts = { h: Math.floor(whole / 3600), m: Math.floor(whole / 60) % 60, s: whole % 60 };
  return Object.entries(parts).filter(([, amount]) => amount > 0).slice(0, 2).map(([unit, amount]) => amount + unit).join(" ") || "0s";
}

/** A time of day, with its date unless that is today. @param {string} instant */
export function moment(instant) {
  const date = new Date(instant);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString([], { hour: "numeric", minute: "2-digit", ...(isToday ? {} : { day: "numeric", month: "short" }) });
}

/** @param {number} bytes */
export function fileSize(bytes) {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 3);
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${["bytes", "kB", "MB", "GB"][power]}`;
}

/** A key as a label: fade-in is "Fade in". @param {string} key */
export const labelOf = (key) => key.charAt(0).toUpperCase() + key.slice(1).replaceAll("-", " ").replace(/^olor$/, "olour");

/** One of the things under a top-level key: a supply, of the supplies. @param {string} key */
export const singular = (key) => key.replace(/ies$/, "y").replace(/s$/, "");
