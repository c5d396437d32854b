// What doctor finds on an output.
import { ask } from "../shell/api.js";
import { make, messageOf } from "../shell/dom.js";
import { note } from "../shell/parts.js";
import { faultGrid } from "./fault-grid.js";

/** Resolves to what to show, and whether all is well. @param {string} name @param {string} type */
export async function examine(name, type) {
  try {
    /** @type {{findings: Finding[]}} */
    const { findings } = await ask("POST", "examine", { name });
    const others = findings.filter(({ sw }) => sw === null);
    // Another finding alone may mean that the LEDs could not be tested, and a clean grid would then mislead.
    const areLedsKnown = type === "tm2675" && (others.length === 0 || others.length < findings.length);
    const parts = [
      ...(areLedsKnown ? faultGrid(findings) : []),
      ...others.map(({ message }) => make("p", { className: "finding" }, message)),
      ...(findings.length > 0 ? [] : [note("Nothing wrong was found.")]),
    ];
    return { parts, isWell: findings.length === 0 };
  } catch (error) {
    return { parts: [make("p", { className: "problem" }, messageOf(error))], isWell: false };
  }
}
