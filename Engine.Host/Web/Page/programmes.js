// The playlists and scenes, as tiles to play. A picture is fetched when its tile first comes into view.
import { request } from "./api.js";
import { find, make } from "./dom.js";
import { count, duration } from "./format.js";
import { onOutline, onStatus, steer } from "./session.js";

/** @type {Map<string, HTMLButtonElement>} */
const tiles = new Map();

const sightings = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (!isIntersecting || !(target instanceof HTMLImageElement)) continue;
    sightings.unobserve(target);
    // A tile works without its picture.
    fetchPicture(target).catch(() => {});
  }
});

export function startProgrammes() {
  onOutline(({ playlists, scenes }) => {
    sightings.disconnect();
    tiles.clear();
    find("scenes", HTMLElement).replaceChildren(
      ...shelf("Playlists", playlists.map(({ name, cues, length }) => tile(name, `${count(cues, "cue")} · ${duration(length)}`))),
      ...shelf("Scenes", scenes.map((name) => tile(name))),
      ...(scenes.length > 0 ? [] : [make("p", { className: "quiet" }, "This show has no scenes yet. Add some under Edit.")]),
    );
  });
  onStatus((status) => {
    for (const [name, button] of tiles) {
      button.ariaPressed = String(name === status.playing);
      button.classList.toggle("showing", name === status.scene);
    }
  });
}

/** @param {string} title @param {HTMLElement[]} items */
const shelf = (title, items) =>
  items.length > 0 ? [make("h2", { className: "overline" }, title), make("div", { className: "tiles" }, ...items)] : [];

/** @param {string} name @param {string} [detail] */
function tile(name, detail) {
  const picture = make("img", { alt: "" });
  const button = make("button", { className: "tile", title: name }, picture, make("span", {}, name));
  button.onclick = () => steer("play", { name });
  if (detail) button.append(make("span", { className: "quiet" }, detail));
  picture.dataset.name = name;
  sightings.observe(picture);
  tiles.set(name, button);
  return button;
}

/** An image cannot send the token by itself. @param {HTMLImageElement} picture */
async function fetchPicture(picture) {
  const response = await request("GET", `thumbnail?name=${encodeURIComponent(picture.dataset.name ?? "")}`);
  picture.src = URL.createObjectURL(await response.blob());
  picture.onload = () => URL.revokeObjectURL(picture.src);
}
