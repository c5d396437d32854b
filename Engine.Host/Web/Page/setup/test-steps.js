// The steps that put a pattern on the lights, ask what is seen, and correct the show from the answer.
import { examine } from "../lights/findings.js";
import { ask } from "../shell/api.js";
import { box, fill, make } from "../shell/dom.js";
import { count } from "../shell/format.js";
import { button, note, row } from "../shell/parts.js";
import { go } from "../shell/router.js";
import { freeName, save, saved, setting } from "../show/edits.js";
import { session, steer } from "../show/session.js";
import { asText, entriesOf, get, sameWord } from "../show/values.js";
import { nextButton, outputKey } from "./describe-steps.js";
import { wiringPicture } from "./pictures.js";

/** @type {Record<string, string>} */
const colourNames = { r: "Red", g: "Green", b: "Blue", w: "White" };

/** @param {Wizard} wizard */
const outlineOf = ({ name }) => session.outline.outputs.find((output) => sameWord(output.name, name));

/** The path of the output's one fixture's shape, if it has that shape. @param {Wizard} wizard @param {string} shape */
function shapePath({ name }, shape) {
  const own = entriesOf(saved("fixtures")).filter(([, fixture]) => sameWord(asText(get(fixture, "output")), name));
  return own.length === 1 && get(own[0][1], shape) !== undefined ? ["fixtures", own[0][0], shape] : null;
}

export async function endTests() {
  if (session.document.hasDraft) await ask("DELETE", "draft");
  await steer("resume");
}

/** @param {Wizard} wizard */
export function showFindings(wizard) {
  wizard.output = Object.fromEntries(entriesOf(saved("outputs", wizard.name)));
  const findings = make("div", { className: "card findings", role: "status" }, note("Looking…"));
  const actions = box("fields");

  async function look() {
    const { parts, isWell } = session.outline.simulated
      ? { parts: [note("This show is simulated, so there is no hardware to look at.")], isWell: true }
      : await examine(wizard.name, outlineOf(wizard)?.type ?? "");
    fill(findings, parts, !isWell && note("The show is saved. If the Pi has to restart, go on under Lights, with Check step by step."));
    fill(actions, isWell ? nextButton("Next", wizard.next) : [nextButton("Look again", look), button("Go on anyway", wizard.next)]);
  }
  wizard.show("Is everything ready?", "Cascade checks this computer's settings and the connection.", findings, actions);
  look();
}

/** @param {Wizard} wizard */
export function askAboutOrder(wizard) {
  const path = ["outputs", wizard.name, "order"];
  const letters = asText(saved(...path) ?? outputKey(wizard, "order")?.default ?? "").toLowerCase();
  if (!/^[rgbw]{3,4}$/.test(letters) || new Set(letters).size < letters.length) return false;

  /** @param {string} order @param {() => unknown} then */
  const keep = (order, then) => wizard.attempt(() => save(order === letters ? [] : setting(path, order)).then(then));

  // The pattern lights one channel after another, so the colours that are seen spell the true order.
  /** @param {string} known @returns {unknown} */
  function askForNext(known) {
    const left = Object.keys(colourNames).filter((letter) => letters.includes(letter) && !known.includes(letter));
    if (left.length === 1) return keep(known + left[0], wizard.next);
    return wizard.show(
      `Which colour flashes ${["once", "twice", "three times"][known.length]}?`,
      "Watch your lights. One colour flashes once, the next twice, and so on.",
      box(
        "choices",
        left.map((letter) =>
          button(
            [make("span", { className: `bulb ${colourNames[letter].toLowerCase()}` }), colourNames[letter]],
            () => askForNext(known + letter),
            { className: "choice" },
          ),
        ),
      ),
      known === "" &&
        row(
          "Neighbouring lights differ in colour",
          letters.length === 3 ? "They may have a white LED too" : "They may have no white LED",
          () => keep(letters.length === 3 ? `${letters}w` : letters.replace("w", ""), () => askAboutOrder(wizard)),
        ),
    );
  }
  askForNext("");
  return wizard.attempt(() => steer("pattern", { name: "order" }));
}

/** @param {Wizard} wizard */
export function askAboutCount(wizard) {
  const matrix = shapePath(wizard, "matrix");
  const line = shapePath(wizard, "strip") ?? shapePath(wizard, "ring");
  const pixels = outlineOf(wizard)?.pixels ?? 0;
  if (!matrix && typeof saved(...(line ?? []), "pixels") !== "number") return false;

  /**
   * @param {string} title @param {string} detail @param {Record<string, number>} start @param {(numbers: number[]) => Operation[]} patch
   */
  function askForNumbers(title, detail, start, patch) {
    const fields = Object.entries(start).map(([label, value]) =>
      make("input", { type: "number", min: "1", ariaLabel: label, value: String(value) }),
    );
    const tryAgain = () => save(patch(fields.map((each) => each.valueAsNumber || 0))).then(() => askAboutCount(wizard));
    wizard.show(
      title,
      detail,
      box(
        "card",
        fields.map((each) => box("field set", make("span", { className: "label" }, each.ariaLabel), each)),
      ),
      nextButton("Try it", () => wizard.attempt(tryAgain)),
    );
  }

  /** @param {boolean} areSomeDark */
  function correct(areSomeDark) {
    if (matrix) {
      const size = { Across: Number(saved(...matrix, "width")), Down: Number(saved(...matrix, "height")) };
      return askForNumbers("How many lights has it?", "Count one row and one column.", size, ([width, height]) => [
        ...setting([...matrix, "width"], width),
        ...setting([...matrix, "height"], height),
      ]);
    }
    const path = [...(line ?? []), "pixels"];
    return areSomeDark
      ? askForNumbers("How many stay dark?", "If they are many, guess too high, and count the lit ones next.", { Dark: 1 }, ([dark]) =>
          setting(path, pixels + dark),
        )
      : askForNumbers("How many are lit?", "Every tenth is green, and every hundredth red.", { Lit: pixels }, ([lit]) =>
          setting(path, lit),
        );
  }

  wizard.show(
    "Does the very last light blink?",
    `The show has ${count(pixels, "light")}, and the last of them blinks.`,
    box(
      "rows",
      row("Yes, the last one blinks", "", wizard.next),
      row("Dark lights follow the one that blinks", "", () => correct(true)),
      row("No light blinks", "", () => correct(false)),
    ),
  );
  return wizard.attempt(() => steer("pattern", { name: "count" }));
}

/**
 * Lights the first pixels of a matrix by their place on the wire, which is the same however the show thinks that it is wired.
 * @param {Path} matrix @param {number} green How many pixels are red or green. @param {number} blue How many after those are blue.
 */
async function lightStart(matrix, green, blue) {
  const name = freeName("scenes", "wiring-test");
  const code = `rgb(0.6 * (i < 1), 0.6 * (i >= 1 && i < ${green}), 0.8 * (i >= ${green} && i < ${green + blue}))`;
  await ask("PUT", "draft", setting(["scenes", name], { layers: [{ effect: "shader", code, target: matrix[1] }] }));
  await steer("play", { name, takeover: session.outline.zones.length > 0 });
}

/** @param {Wizard} wizard @param {Path} matrix @param {Mapping} keys */
const keepWiring = (wizard, matrix, keys) =>
  wizard.attempt(() => save(Object.entries(keys).flatMap(([key, value]) => setting([...matrix, key], value))).then(wizard.next));

/** @param {Wizard} wizard */
export function askAboutStart(wizard) {
  const matrix = shapePath(wizard, "matrix");
  if (!matrix) return false;
  const wirings = ["rows", "columns"].flatMap((direction) =>
    ["top-left", "top-right", "bottom-left", "bottom-right"].map((origin) => ({ origin, direction })),
  );
  wizard.show(
    "Which of these do you see?",
    "Hold the matrix as it will hang. Its first light is red, and the next ones are green.",
    box(
      "choices four",
      wirings.map((wiring) =>
        button(wiringPicture(wiring), () => keepWiring(wizard, matrix, wiring), {
          className: "choice",
          ariaLabel: `From the ${wiring.origin.replace("-", " ")}, along the ${wiring.direction}`,
        }),
      ),
    ),
  );
  return wizard.attempt(() => lightStart(matrix, Math.min(4, Number(saved(...matrix, "width")), Number(saved(...matrix, "height"))), 0));
}

/** @param {Wizard} wizard */
export function askAboutRows(wizard) {
  const matrix = shapePath(wizard, "matrix");
  if (!matrix) return false;
  const [origin, direction] = ["origin", "direction"].map((key) => asText(saved(...matrix, key)));
  wizard.show(
    "Where are the blue lights?",
    "They are the first of the second line.",
    box(
      "choices",
      [true, false].map((serpentine) =>
        button(
          [wiringPicture({ origin, direction, serpentine }), serpentine ? "At the far end" : "Beside the red one"],
          () => keepWiring(wizard, matrix, { serpentine }),
          { className: "choice" },
        ),
      ),
    ),
  );
  return wizard.attempt(() => lightStart(matrix, Number(saved(...matrix, direction === "rows" ? "width" : "height")), 2));
}

/** @param {Wizard} wizard */
export function finish(wizard) {
  wizard.show(
    "Your lights are ready",
    "Now choose what they play. Everything is kept in the show file, and can be changed later.",
    nextButton("Browse the effects", () => go("effects")),
  );
  return wizard.attempt(endTests);
}
