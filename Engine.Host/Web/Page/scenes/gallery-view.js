// The gallery. A tap puts an effect on the lights; it becomes a scene when it is saved.
import { box, fill, make, write } from "../shell/dom.js";
import { button, caption } from "../shell/parts.js";
import { go } from "../shell/router.js";
import { freeName } from "../show/edits.js";
import { session } from "../show/session.js";
import { gallery } from "./gallery.js";
import { targetChips } from "./play-target.js";
import { SceneDraft } from "./scene-draft.js";
import { openDraft, saveAs } from "./scene-view.js";

/** @param {ViewContext} view */
export function galleryView({ element, signal }) {
  const problem = make("p", { className: "problem", role: "alert" });
  const bar = Object.assign(box("action-bar"), { hidden: true });
  /** @type {SceneDraft | null} */
  let draft = null;

  /** @param {Mapping} layer @param {string} effect */
  function tryOut(layer, effect) {
    const trial = (draft ??= new SceneDraft(freeName("scenes", effect), { layers: [layer] }));
    trial.name = freeName("scenes", effect);
    trial.onChange = () => write(problem, trial.problem);
    trial.reset({ layers: [layer] });
    bar.hidden = false;
    fill(
      bar,
      problem,
      caption(effect, session.catalogue.effects.find(({ name }) => name === effect)?.help ?? ""),
      button("Adjust", () => {
        draft = null;
        openDraft(trial);
      }),
      button("Save", async () => (await saveAs(trial)) && go("scenes"), { className: "primary" }),
    );
  }

  signal.addEventListener("abort", () => draft?.close());
  fill(element, targetChips(), gallery(tryOut), bar);
}
