// The controls of single values, by their declared type. A field takes whatever a show file may say there.
import { upload } from "../shell/api.js";
import { confirmed } from "../shell/dialogs.js";
import { box, fill, make, styled } from "../shell/dom.js";
import { iconButton } from "../shell/parts.js";
import { listAssets, pickFiles, routeOf, writtenIn } from "../show/assets.js";
import { namesFor } from "../show/declarations.js";
import { asText, fromText, sameWord } from "../show/values.js";
import { hexOf } from "./colours.js";
import { scaleOf } from "./scale.js";

const assetKinds = ["image", "sequence", "music", "layout", "font", "palette"];
let lists = 0;

/** @param {Scalar} scalar @param {Slot} slot @returns {HTMLElement[]} */
export function scalarControls(scalar, slot) {
  const { type, words, min, max } = scalar;
  const text = asText(slot.value);
  const kind = assetKinds.find((each) => new RegExp(`\\b${each}`, "i").test(`${slot.key.name} ${slot.effect ?? ""} ${slot.key.help}`));
  if (type === "switch") return [toggle(slot)];
  if (type === "choice") return [wordList(words, slot)];
  if (scalar.nameOf !== null) return [wordList([...namesFor(scalar), ...words], slot)];
  if (type === "color") return [colour(slot)];
  if (type === "time of day") return [timeOfDay(words, slot)];
  if (kind && (type === "file" || slot.key.name === kind)) return [assetList(kind, words, slot)];
  if (min !== null && max !== null && (slot.isAdjustable || type === "fraction")) return slider(scalar, slot);
  if (slot.key.name === "code" || text.includes("\n")) return [codeArea(slot)];
  return textField(scalar, slot);
}

/** @param {string} label @param {string[]} words @param {string} chosen @param {(word: string) => void} change */
export function select(label, words, chosen, change) {
  const all = words.some((word) => sameWord(word, chosen)) ? words : [chosen, ...words];
  const options = all.map((word) => make("option", { value: word, selected: sameWord(word, chosen) }, word || "–"));
  const element = make("select", { ariaLabel: label }, options);
  element.onchange = () => change(element.value);
  return element;
}

/** @param {Scalar} scalar @param {Slot} slot @returns {[HTMLInputElement, ...HTMLElement[]]} */
export function textField({ type, words, min, unit }, { label, key, value, change, isCompact }) {
  const placeholder = key.default ?? unit ?? (type === "time" ? "as in 30s" : "");
  const element = make("input", {
    type: "text",
    ariaLabel: label,
    value: asText(value),
    placeholder,
    spellcheck: false,
    autocapitalize: "off",
  });
  if (type === "integer" && (min ?? -1) >= 0 && words.length === 0) element.inputMode = "numeric";
  // The lights follow a layer's text letter by letter. Half a number would only be an error.
  const isProse = type === "text" && isCompact;
  element[isProse ? "oninput" : "onchange"] = () =>
    change(element.value.trim() === "" ? undefined : fromText(isProse ? element.value : element.value.trim()));
  if (words.length === 0) return [element];
  const suggestions = make(
    "datalist",
    { id: `words-${++lists}` },
    words.map((word) => make("option", { value: word })),
  );
  element.setAttribute("list", suggestions.id);
  return [element, suggestions];
}

/** Fills a slider's track up to its thumb. @param {HTMLInputElement} range */
export const showLevel = (range) =>
  styled(range, { level: (range.valueAsNumber - Number(range.min)) / (Number(range.max) - Number(range.min)) });

/** @param {string[]} words @param {Slot} slot */
const wordList = (words, { label, key, value, change }) =>
  select(label, key.default === null && !key.required ? ["", ...words] : words, asText(value ?? key.default ?? ""), (word) =>
    change(word === "" ? undefined : fromText(word)),
  );

/** @param {Slot} slot */
function toggle({ label, key, value, change }) {
  const checked = /^(true|on|yes)$/i.test(asText(value ?? key.default ?? ""));
  const element = make("input", { type: "checkbox", role: "switch", ariaLabel: label, checked });
  element.onchange = () => change(element.checked);
  return element;
}

/** @param {Scalar} scalar @param {Slot} slot */
function slider(scalar, slot) {
  const scale = scaleOf(scalar);
  const range = make("input", { type: "range", className: "wide", ariaLabel: slot.label, min: "0", max: String(scale.steps) });
  /** @param {Value | undefined} value */
  function place(value) {
    const text = asText(value ?? slot.key.default ?? "");
    range.valueAsNumber = scale.stepOf(parseFloat(text.replace(",", ".")) / (text.endsWith("%") ? 100 : 1) || 0);
    range.ariaValueText = text;
    showLevel(range);
  }
  const [field] = textField(scalar, {
    ...slot,
    label: `${slot.label} as text`,
    change(value) {
      place(value);
      slot.change(value);
    },
  });
  field.className = "figure";
  range.oninput = () => {
    field.value = scale.textAt(range.valueAsNumber);
    range.ariaValueText = field.value;
    showLevel(range);
    slot.change(fromText(field.value));
  };
  place(slot.value);
  return [field, range];
}

/** @param {Slot} slot */
function colour(slot) {
  const well = make("input", { type: "color", ariaLabel: slot.label, value: hexOf(asText(slot.value ?? slot.key.default ?? "")) });
  /** @type {Scalar} */
  const words = { type: "color", words: [], min: null, max: null, unit: null, nameOf: null };
  const [field] = textField(words, {
    ...slot,
    label: `${slot.label} as text`,
    change(value) {
      well.value = hexOf(asText(value ?? slot.key.default ?? ""));
      slot.change(value);
    },
  });
  well.oninput = () => slot.change((field.value = well.value));
  return box("pair", well, field);
}

/** A time on the clock, or one of the sun's with an offset. @param {string[]} events @param {Slot} slot */
function timeOfDay(events, { label, value, change }) {
  const event = events.find((word) => asText(value).toLowerCase().startsWith(word));
  const clock = make("input", { type: "time", ariaLabel: `${label} time`, value: event ? "" : asText(value).padStart(5, "0") });
  const offset = make("input", {
    type: "text",
    ariaLabel: `${label} offset`,
    placeholder: "-30m",
    value: event ? asText(value).slice(event.length) : "",
  });
  const kind = select(label, ["clock", ...events], event ?? "clock", update);
  function update() {
    const shift = offset.value.trim().replace(/^(?=\d)/, "+");
    change(kind.value === "clock" ? clock.value || undefined : kind.value + shift);
    show();
  }
  function show() {
    clock.hidden = kind.value !== "clock";
    offset.hidden = !clock.hidden;
  }
  clock.onchange = offset.onchange = update;
  show();
  return box("pair wide", kind, clock, offset);
}

/** @param {Slot} slot */
function codeArea({ label, value, change }) {
  const area = make("textarea", {
    className: "wide code",
    ariaLabel: label,
    value: asText(value),
    rows: 6,
    spellcheck: false,
    autocapitalize: "off",
  });
  area.oninput = () => change(area.value);
  return area;
}

/** @param {string} kind @param {string[]} words @param {Slot} slot */
function assetList(kind, words, slot) {
  const element = box("pair", wordList(words, slot));
  /** @param {Value | undefined} value */
  async function draw(value) {
    const assets = await listAssets();
    const paths = assets.filter((asset) => asset.kind === kind).map(({ path }) => writtenIn(path, slot.origin));
    fill(
      element,
      wordList([...words, ...paths], { ...slot, value }),
      iconButton("upload", `Upload ${kind}`, async () => {
        const [file] = await pickFiles();
        const isThere = assets.some(({ path }) => sameWord(path, file?.name ?? ""));
        if (!file || (isThere && !(await confirmed(`Replace ${file.name}?`, "A file of that name is there already.", "Replace")))) return;
        const path = writtenIn((await upload("PUT", routeOf(file.name), file)).path, slot.origin);
        slot.change(path);
        await draw(path);
      }),
    );
  }
  draw(slot.value);
  return element;
}
