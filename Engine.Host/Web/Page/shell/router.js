// Shows the view that the address names, as in #/scene/dusk, and marks its tab.
import { fill, find, make } from "./dom.js";
import { icon, isIcon } from "./icons.js";

const main = find("view", HTMLElement);
const nav = find("sections", HTMLElement);

/** @type {{hash: string, ended: AbortController, context: ViewContext} | null} */
let current = null;

/** @param {string} route @param {string} [argument] */
const hashOf = (route, argument) => (argument === undefined ? `#/${route}` : `#/${route}/${encodeURIComponent(argument)}`);

/** @param {string} route @param {string} [argument] */
export function go(route, argument) {
  location.hash = hashOf(route, argument);
}

/** For a view whose subject has been renamed. It stays as it is. @param {string} route @param {string} argument */
export function correctAddress(route, argument) {
  if (!current || current.hash === hashOf(route, argument)) return;
  current.hash = hashOf(route, argument);
  history.replaceState(null, "", current.hash);
}

export const currentView = () => current?.context;

/** @param {Route[]} routes The first is for any address that is not known. */
export function startRouter(routes) {
  const tabs = routes.filter(({ tab }) => tab).map(({ name, tab }) => make("a", { href: `#/${name}` }, isIcon(name) && icon(name), tab));
  fill(nav, tabs);

  async function navigate() {
    const { hash } = location;
    if (current?.context.isUnsaved()) {
      // The address follows only once the view has agreed.
      history.replaceState(null, "", current.hash);
      if (!(await current.context.askToLeave())) return;
      history.replaceState(null, "", hash);
    }
    const [, name, argument] = hash.split("/");
    const route = routes.find((each) => each.name === name) ?? routes[0];
    for (const tab of tabs) tab.ariaCurrent = tab.hash === `#/${route.under ?? route.name}` ? "page" : null;
    show(route, argument === undefined ? null : decodeURIComponent(argument));
  }

  addEventListener("hashchange", navigate);
  addEventListener("beforeunload", (event) => current?.context.isUnsaved() && event.preventDefault());
  addEventListener("pagehide", (event) => event.persisted || current?.ended.abort());
  navigate();
}

/** @param {Route} route @param {string | null} argument */
function show(route, argument) {
  const isFirst = current === null;
  current?.ended.abort();
  const ended = new AbortController();
  const element = make("div", { className: "view" });
  /** @type {ViewContext} */
  const context = { element, argument, signal: ended.signal, isUnsaved: () => false, askToLeave: async () => true, history: null };
  current = { hash: location.hash, ended, context };
  document.body.dataset.view = route.name;
  main.querySelector(".view")?.remove();
  main.append(element);
  for (const scroller of [main, document.documentElement]) scroller.scrollTop = 0;
  if (!isFirst) main.focus({ preventScroll: true });
  route.view(context);
  dispatchEvent(new Event("historychange"));
}
