// Uploads, with their progress. They go on while other views are open.
import { upload } from "../shell/api.js";
import { confirmed } from "../shell/dialogs.js";
import { box, make } from "../shell/dom.js";
import { fileSize } from "../shell/format.js";
import { caption, errorLine, iconButton } from "../shell/parts.js";
import { listAssets, routeOf } from "../show/assets.js";
import { sameWord } from "../show/values.js";

/** A card for each upload that is under way or has failed. It dispatches "uploaded" after each that has not. */
export const uploadList = box("rows");

let queue = Promise.resolve();
let unfinished = 0;

addEventListener("beforeunload", (event) => unfinished > 0 && event.preventDefault());

/** @param {File[]} files */
export async function uploadAll(files) {
  const assets = await listAssets();
  for (const file of files) {
    // It replaces a file of its name in whichever folder that is.
    const namesakes = assets.filter(({ path }) => sameWord(path.replace(/^.*\//, ""), file.name));
    const { path } = namesakes.find((asset) => !asset.path.includes("/")) ?? namesakes[0] ?? { path: file.name };
    if (namesakes.length === 0 || (await confirmed(`Replace ${path}?`, "The old file stays until the new one is whole.", "Replace")))
      enqueue(file, path);
  }
}

/** @param {File} file @param {string} path */
function enqueue(file, path) {
  const stop = new AbortController();
  const progress = make("progress", { value: 0, ariaLabel: `Upload of ${path}` });
  const error = errorLine();
  const cancel = iconButton("close", `Cancel ${path}`, () => {
    stop.abort();
    card.remove();
  });
  const card = box("card", box("bar", caption(path, fileSize(file.size)), cancel), progress, error.element);
  uploadList.append(card);
  unfinished++;
  queue = queue.then(async () => {
    const options = { signal: stop.signal, onProgress: (/** @type {number} */ fraction) => (progress.value = fraction) };
    if (!stop.signal.aborted && (await error.attempt(() => upload("PUT", routeOf(path), file, options)))) card.remove();
    unfinished--;
    progress.hidden = true;
    cancel.ariaLabel = `Dismiss ${path}`;
    uploadList.dispatchEvent(new Event("uploaded"));
  });
}
