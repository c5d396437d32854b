// A TM2675's matrix, with its open and shorted LEDs marked by colour and by letter.
import { make } from "../shell/dom.js";

/** @param {number} last */
const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);
const rows = upTo(9);
const columns = upTo(16);

/** @param {Finding[]} findings */
export function faultGrid(findings) {
  /** @param {number} sw @param {number} cs */
  function cell(sw, cs) {
    const finding = findings.findLast((each) => each.sw === sw && each.cs === cs);
    return finding ? make("td", { className: finding.kind, title: finding.message }, finding.kind[0].toUpperCase()) : make("td");
  }
  const table = make("table", { className: "grid", ariaLabel: "Faulty LEDs" },
    make("tr", {}, make("th"), ...columns.map((cs) => make("th", { scope: "col" }, String(cs)))),
    ...rows.map((sw) => make("tr", {}, make("th", { scope: "row" }, String(sw)), ...columns.map((cs) => cell(sw, cs)))));
  return [table, make("p", { className: "quiet" }, "Rows are SW, columns CS. O is open, S is shorted.")];
}
