// Each output's health and figures, and whatever else is wrong.
import { ask } from "./api.js";
import { find, make, messageOf, write } from "./dom.js";
import { faultGrid } from "./fault-grid.js";
import { count, current, percent } from "./format.js";
import { onOutline, onStatus } from "./session.js";

export function startOutputs() {
  /** @type {ReturnType<typeof card>[]} */
  let cards = [];
  let shownNotices = "";

  onOutline(({ outputs, simulated }) => {
    cards = outputs.map((output) => card(output, simulated));
    find("output-list", HTMLElement).replaceChildren(...cards.map(({ element }) => element));
  });
  onStatus(({ outputs, inputs, notices }) => {
    write("inputs", Object.entries(inputs).map(([name, input]) => describeInput(name, input)).join("\n"));
    for (const { name, update } of cards) if (Object.hasOwn(outputs, name)) update(outputs[name]);
    const lines = notices.map(({ subject, problem }) => `${subject}: ${problem}`);
    if (lines.join() === shownNotices) return;
    shownNotices = lines.join();
    find("notices", HTMLElement).replaceChildren(...lines.map((line) => make("li", {}, make("p", {}, line))));
  });
}

/** @param {string} name @param {Status["inputs"][string]} input */
const describeInput = (name, { signal, packets, malformed }) =>
  `Input ${name}: ${signal ? "receiving" : "no signal"} · ${count(packets, "packet")}, ${malformed} malformed`;

/** @param {Outline["outputs"][number]} output @param {boolean} simulated */
function card({ name, type, bus, pixels }, simulated) {
  const [rate, load, amps] = [make("dd"), make("dd"), make("dd")];
  const figures = Object.entries({ Refresh: rate, "Bus load": load, Current: amps })
    .map(([label, value]) => make("div", {}, make("dt", { className: "overline" }, label), value));
  const problem = make("p", { className: "problem" });
  const findings = make("div", { className: "findings", role: "status" });
  const examine = make("button", { hidden: simulated, ariaLabel: `Examine ${name}` }, "Examine");
  examine.onclick = async () => {
    findings.replaceChildren(make("p", { className: "quiet" }, "Examining…"));
    findings.replaceChildren(...(await examination(name, type)));
  };
  const title = make("div", {},
    make("h2", { className: "lamp" }, name), make("p", { className: "quiet" }, `${type} · ${bus} · ${count(pixels, "pixel")}`));
  const element = make("article", { className: "card" },
    make("div", { className: "bar" }, title, examine), problem, make("dl", { className: "figures" }, ...figures), findings);

  /** @param {OutputStatus} status */
  function update(status) {
    element.dataset.health = status.healthy ? "good" : "bad";
    write(problem, status.problem ?? "");
    write(rate, `${Math.round(status.refreshRate)} Hz`);
    write(load, percent(status.load));
    write(amps, status.amps === null ? "–" : current(status.amps));
  }
  return { name, element, update };
}

/** @param {string} name @param {string} type */
async function examination(name, type) {
  try {
    /** @type {{findings: Finding[]}} */
    const { findings } = await ask("POST", "examine", { name });
    const others = findings.filter(({ sw }) => sw === null);
    // Another finding alone may mean that the LEDs could not be tested, and a clean grid would then mislead.
    const areLedsKnown = type === "tm2675" && (others.length === 0 || others.length < findings.length);
    return [
      ...(areLedsKnown ? faultGrid(findings) : []),
      ...others.map(({ message }) => make("p", { className: "problem" }, message)),
      ...(findings.length > 0 ? [] : [make("p", { className: "quiet" }, "Nothing wrong was found.")]),
    ];
  } catch (error) {
    return [make("p", { className: "problem" }, messageOf(error))];
  }
}
