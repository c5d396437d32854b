// The rig: how its outputs are, what it is made of, and the patterns that test it.
import { addThing, thingList } from "../forms/thing-editor.js";
import { showMenu } from "../shell/dialogs.js";
import { box, fill, make } from "../shell/dom.js";
import { labelOf } from "../shell/format.js";
import { icon } from "../shell/icons.js";
import { heading, row } from "../shell/parts.js";
import { go } from "../shell/router.js";
import { canEdit, onShow, onStatus, session } from "../show/session.js";
import { same } from "../show/values.js";
import { patternCard } from "./patterns.js";
import { inputCard, outputCard, supplyCard } from "./status-cards.js";

/** @typedef {import("./status-cards.js").StatusCard} StatusCard */

/** The top-level keys that this view edits. */
export const rigKeys = ["outputs", "fixtures", "groups", "zones", "supplies", "inputs"];

/** @param {ViewContext} view */
export function lightsView({ element, signal }) {
  const notices = make("ul", { className: "errors", ariaLabel: "Problems" });
  /** @type {StatusCard[]} */
  let cards = [];
  /** @type {Status["notices"]} */
  let shownNotices = [];

  /** @param {string} topKey @param {StatusCard[]} own @param {() => unknown} [add] */
  function cardList(topKey, own, add) {
    cards.push(...own);
    const elements = own.map((card) => card.element);
    return canEdit() ? thingList(topKey, elements, add) : own.length > 0 && make("section", {}, heading(labelOf(topKey)), elements);
  }

  onShow(() => {
    const patterns = canEdit() ? session.outline.patterns.map(patternCard) : [];
    cards = [...patterns];
    fill(
      element,
      notices,
      cardList("outputs", session.outline.outputs.map(outputCard), addOutput),
      canEdit() && [
        thingList("fixtures"),
        row("Arrange", "Drag the fixtures into place on the preview", () => go("arrange"), icon("move")),
        thingList("groups"),
        thingList("zones"),
      ],
      cardList("supplies", Object.keys(session.status.supplies).map(supplyCard)),
      cardList("inputs", Object.keys(session.status.inputs).map(inputCard)),
      canEdit() &&
        make(
          "section",
          {},
          heading("Test patterns"),
          box(
            "rows",
            row("Check step by step", "Answer what you see, and the show is corrected", checkOutput, icon("done")),
            patterns.map((card) => card.element),
          ),
        ),
    );
  }, signal);
  onStatus((status) => {
    for (const card of cards) card.update(status);
    if (same(status.notices, shownNotices)) return;
    shownNotices = status.notices;
    fill(
      notices,
      shownNotices.map(({ subject, problem }) => make("li", {}, make("p", {}, make("strong", {}, `${subject}: `), problem))),
    );
  }, signal);
}

function checkOutput() {
  const items = session.outline.outputs.map(({ name }) => ({ label: name, action: () => go("setup", name) }));
  return items.length === 1 ? items[0].action() : showMenu("Which output?", items);
}

const addOutput = () =>
  showMenu("Add an output", [
    { label: "Step by step", icon: "lights", action: () => go("setup") },
    { label: "With all its settings", icon: "more", action: () => addThing("outputs") },
  ]);
