// The controls of a scene's layers. They follow the playing scene until someone turns to them.
import { ask } from "./api.js";
import { controlRow } from "./control.js";
import { find, make, messageOf, toast, write } from "./dom.js";
import { onOutline, onStatus, steer } from "./session.js";

const panel = find("adjust", HTMLElement);
const picker = find("adjusted", HTMLSelectElement);

export function startLayers() {
  const audition = find("audition", HTMLButtonElement);
  let isPinned = false;
  /** @type {string | null} */
  let showing = null;

  function follow() {
    if (!isPinned && [...picker.options].some((option) => option.value === showing)) picker.value = showing ?? "";
    load();
  }

  for (const event of ["focusin", "input"]) panel.addEventListener(event, () => (isPinned = true));
  panel.addEventListener("opened", () => {
    isPinned = false;
    follow();
  });
  picker.onchange = load;
  audition.onclick = () => steer("play", { name: picker.value });
  find("copy", HTMLButtonElement).onclick = copy;
  onOutline(({ scenes }) => {
    const before = picker.value;
    picker.replaceChildren(...scenes.map((name) => make("option", { value: name, selected: name === before }, name)));
    load();
  });
  onStatus(({ playing, scene }) => {
    audition.disabled = picker.length === 0 || playing === picker.value;
    if (scene === showing) return;
    showing = scene;
    if (!isPinned) follow();
  });
}

async function load() {
  const scene = picker.value;
  if (panel.hidden || picker.length === 0) return;
  try {
    /** @type {SceneControls} */
    const { layers, yaml } = await ask("GET", `layers?scene=${encodeURIComponent(scene)}`);
    if (scene !== picker.value) return;
    find("layers", HTMLElement).replaceChildren(...layers.map((layer, index) => card(scene, layer, index)));
    write("yaml", yaml);
  } catch (error) {
    toast(messageOf(error));
  }
}

/** @param {string} scene @param {SceneControls["layers"][number]} layer @param {number} index */
function card(scene, { effect, help, controls }, index) {
  const rows = controls.map((control, position) => ({
    isTucked: control.common && control.value === null && control.parameter.name !== "opacity",
    row: controlRow(control, `layer-${index}-${control.parameter.name}`, async (value) => {
      /** @type {SceneControls} */
      const changed = await ask("POST", "layers", { scene, layer: index + 1, parameter: control.parameter.name, value });
      write("yaml", changed.yaml);
      return changed.layers[index].controls[position];
    }),
  }));
  /** @param {boolean} tucked */
  const those = (tucked) => rows.filter(({ isTucked }) => isTucked === tucked).map(({ row }) => row);
  return make("article", { className: "card" },
    make("div", {}, make("h2", {}, `${index + 1} · ${effect}`), make("p", { className: "quiet" }, help)),
    make("div", {}, ...those(false), make("details", {}, make("summary", {}, "Target, blend, timing and more"), ...those(true))));
}

async function copy() {
  const yaml = find("yaml", HTMLElement);
  const done = "Copied. Paste it under scenes: in the show file.";
  try {
    await navigator.clipboard.writeText(yaml.textContent ?? "");
    toast(done);
  } catch {
    // Browsers offer the clipboard only to localhost and HTTPS.
    find("yaml-details", HTMLDetailsElement).open = true;
    getSelection()?.selectAllChildren(yaml);
    yaml.scrollIntoView({ block: "nearest" });
    toast(document.execCommand("copy") ? done : "The YAML is selected: copy it now.");
  }
}
