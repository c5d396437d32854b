// The files in the show's folder.
import { ask } from "../shell/api.js";
import { make } from "../shell/dom.js";

/** @returns {Promise<Asset[]>} */
export const listAssets = () => ask("GET", "files");

/** @param {string} path */
export const routeOf = (path) => `files/${path.split("/").map(encodeURIComponent).join("/")}`;

/** A file's name without its folder and extension. @param {string} path */
export const stemOf = (path) => path.replace(/^.*\//, "").replace(/\.[^.]*$/, "");

/**
 * A path from the show's folder, as the included file <code>origin</code> has to write it.
 * @param {string} path @param {string} [origin]
 */
export function writtenIn(path, origin = "") {
  const [from, to] = [origin.split("/").slice(0, -1), path.split("/")];
  const shared = from.findIndex((folder, index) => folder !== to[index]);
  return shared < 0 ? to.slice(from.length).join("/") : "../".repeat(from.length - shared) + to.slice(shared).join("/");
}

/** Opens the device's file picker. @param {Partial<HTMLInputElement>} [properties] @returns {Promise<File[]>} */
export const pickFiles = (properties) =>
  new Promise((resolve) => {
    const picker = make("input", { type: "file", ...properties });
    picker.onchange = picker.oncancel = () => resolve([...(picker.files ?? [])]);
    picker.click();
  });
