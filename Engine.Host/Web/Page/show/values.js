// Reads and copies a show's values. As in a show file, keys ignore letter case and a list of one needs no brackets.

/** @param {string} a @param {string} b */
export const sameWord = (a, b) => a.toLowerCase() === b.toLowerCase();

/** @param {Value | undefined} value @returns {value is Mapping} */
export const isMapping = (value) => typeof value === "object" && !Array.isArray(value);

/** @param {Value | undefined} value */
export const entriesOf = (value) => (isMapping(value) ? Object.entries(value) : []);

/** @param {Value | undefined} value */
export const namesIn = (value) => entriesOf(value).map(([name]) => name);

/** @param {Value | undefined} value @returns {Value[]} */
export const asList = (value) => (Array.isArray(value) ? value : value === undefined ? [] : [value]);

/** Empty for anything but one word or number. @param {Value | undefined} value */
export const asText = (value) => (value === undefined || typeof value === "object" ? "" : String(value));

/** What was typed, as a number where that is written alike, so that the file gets no needless quotes. @param {string} text */
export const fromText = (text) => (String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text);

/** @param {Value | undefined} value @param {Path} path @returns {Value | undefined} */
export const get = (value, ...path) =>
  path.reduce(
    (/** @type {Value | undefined} */ parent, step) =>
      typeof step === "number" ? asList(parent)[step] : entriesOf(parent).find(([key]) => sameWord(key, step))?.[1],
    value,
  );

/** A copy with one key set where it stands, or removed. @param {Value | undefined} mapping @param {string} key @param {Value} [value] */
export function withKey(mapping, key, value) {
  const entries = entriesOf(mapping);
  const index = entries.findIndex(([name]) => sameWord(name, key));
  if (value !== undefined) entries[index < 0 ? entries.length : index] = [entries[index]?.[0] ?? key, value];
  else if (index >= 0) entries.splice(index, 1);
  return Object.fromEntries(entries);
}

/** A copy with an item at another index. @template T @param {T[]} list @param {number} from @param {number} to */
export const moved = (list, from, to) => list.toSpliced(from, 1).toSpliced(to, 0, list[from]);

/** @param {unknown} a @param {unknown} b */
export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** By RFC 6901. @param {Path} path */
export const pointer = (path) => path.map((step) => `/${String(step).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");

/** In a few words, for a list. @param {Value | undefined} value @returns {string} */
export function summary(value) {
  if (Array.isArray(value)) return value.length > 8 || value.some(isMapping) ? String(value.length) : value.map(summary).join(", ");
  if (!isMapping(value)) return asText(value);
  return entriesOf(value)
    .map(([key, item]) => (item === true ? key : `${key} ${summary(item)}`))
    .join(" · ");
}
