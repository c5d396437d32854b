// The steps that describe the lights: their chip, where they are connected, and their shape. The last one saves the show.
import { field, sectionForm } from "../forms/form.js";
import { select } from "../forms/scalars.js";
import { importRow, restoreRow } from "../more/archives.js";
import { ask } from "../shell/api.js";
import { box, fill, make } from "../shell/dom.js";
import { labelOf } from "../shell/format.js";
import { button, chip, heading, note, row } from "../shell/parts.js";
import { schemaAt, thingSchema, topLevelKey, variantOf, variantsOf } from "../show/declarations.js";
import { freeName, save, saved, setting } from "../show/edits.js";
import { isNewShow } from "../show/session.js";
import { get, namesIn, withKey } from "../show/values.js";
import { headerPicture, shapePicture } from "./pictures.js";

/** @type {Record<string, Mapping>} */
const usualShapes = { strip: { pixels: 60 }, matrix: { width: 16, height: 16, serpentine: true }, ring: { pixels: 24 } };

// What a phone charger gives. A first frame of white must not ask more of a supply that nobody has named yet.
const cautiousCurrent = "2A";

/** @param {Wizard} wizard @param {string} name */
export const outputKey = ({ output }, name) => variantOf(thingSchema("outputs"), output)?.keys.find((key) => key.name === name);

/** @param {Wizard} wizard */
function busKind(wizard) {
  const device = outputKey(wizard, "device");
  return device && (schemaAt(device.schema).scalar.words.some((word) => word.includes("i2c")) ? "i2c" : "spi");
}

/** @param {Wizard} wizard @param {string} name @param {string} [label] */
function outputField(wizard, name, label = name) {
  const key = outputKey(wizard, name);
  /** @param {Value | undefined} value */
  const change = (value) => (wizard.output = withKey(wizard.output, name, value));
  return key && field({ ...key, name: label }, { key, label, value: get(wizard.output, name), change });
}

/** @param {string} label @param {() => unknown} action */
export const nextButton = (label, action) => button(label, action, { className: "primary large" });

/** @param {Wizard} wizard */
export function askForChip(wizard) {
  /** @param {string} kind */
  const rows = (kind) =>
    box(
      "rows",
      variantsOf(thingSchema("outputs"))
        .filter(({ key }) => key === kind)
        .map(({ key, name, help }) =>
          row(kind === "chip" ? name.toUpperCase() : name, help, () => {
            wizard.output = { [key]: name };
            wizard.next();
          }),
        ),
    );
  wizard.show(
    isNewShow() ? "Welcome. Which lights do you have?" : "Which lights are you adding?",
    "The chip's name is on the reel or the packet. Most addressable strips and panels are WS2812B.",
    rows("chip"),
    heading("Over the network"),
    rows("protocol"),
    isNewShow() && [heading("Or bring a show"), box("rows", restoreRow(), importRow())],
  );
}

/** @param {Wizard} wizard */
export function askForConnection(wizard) {
  const kind = busKind(wizard);
  if (!kind && !outputKey(wizard, "host")) return false;
  if (!kind) {
    return wizard.show(
      "Where is the controller?",
      "Its name or address on the network, such as wled.local or 192.168.1.50.",
      box("card", outputField(wizard, "host"), outputField(wizard, "universe")),
      nextButton("Next", wizard.next),
    );
  }
  const content = box("fields");
  wizard.show("Where are they connected?", "Switch the power off while you wire them.", content, nextButton("Next", wizard.next));
  return wizard.attempt(async () => {
    /** @type {Board} */
    const board = await ask("GET", "board");
    const buses = board.connections.filter((each) => each.kind === kind);
    const lanes = board.connections.filter((each) => each.kind === "lane" && !each.usedBy && outputKey(wizard, "pin"));

    /** @param {Connection} chosen */
    function choose(chosen) {
      const [key, other] = chosen.device === null ? ["pin", "device"] : ["device", "pin"];
      wizard.output = withKey(withKey(wizard.output, other), key, chosen.device ?? chosen.wires[0].gpio);
      const laneList = select(
        "GPIO",
        lanes.map(({ name }) => name),
        chosen.device === null ? chosen.name : "",
        (name) => choose(lanes.find((lane) => lane.name === name) ?? chosen),
      );
      fill(
        content,
        box(
          "chips",
          buses.map((bus) => chip(bus.usedBy ? `${bus.name}: ${bus.usedBy}` : bus.name, bus === chosen, () => choose(bus))),
        ),
        wiringCard(board, chosen),
        lanes.length > 0 && box("field", make("span", { className: "label" }, "Or, on a Pi 5"), laneList),
      );
    }
    choose(buses.find(({ usedBy }) => !usedBy || kind === "i2c") ?? lanes[0] ?? buses[0]);
  });
}

/** @param {Board} board @param {Connection} connection */
function wiringCard({ pins, model }, { kind, wires, configLine }) {
  const signals = wires.flatMap(({ gpio, signal }) =>
    pins.filter((pin) => pin.gpio === gpio).map((pin) => ({ pin, mark: "data", to: kind === "i2c" ? signal : "DIN, the data input" })),
  );
  const [ground] = pins
    .filter(({ name }) => name === "ground")
    .sort((a, b) => Math.abs(a.number - signals[0].pin.number) - Math.abs(b.number - signals[0].pin.number));
  const all = [...signals, { pin: ground, mark: "ground", to: "GND" }];
  return box(
    "card",
    make("span", { className: "overline" }, model || "Raspberry Pi"),
    headerPicture(pins, new Map(all.map(({ pin, mark }) => [pin.number, mark]))),
    make(
      "ul",
      { className: "legend" },
      all.map(({ pin, mark, to }) => make("li", { className: mark }, make("strong", {}, `Pin ${pin.number}`), ` (${pin.name}) to ${to}`)),
    ),
    note(
      "Give the lights a power supply of their own, and join its ground to the Pi's. ",
      kind !== "i2c" && "Lights of 5 V or more need a level shifter on the data line. ",
      configLine && `config.txt needs ${configLine}.`,
    ),
  );
}

/** @param {Wizard} wizard */
export function askForShape(wizard) {
  const isChip = get(wizard.output, "chip") !== undefined;
  if (isChip) wizard.output = { "max-current": cautiousCurrent, ...wizard.output };
  const supply = isChip && box("card", outputField(wizard, "max-current", "power supply"));
  /** @type {Value | undefined} */
  let fixture;
  const saveButton = nextButton("Light up", async () => (await wizard.attempt(() => saveOutput(wizard, fixture))) && wizard.next());
  if (busKind(wizard) === "i2c") {
    return wizard.show(
      "What is on the chip?",
      "Write w for LEDs of one colour, or rgb where three outputs make a pixel.",
      box("card", outputField(wizard, "order"), outputField(wizard, "pixels")),
      supply,
      saveButton,
    );
  }

  const shapeKeys = thingSchema("fixtures").keys.filter(({ group }) => group === "shape");
  const content = box("fields");
  const slot = { key: topLevelKey("fixtures"), label: "" };

  /** @param {string} shape */
  function choose(shape) {
    const key = shapeKeys.find(({ name }) => name === shape);
    // The test asks how a matrix is wired; here only its size matters.
    const sizeKeys = key && schemaAt(key.schema).keys.filter(({ name }) => ["pixels", "width", "height"].includes(name));
    fixture = key ? { [shape]: usualShapes[shape] } : { tree: { strands: 8, "pixels-per-strand": 25 } };
    fill(
      content,
      box(
        "choices four",
        [...Object.keys(usualShapes), "other"].map((each) =>
          button([shapePicture(each), labelOf(each)], () => choose(each), { className: "choice", ariaPressed: String(each === shape) }),
        ),
      ),
      box(
        "card",
        sizeKeys
          ? sectionForm(sizeKeys, {
              ...slot,
              isCompact: true,
              value: get(fixture, shape),
              change: (size) => (fixture = withKey({}, shape, size)),
            })
          : sectionForm(shapeKeys, { ...slot, value: fixture, change: (value) => (fixture = value) }),
      ),
    );
  }
  choose("strip");
  return wizard.show("What shape are they?", "A guess is enough: the lights will help you to correct it.", content, supply, saveButton);
}

/** @param {Wizard} wizard @param {Value | undefined} fixture */
async function saveOutput(wizard, fixture) {
  const name = freeName("outputs", "lights");
  const [shape] = namesIn(fixture);
  const { "max-current": limit, ...wiring } = wizard.output;
  await save([
    ...setting(["outputs", name], withKey(wiring, "max-current", limit)),
    ...(shape ? setting(["fixtures", freeName("fixtures", shape)], withKey({ output: name }, shape, get(fixture, shape))) : []),
    ...(namesIn(saved("scenes")).length === 0 ? setting(["scenes", "rainbow"], { layers: [{ effect: "rainbow" }] }) : []),
  ]);
  wizard.name = name;
}
