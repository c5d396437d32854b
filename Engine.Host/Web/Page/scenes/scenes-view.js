// The first view: zones, variables, and the scenes and playlists as tiles to play.
import { addThing, editThing } from "../forms/thing-editor.js";
import { sceneClip } from "../preview/clips.js";
import { transport } from "../preview/transport.js";
import { ask } from "../shell/api.js";
import { box, fill, make } from "../shell/dom.js";
import { count, duration } from "../shell/format.js";
import { addButton, button, heading, iconButton, note } from "../shell/parts.js";
import { go } from "../shell/router.js";
import { canEdit, onShow, onStatus, refresh, session } from "../show/session.js";
import { play, targetChips, targetStatus } from "./play-target.js";
import { soundSection } from "./sound-section.js";
import { variablesSection } from "./variables-section.js";

/** @param {ViewContext} view */
export function scenesView({ element, signal }) {
  /** @type {((status: Status) => void)[]} */
  let followers = [];

  /** @param {string} name @param {string} detail @param {() => unknown} edit */
  function tile(name, detail, edit) {
    const face = button(
      [sceneClip(name), make("strong", {}, name), detail !== "" && make("span", { className: "quiet" }, detail)],
      () => play(name),
      { className: "tile", title: name },
    );
    followers.push(() => {
      face.ariaPressed = String(name === targetStatus().playing);
      face.classList.toggle("showing", name === targetStatus().scene);
    });
    return box("editable", face, canEdit() && iconButton("edit", `Edit ${name}`, edit));
  }

  /** @param {Outline["zones"][number]} zone */
  function zoneCard({ name, scheduled }) {
    const { parts, update } = transport(name);
    followers.push(({ zones }) => Object.hasOwn(zones, name) && update(zones[name], scheduled));
    return make("article", { className: "card zone", ariaLabel: name }, parts);
  }

  onShow(() => {
    const { zones, scenes, playlists } = session.outline;
    const [variables, sound] = [variablesSection(), soundSection()];
    followers = [variables.update, sound.update];
    const addPlaylist = () => addThing("playlists", { cues: scenes.slice(0, 3).map((scene) => ({ scene, for: "30s", fade: "2s" })) });
    fill(
      element,
      canEdit() && session.document.hasDraft && draftNotice(),
      zones.length > 0 && make("section", {}, heading("Zones"), zones.map(zoneCard)),
      variables.element,
      make(
        "section",
        {},
        heading("Scenes", canEdit() && addButton("scene", () => go("effects"))),
        targetChips(),
        scenes.length === 0 && note("There are no scenes yet. Add one from the gallery of effects."),
        box(
          "tiles",
          scenes.map((name) => tile(name, "", () => go("scene", name))),
        ),
      ),
      (playlists.length > 0 || (canEdit() && scenes.length > 0)) &&
        make(
          "section",
          {},
          heading("Playlists", canEdit() && addButton("playlist", addPlaylist)),
          playlists.length === 0 && note("A playlist plays scenes in turn, with fades between them."),
          box(
            "tiles",
            playlists.map(({ name, cues, length }) =>
              tile(name, `${count(cues, "cue")} · ${duration(length)}`, () => editThing("playlists", name)),
            ),
          ),
        ),
      sound.element,
    );
  }, signal);
  onStatus((status) => followers.forEach((follow) => follow(status)), signal);
}

// Another page may be editing, or may have gone without a word.
const draftNotice = () =>
  box(
    "card bar",
    note("Changes that are not saved are on the lights."),
    button("Discard", () => ask("DELETE", "draft").then(() => refresh()), { className: "small" }),
  );
