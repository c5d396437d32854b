// One layer of a scene: its effect, its parameters, and its place among the others.
import { itemButtons } from "../forms/collections.js";
import { sectionForm } from "../forms/form.js";
import { openSheet } from "../shell/dialogs.js";
import { box, make } from "../shell/dom.js";
import { icon } from "../shell/icons.js";
import { button, note } from "../shell/parts.js";
import { partsOf, schemaAt, thingSchema, variantOf } from "../show/declarations.js";
import { originOf, saved } from "../show/edits.js";
import { asList, asText, entriesOf, get, namesIn, sameWord, withKey } from "../show/values.js";
import { gallery } from "./gallery.js";

/** @typedef {import("./scene-draft.js").SceneDraft} SceneDraft */

/** @param {string} title @param {(layer: Mapping) => void} choose */
export function pickEffect(title, choose) {
  const sheet = openSheet(
    title,
    gallery((layer) => {
      sheet.close();
      choose(layer);
    }),
    false,
  );
}

/** @param {SceneDraft} draft @param {number} index @param {() => void} toggle Opens it, or folds it away. */
export function layerCard(draft, index, toggle) {
  const layersKey = /** @type {Key} */ (thingSchema("scenes").keys.find(({ name }) => name === "layers"));
  const [schema] = partsOf(schemaAt(layersKey.schema));
  const layer = draft.layers[index];
  const variant = variantOf(schema, layer);
  const effect = asText(get(layer, "effect"));
  const label = `layer ${index + 1}`;
  /** Whether every layer has a key, whatever its effect. @param {string} name */
  const isCommon = (name) => schema.variants.every(({ keys }) => keys.some((key) => sameWord(key.name, name)));
  const hasParts = namesIn(saved("fixtures")).length > 1 || namesIn(saved("outputs")).length > 1;
  const usual = ["opacity", index > 0 && "blend", hasParts && "target"];
  const keys = (variant?.keys ?? []).toSorted((a, b) => Number(isCommon(a.name)) - Number(isCommon(b.name)));

  // Where and how the layer shows stays; the old effect's own settings would mean something else.
  const changeEffect = () =>
    pickEffect("Change the effect", (fresh) => {
      const kept = entriesOf(draft.layers[index]).filter(([name]) => isCommon(name));
      draft.changeLayers(
        draft.layers.with(
          index,
          kept.reduce((mapping, [name, value]) => withKey(mapping, name, value), fresh),
        ),
      );
    });

  const changeButton = button([icon("effects"), "Change"], changeEffect, { className: "small", ariaLabel: "Change the effect" });
  const isOpen = index === draft.openLayer;
  const title = [effect, asList(get(layer, "target")).join(", ")].filter(Boolean).join(" on ");
  const fold = button([icon("forward"), make("span", {}, title)], toggle, { className: "fold", ariaExpanded: String(isOpen) });

  // The open layer stays open wherever it goes.
  /** @param {Value[]} layers */
  function rearrange(layers) {
    draft.openLayer = layers.indexOf(draft.layers[draft.openLayer]);
    draft.changeLayers(layers);
  }

  return make(
    "article",
    { className: "card layer", ariaLabel: label },
    box(
      "bar",
      fold,
      itemButtons(label, () => draft.layers, index, rearrange),
    ),
    isOpen &&
      box(
        "fields",
        box("bar effect", note(variant?.help), changeButton),
        sectionForm(
          keys,
          {
            key: layersKey,
            label,
            effect,
            value: layer,
            origin: originOf(["scenes", draft.name]),
            isCompact: true,
            change(value) {
              const key = namesIn(value).find((name) => get(value, name) !== get(draft.layers[index], name));
              draft.changeLayers(draft.layers.with(index, value ?? layer), `${label} ${key}`);
            },
          },
          ({ name }) => (!isCommon(name) && name !== "seed") || usual.includes(name),
        ),
      ),
  );
}
