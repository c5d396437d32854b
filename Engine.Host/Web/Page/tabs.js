// The tabs, with the arrow keys that people expect of them. The address remembers the open one.
import { find } from "./dom.js";

const panels = [...document.querySelectorAll("[role=tabpanel]")].map((panel) => panel.id);

/** @param {string} panel */
const tabOf = (panel) => find(`${panel}-tab`, HTMLButtonElement);

/** @param {string} chosen */
export function selectTab(chosen) {
  for (const panel of panels) {
    tabOf(panel).ariaSelected = String(panel === chosen);
    tabOf(panel).tabIndex = panel === chosen ? 0 : -1;
    find(panel, HTMLElement).hidden = panel !== chosen;
  }
  history.replaceState(null, "", `#/${chosen}`);
  find(chosen, HTMLElement).dispatchEvent(new Event("opened"));
}

export function startTabs() {
  panels.forEach((panel, index) => {
    tabOf(panel).onclick = () => selectTab(panel);
    tabOf(panel).onkeydown = (event) => {
      const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % panels.length, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      const target = panels.at(next) ?? panel;
      selectTab(target);
      tabOf(target).focus();
    };
  });
  selectTab(panels.find((panel) => location.hash === `#/${panel}`) ?? panels[0]);
}
