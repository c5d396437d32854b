// The images, sequences, music and other files beside the show. One tap makes a scene of one.
import { play } from "../scenes/play-target.js";
import { ask, download, request } from "../shell/api.js";
import { confirmed, showMenu } from "../shell/dialogs.js";
import { box, fill, make } from "../shell/dom.js";
import { fileSize } from "../shell/format.js";
import { icon, isIcon } from "../shell/icons.js";
import { button, caption, heading, iconButton, note, toast } from "../shell/parts.js";
import { go } from "../shell/router.js";
import { listAssets, pickFiles, routeOf, stemOf, writtenIn } from "../show/assets.js";
import { freeName, originOf, save, setting } from "../show/edits.js";
import { onShow, session } from "../show/session.js";
import { uploadAll, uploadList } from "./uploads.js";

const titles = { image: "Images", sequence: "Sequences", music: "Music", palette: "Palettes", layout: "Layouts", font: "Fonts" };

// In bytes. A larger image is not fetched just to be shown small.
const largestThumbnail = 1 << 20;

export function acceptDroppedFiles() {
  /** @param {DragEvent} event */
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files");
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    go("files");
    uploadAll([...(event.dataTransfer?.files ?? [])]);
  });
}

/** @param {ViewContext} view */
export function filesView({ element, signal }) {
  const list = box("view");

  async function draw() {
    const assets = await listAssets();
    const hasMusic = assets.some(({ kind }) => kind === "music");
    fill(
      list,
      assets.length === 0 && note("There are no files beside the show yet."),
      Object.entries(titles).map(([kind, title]) => {
        const rows = assets.filter((asset) => asset.kind === kind).map((asset) => assetRow(asset, hasMusic, draw));
        return rows.length > 0 && make("section", {}, heading(title), box("rows", rows));
      }),
    );
  }

  const picker = button(
    [icon("upload"), caption("Upload files", "Tap to choose, or drop them here: GIFs, pictures, sequences, music, layouts")],
    async () => uploadAll(await pickFiles({ multiple: true })),
    { className: "drop" },
  );
  fill(element, picker, uploadList, list);
  uploadList.addEventListener("uploaded", draw, { signal });
  onShow(draw, signal);
}

/** @param {Asset} asset @param {boolean} hasMusic @param {() => unknown} redraw */
function assetRow(asset, hasMusic, redraw) {
  const { path, bytes, kind, used } = asset;
  const [folder, name] = [path.slice(0, path.lastIndexOf("/") + 1), path.slice(path.lastIndexOf("/") + 1)];
  async function remove() {
    if (await confirmed(`Delete ${path}?`, "A deleted file cannot be brought back.", "Delete"))
      await ask("DELETE", routeOf(path)).then(redraw);
  }
  const isPlayable = ["image", "sequence", "music"].includes(kind);
  return box(
    "row",
    thumbnail(asset),
    caption(name, [folder, fileSize(bytes), used && "in use"].filter(Boolean).join(" · ")),
    isPlayable && button("Make a scene", () => makeScene(asset, hasMusic), { className: "small", ariaLabel: `Make a scene of ${path}` }),
    iconButton("menu", `Options of ${path}`, () =>
      showMenu(
        path,
        [
          { label: "Download", icon: "download", action: () => download(routeOf(path), name) },
          !used && { label: "Delete", icon: "remove", isDangerous: true, action: remove },
        ],
        used ? "The show uses it, so it cannot be deleted." : undefined,
      ),
    ),
  );
}

/** @param {Asset} asset */
function thumbnail({ path, bytes, kind }) {
  const frame = make("span", { className: "thumbnail" }, isIcon(kind) && icon(kind));
  if (kind !== "image" || bytes > largestThumbnail) return frame;
  // An image cannot send the token by itself. The icon stays if it cannot be had.
  request("GET", routeOf(path))
    .then((response) => response.blob())
    .then(
      (blob) => {
        const picture = make("img", { alt: "", src: URL.createObjectURL(blob) });
        picture.onload = () => {
          URL.revokeObjectURL(picture.src);
          fill(frame, picture);
        };
      },
      () => {},
    );
  return frame;
}

/** @param {Asset} asset @param {boolean} hasMusic */
async function makeScene({ path, kind }, hasMusic) {
  const name = freeName("scenes", stemOf(path));
  const file = writtenIn(path, originOf(["scenes", name]));
  const listener = session.catalogue.effects.find(({ name: effect }) => effect === "spectrum")?.name ?? "plasma";
  await save(
    setting(
      ["scenes", name],
      kind === "music"
        ? { music: file, layers: [{ effect: listener }] }
        : { ...(kind === "sequence" && hasMusic && { music: "auto" }), layers: [{ effect: kind, file }] },
    ),
  );
  await play(name);
  toast(`The scene ${name} is saved`);
  go("scene", name);
}
