// Cards that follow the status of an output, a supply or an input.
import { editThing } from "../forms/thing-editor.js";
import { box, fill, make, write } from "../shell/dom.js";
import { count, current, percent } from "../shell/format.js";
import { button, caption, iconButton, note } from "../shell/parts.js";
import { canEdit, session } from "../show/session.js";
import { same } from "../show/values.js";
import { examine } from "./findings.js";

/** @typedef {{element: HTMLElement, update: (status: Status) => void}} StatusCard */

/** @param {number} factor */
const limitText = (factor) => (factor < 0.995 ? `Limited to ${percent(factor)}` : "");

/** @param {string} topKey @param {string} name @param {HTMLElement} detail @param {Child} action @param {Child[]} children */
function card(topKey, name, detail, action, ...children) {
  const title = box("", make("h3", { className: "lamp" }, name), detail);
  const edit = canEdit() && iconButton("edit", `Edit ${name}`, () => editThing(topKey, name));
  return make("article", { className: "card" }, box("bar", title, action, edit), ...children);
}

/** @param {Outline["outputs"][number]} output @returns {StatusCard} */
export function outputCard({ name, type, bus, pixels }) {
  const [rate, load, amps] = [make("dd"), make("dd"), make("dd")];
  const figures = Object.entries({ Refresh: rate, "Bus load": load, Current: amps }).map(([label, value]) =>
    make("div", {}, make("dt", { className: "overline" }, label), value),
  );
  const [problem, remark] = [make("p", { className: "problem" }), make("p", { className: "remark" })];
  const findings = make("div", { className: "findings", role: "status" });
  const examineButton =
    canEdit() &&
    !session.outline.simulated &&
    button(
      "Examine",
      async () => {
        fill(findings, note("Examining…"));
        fill(findings, (await examine(name, type)).parts);
      },
      { className: "small", ariaLabel: `Examine ${name}` },
    );
  const element = card(
    "outputs",
    name,
    note(`${type} · ${bus} · ${count(pixels, "pixel")}`),
    examineButton,
    problem,
    make("dl", { className: "figures" }, figures),
    remark,
    findings,
  );
  return {
    element,
    update({ outputs }) {
      if (!Object.hasOwn(outputs, name)) return;
      const status = outputs[name];
      element.dataset.health = status.healthy ? "good" : "bad";
      write(problem, status.problem ?? "");
      write(remark, status.released ? "Released: nothing is sent while it is dark" : limitText(status.limited));
      write(rate, `${Math.round(status.refreshRate)} Hz`);
      write(load, percent(status.load));
      write(amps, status.amps === null ? "–" : current(status.amps));
    },
  };
}

/** @param {string} name @returns {StatusCard} */
export function supplyCard(name) {
  const [detail, remark] = [note(), make("p", { className: "remark" })];
  const bar = make("progress", { ariaLabel: `Load of ${name}` });
  return {
    element: card("supplies", name, detail, false, bar, remark),
    update({ supplies }) {
      if (!Object.hasOwn(supplies, name)) return;
      const { amps, maxAmps, limited, outputs } = supplies[name];
      write(detail, `${current(amps)} of ${current(maxAmps)} · ${outputs.join(", ")}`);
      write(remark, limitText(limited));
      bar.value = amps / maxAmps;
    },
  };
}

/** @param {string} name @returns {StatusCard} */
export function inputCard(name) {
  const [detail, remark, senderList] = [note(), make("p", { className: "remark" }), box("rows")];
  const element = card("inputs", name, detail, false, remark, senderList);
  /** @type {string[][]} */
  let shown = [];
  return {
    element,
    update({ inputs }) {
      if (!Object.hasOwn(inputs, name)) return;
      const { signal, held, protocol, packets, malformed, reason, dropped, senders } = inputs[name];
      const losses = Object.entries({ malformed, ...dropped })
        .filter(([, number]) => number > 0)
        .map(([why, number]) => `${number} ${why}`);
      element.dataset.health = signal ? "good" : "idle";
      write(
        detail,
        [protocol, signal ? "receiving" : held ? "holding its picture" : "no signal", count(packets, "packet"), ...losses].join(" · "),
      );
      write(remark, reason ?? "");
      const lines = senders.map((sender) => [
        sender.name ? `${sender.name} (${sender.address})` : sender.address,
        [sender.sends, sender.age >= 2 && `${Math.round(sender.age)} s ago`, sender.reason].filter(Boolean).join(" · "),
      ]);
      if (!same(lines, shown))
        fill(
          senderList,
          (shown = lines).map(([title, text]) => caption(title, text)),
        );
    },
  };
}
