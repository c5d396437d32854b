// Edits one scene, with the lights following.
import { sectionForm } from "../forms/form.js";
import { askForName, choose, confirmed, showMenu } from "../shell/dialogs.js";
import { box, fill, make, write } from "../shell/dom.js";
import { icon } from "../shell/icons.js";
import { button, errorLine, iconButton, note, titleBar, toast } from "../shell/parts.js";
import { correctAddress, go } from "../shell/router.js";
import { thingSchema, topLevelKey } from "../show/declarations.js";
import { deleting, freeName, originOf, save, saved } from "../show/edits.js";
import { onStatus, session } from "../show/session.js";
import { withKey } from "../show/values.js";
import { layerCard, pickEffect } from "./layer-card.js";
import { play, targetStatus } from "./play-target.js";
import { SceneDraft } from "./scene-draft.js";

/** @type {SceneDraft | null} */
let handedOver = null;

/** Goes on with a draft that another view began. @param {SceneDraft} draft */
export function openDraft(draft) {
  handedOver = draft;
  go("scene", draft.name);
}

/** Resolves to whether it was saved. @param {SceneDraft} draft */
export async function saveAs(draft) {
  const isSaved = await askForName("Name the scene", freeName("scenes", draft.name), "Save", (name) => draft.save(name));
  if (isSaved) toast(`Saved as ${draft.name}`);
  return isSaved;
}

/** @param {ViewContext} view */
export function sceneView(view) {
  if (handedOver === null && saved("scenes", view.argument ?? "") === undefined) {
    const why = session.document.faults.map(({ message }) => message).join("\n");
    return fill(view.element, titleBar("scenes", view.argument ?? ""), note(why || "The show file has no scene of this name."));
  }
  const draft = handedOver ?? new SceneDraft(view.argument ?? "");
  handedOver = null;
  if (draft.layers.length > 1) draft.openLayer = -1;
  const error = errorLine();
  const problem = make("p", { className: "problem", role: "alert" });
  const state = make("span", { className: "quiet", role: "status" });
  const saveButton = button("Save", saveScene, { className: "primary" });
  const playButton = iconButton("play", "Play this scene", () => play(draft.name));
  const top = titleBar(
    "scenes",
    draft.name,
    playButton,
    iconButton("menu", "Scene options", () => showOptions(draft)),
  );
  const layers = box("fields");

  async function saveScene() {
    if (draft.isNew) return saveAs(draft);
    return error.attempt(() => draft.save());
  }

  /** @param {number} index */
  function toggle(index) {
    draft.openLayer = draft.openLayer === index ? -1 : index;
    draw(true);
  }

  /** @param {boolean} isReshaped */
  function draw(isReshaped) {
    if (isReshaped)
      fill(
        layers,
        draft.layers.map((_, index) => layerCard(draft, index, () => toggle(index))),
        addLayerButton(draft),
        sceneSettings(draft),
      );
    const origin = originOf(["scenes", draft.name]);
    write(top.getElementsByTagName("h2")[0], draft.name);
    if (!view.signal.aborted) correctAddress("scene", draft.name);
    write(problem, draft.problem);
    write(error.element, "");
    write(state, draft.isUnsaved ? "Not saved" : origin ? `Saved in ${origin}` : "Saved");
    saveButton.disabled = !draft.isUnsaved || draft.problem !== "";
    dispatchEvent(new Event("historychange"));
  }

  view.history = draft;
  view.isUnsaved = () => draft.isUnsaved;
  view.askToLeave = async () => {
    const answer = await choose(
      `Save ${draft.name}?`,
      "Its changes are on the lights, but not in the show.",
      "Keep editing",
      "Discard",
      "Save",
    );
    return answer === "Discard" || (answer === "Save" && saveScene());
  };
  view.signal.addEventListener("abort", () => draft.close());
  draft.onChange = draw;
  onStatus(() => (playButton.hidden = targetStatus().playing === draft.name), view.signal);
  fill(
    view.element,
    top,
    layers,
    box(
      "action-bar",
      problem,
      error.element,
      state,
      button("Save as", () => saveAs(draft)),
      saveButton,
    ),
  );
  draw(true);
}

/** A new layer is added to the light below it, which it would otherwise hide. @param {SceneDraft} draft */
const addLayerButton = (draft) =>
  button([icon("add"), "Add a layer"], () =>
    pickEffect("Add a layer", (layer) => {
      draft.openLayer = draft.layers.length;
      draft.changeLayers([...draft.layers, draft.layers.length > 0 ? { ...layer, blend: "screen" } : layer]);
    }),
  );

/** Whatever a scene has besides its layers, such as music. @param {SceneDraft} draft */
function sceneSettings(draft) {
  const keys = thingSchema("scenes").keys.filter(({ name }) => name !== "layers");
  return (
    keys.length > 0 &&
    box(
      "card",
      sectionForm(keys, {
        key: topLevelKey("scenes"),
        label: draft.name,
        value: draft.value,
        origin: originOf(["scenes", draft.name]),
        isCompact: true,
        change: (value) => draft.change(withKey(value, "layers", draft.layers), "scene"),
      }),
    )
  );
}

/** @param {SceneDraft} draft */
function showOptions(draft) {
  const rename = () => askForName("Rename the scene", draft.name, "Rename", (name) => draft.rename(name));
  async function remove() {
    const patch = deleting("scenes", draft.name);
    if (!(await confirmed(`Delete ${draft.name}?`, "Undo brings it back.", "Delete"))) return;
    draft.revert();
    await draft.close();
    await save(patch);
    go("scenes");
  }
  showMenu(draft.name, [
    { label: "Rename", icon: "edit", action: rename },
    !draft.isNew && draft.isUnsaved && { label: "Discard the changes", icon: "undo", action: () => draft.revert() },
    !draft.isNew && { label: "Delete", icon: "remove", isDangerous: true, action: remove },
  ]);
}
