// Changes the show's files. Every change is one patch, so it is one step to undo.
import { ask } from "../shell/api.js";
import { singular } from "../shell/format.js";
import { referencesTo } from "./declarations.js";
import { refresh, session } from "./session.js";
import { get, namesIn, pointer, same, sameWord } from "./values.js";

// The things under these keys share one set of names.
const nameSets = [
  ["scenes", "playlists"],
  ["outputs", "fixtures", "groups"],
];

/** @param {Path} path */
export const saved = (...path) => get(session.document.show, ...path);

/** Resolves once the lights play the saved show. @param {Operation[]} patch */
export async function save(patch) {
  const headers = { "If-Match": `"${session.document.revision}"` };
  await ask("PATCH", "document", patch, { headers }).finally(() => refresh(true));
}

/**
 * The operations that set a value, or remove it, with whatever it lacks above it.
 * @param {Path} path @param {Value} [value] @returns {Operation[]}
 */
export function setting(path, value) {
  if (value === undefined) return saved(...path) === undefined ? [] : [{ op: "remove", path: pointer(path) }];
  const parentPath = path.slice(0, -1);
  const parent = saved(...parentPath);
  const last = path[path.length - 1];
  if (parent === undefined) return setting(parentPath, typeof last === "number" ? [value] : { [last]: value });
  // A list of one may be written without brackets.
  if (typeof last === "number" && !Array.isArray(parent)) return setting(parentPath, last === 0 ? value : [parent, value]);
  return [{ op: saved(...path) === undefined ? "add" : "replace", path: pointer(path), value }];
}

/**
 * The operations that rename a thing wherever it is named.
 * @param {string} topKey @param {string} from @param {string} to @returns {Operation[]}
 */
export function renaming(topKey, from, to) {
  if (from === to) return [];
  if (!sameWord(from, to)) checkIsFree(topKey, to);
  const references = referencesTo(topKey, from).flatMap((path) => setting(path, to));
  return [...references, { op: "move", from: pointer([topKey, from]), path: pointer([topKey, to]) }];
}

/** The operations that delete a thing. It throws if the show still needs it. @param {string} topKey @param {string} name */
export function deleting(topKey, name) {
  const references = referencesTo(topKey, name);
  const users = references
    .filter((path) => path.length > 1)
    .map(([key, thing]) => (typeof thing === "number" ? `the ${key}` : `the ${singular(String(key))} ${thing}`));
  if (users.length > 0) throw new Error(`It is used by ${[...new Set(users)].join(" and ")}. Take it out there first.`);
  return [...references, [topKey, name]].flatMap((path) => setting(path));
}

/** @param {string} topKey @param {string} name */
const isTaken = (topKey, name) =>
  (nameSets.find((keys) => keys.includes(topKey)) ?? [topKey]).some((key) => namesIn(saved(key)).some((each) => sameWord(each, name)));

/** @param {string} topKey @param {string} name */
export function checkIsFree(topKey, name) {
  if (name === "") throw new Error("Give it a name.");
  if (isTaken(topKey, name)) throw new Error(`The name ${name} is taken. Choose another.`);
}

/** @param {string} topKey @param {string} wanted */
export function freeName(topKey, wanted) {
  let name = wanted;
  for (let number = 2; isTaken(topKey, name); number++) name = `${wanted.replace(/-\d+$/, "")}-${number}`;
  return name;
}

/** Throws if someone else has changed a value since it was opened. @param {Path} path @param {Value | undefined} opened */
export function checkIsUnchanged(path, opened) {
  if (!same(saved(...path), opened)) throw new Error("This has been changed elsewhere meanwhile, so nothing was saved.");
}

/** The included file that defines something, if one does. @param {Path} path */
export const originOf = (path) =>
  Object.entries(session.document.origins).find(([key]) =>
    sameWord(key, pointer(path.slice(0, typeof path[1] === "string" && saved(...path.slice(0, 2)) !== undefined ? 2 : 1))),
  )?.[1];
