// Every effect as a tile that moves on the user's own rig.
import { effectClip } from "../preview/clips.js";
import { ask } from "../shell/api.js";
import { box, make } from "../shell/dom.js";
import { labelOf } from "../shell/format.js";
import { icon } from "../shell/icons.js";
import { button, chip, note } from "../shell/parts.js";
import { session } from "../show/session.js";

/** @param {(layer: Mapping, effect: string) => unknown} choose Gets a layer that works as it is. */
export function gallery(choose) {
  const { effects } = session.catalogue;
  const search = make("input", {
    type: "search",
    ariaLabel: "Search effects",
    placeholder: `Search ${effects.length} effects`,
    autocapitalize: "off",
  });
  const nothing = Object.assign(note("No effect matches."), { hidden: true });
  let category = "all";

  const tiles = effects.map(({ name, help }) => {
    const tile = button(
      [effectClip(name), icon("effects"), make("strong", {}, name), make("span", { className: "quiet" }, help)],
      async () => {
        await choose(await ask("GET", `effects/${encodeURIComponent(name)}`), name);
        for (const each of tiles) each.ariaPressed = String(each === tile);
      },
      { className: "tile", title: help },
    );
    return tile;
  });
  const chips = ["all", ...new Set(effects.map((effect) => effect.category))].map((each) =>
    chip(labelOf(each), each === category, () => {
      category = each;
      filter();
    }),
  );

  function filter() {
    const words = search.value.toLowerCase().split(" ");
    effects.forEach((effect, index) => {
      const isFound = words.every((word) => `${effect.name} ${effect.help}`.toLowerCase().includes(word));
      tiles[index].hidden = !isFound || (category !== "all" && category !== effect.category);
    });
    for (const each of chips) each.ariaPressed = String(each.textContent === labelOf(category));
    nothing.hidden = tiles.some((tile) => !tile.hidden);
  }
  search.oninput = filter;
  return [search, box("chips one-line", chips), box("tiles", tiles), nothing];
}
