// Palettes as swatches, and an editor for one's own.
import { ask, upload } from "../shell/api.js";
import { askForName, openSheet } from "../shell/dialogs.js";
import { box, fill, make, styled } from "../shell/dom.js";
import { icon } from "../shell/icons.js";
import { button, heading, iconButton, toast } from "../shell/parts.js";
import { listAssets, routeOf, stemOf, writtenIn } from "../show/assets.js";
import { asList, asText, sameWord } from "../show/values.js";
import { gradientOf, hexOf } from "./colours.js";

// How many colours of a swatch the editor starts from.
const startingColours = 4;

/** @type {Promise<PaletteSwatch[]> | null} */
let known = null;

/** @returns {Promise<PaletteSwatch[]>} */
function readPalettes() {
  // Without them a palette is still chosen by its colours.
  known = ask("GET", "palettes").catch(() => []);
  return known;
}

/** @param {string[]} colours */
const strip = (colours) => styled(make("span", { className: "gradient" }), { colours: gradientOf(colours) });

/** @param {Slot} slot */
export function paletteControls(slot) {
  let { value } = slot;
  const opener = button("", async () => openPicker(await readPalettes(), { ...slot, value, change }), { className: "wide swatch" });

  /** @param {Value | undefined} next */
  function change(next) {
    slot.change((value = next));
    draw();
  }

  async function draw() {
    const name = Array.isArray(value) ? "Your own" : stemOf(asText(value ?? slot.key.default ?? "")) || "Your own";
    opener.ariaLabel = `${slot.label}: ${name}`;
    fill(opener, strip(coloursOf(await (known ?? readPalettes()), { ...slot, value })), make("span", {}, name));
  }
  draw();
  return [opener];
}

/** @param {PaletteSwatch} palette @param {Slot} slot */
const valueFor = ({ name, isFile }, { origin }) => (isFile ? writtenIn(name, origin) : name);

/** @param {PaletteSwatch[]} palettes @param {Slot} slot */
function coloursOf(palettes, slot) {
  const fallback = slot.key.default ?? "";
  const value = slot.value ?? (fallback.startsWith("[") ? (fallback.match(/[#\w]+/g) ?? []) : fallback);
  return (
    palettes.find((each) => sameWord(valueFor(each, slot), asText(value)))?.colours ?? asList(value).map((each) => hexOf(asText(each)))
  );
}

/** @param {PaletteSwatch[]} palettes @param {Slot} slot */
function openPicker(palettes, slot) {
  const own = box("own-palette");
  const swatches = box("swatches");
  let { value } = slot;

  /** @param {Value} next */
  function choose(next) {
    slot.change((value = next));
    drawSwatches();
    drawEditor();
  }

  function drawSwatches() {
    fill(
      swatches,
      palettes.map((palette) =>
        button([strip(palette.colours), make("span", {}, stemOf(palette.name))], () => choose(valueFor(palette, slot)), {
          className: "swatch",
          title: palette.help,
          ariaPressed: String(sameWord(valueFor(palette, slot), asText(value ?? slot.key.default ?? ""))),
        }),
      ),
    );
  }

  function drawEditor() {
    const colours = coloursOf(palettes, { ...slot, value });
    if (!Array.isArray(value)) {
      const picks = Array.from(
        { length: startingColours },
        (_, i) => colours[Math.round((i * (colours.length - 1)) / (startingColours - 1))],
      );
      return fill(
        own,
        button([icon("edit"), "Make your own"], () => choose(picks)),
      );
    }
    let stops = value;
    const preview = box("swatch", strip(colours));
    fill(
      own,
      preview,
      box(
        "stops",
        stops.map((_, index) => {
          const well = make("input", { type: "color", ariaLabel: `Colour ${index + 1}`, value: colours[index] });
          well.oninput = () => {
            stops = stops.with(index, well.value);
            slot.change((value = stops));
            fill(preview, strip(coloursOf(palettes, { ...slot, value })));
          };
          return box(
            "stop",
            well,
            iconButton("close", `Remove colour ${index + 1}`, () => choose(stops.toSpliced(index, 1)), { disabled: stops.length === 1 }),
          );
        }),
        iconButton("add", "Add a colour", () => choose([...stops, stops[0]])),
      ),
      box(
        "answers",
        button("Reverse", () => choose(stops.toReversed())),
        button("Keep as a palette", () =>
          askForName("Name this palette", "mine", "Keep", async (name) => {
            const path = await storePalette(name, coloursOf(palettes, { ...slot, value }));
            palettes = await readPalettes();
            choose(writtenIn(path, slot.origin));
            toast(`Kept as ${path}`);
          }),
        ),
      ),
    );
  }

  drawSwatches();
  drawEditor();
  const sheet = openSheet(
    "Palette",
    [own, heading("Palettes"), swatches],
    button("Done", () => sheet.close(), { className: "primary" }),
  );
}

/** As a GIMP palette, which other programs read too. @param {string} name @param {string[]} colours */
async function storePalette(name, colours) {
  const path = `palettes/${name}.gpl`;
  if ((await listAssets()).some((asset) => sameWord(asset.path, path))) throw new Error(`The name ${name} is taken. Choose another.`);
  const lines = colours.map((hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)).join(" "));
  await upload("PUT", routeOf(path), new Blob([`GIMP Palette\nName: ${name}\n#\n${lines.join("\n")}\n`]));
  return path;
}
