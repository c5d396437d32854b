// Puts the page together, and looks after its header.
import { startEditor } from "./editor.js";
import { find, write } from "./dom.js";
import { count } from "./format.js";
import { startLayers } from "./layers.js";
import { startOutputs } from "./outputs.js";
import { startPatterns } from "./patterns.js";
import { startPreview } from "./preview.js";
import { startProgrammes } from "./programmes.js";
import { follow, onOutline, onStatus } from "./session.js";
import { selectTab, startTabs } from "./tabs.js";
import { startTransport } from "./transport.js";

const health = find("health", HTMLButtonElement);

/** @param {boolean} isGood @param {string} text */
function showHealth(isGood, text) {
  health.dataset.health = isGood ? "good" : "bad";
  write("health-text", text);
}

health.onclick = () => {
  selectTab("outputs");
  // On a phone it lies below the preview.
  find("outputs", HTMLElement).scrollIntoView({ block: "nearest" });
};
onOutline((outline) => {
  write("name", outline.name);
  document.title = `${outline.name} · Cascade`;
  find("simulated", HTMLElement).hidden = !outline.simulated;
});
onStatus((status) => {
  const problems = status.notices.length + Object.values(status.outputs).filter((output) => !output.healthy).length;
  showHealth(problems === 0, problems === 0 ? "All well" : count(problems, "problem"));
});

startTransport();
startProgrammes();
startLayers();
startOutputs();
startPatterns();
startEditor();
startPreview();
startTabs();
follow((isConnected) => {
  document.body.classList.toggle("offline", !isConnected);
  if (!isConnected) showHealth(false, "No connection");
});
