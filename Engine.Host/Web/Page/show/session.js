// Keeps up with the running show, and tells the parts of the page.
import { ask } from "../shell/api.js";
import { showError } from "../shell/dialogs.js";
import { get, same } from "./values.js";

const interval = 500;
const events = new EventTarget();

/** The newest answers, once connect has resolved. With the steering token there is no document, declaration or catalogue. */
export const session = /** @type {Session} */ ({ isConnected: false });

let orders = 0;

export const canEdit = () => session.outline.access === "full";

/** At the first start there is no show file yet. */
export const isNewShow = () => canEdit() && session.document.faults.length === 0 && get(session.document.show, "outputs") === undefined;

/** @param {string} type @param {() => unknown} listener @param {AbortSignal} [signal] */
function subscribe(type, listener, signal) {
  events.addEventListener(type, listener, signal && { signal });
  listener();
}

/** Calls the listener now, and twice a second. @param {(status: Status) => unknown} listener @param {AbortSignal} [signal] */
export const onStatus = (listener, signal) => subscribe("status", () => listener(session.status), signal);

/**
 * Calls the listener now, and whenever the outline or the document changes.
 * @param {() => unknown} listener @param {AbortSignal} [signal]
 */
export const onShow = (listener, signal) => subscribe("show", listener, signal);

/** Calls the listener now, and whenever the show has been loaded again. @param {() => unknown} listener @param {AbortSignal} [signal] */
export const onLoad = (listener, signal) => subscribe("load", listener, signal);

/** Sends an order that is answered by the new status. @param {string} route @param {object} [body] */
export async function steer(route, body) {
  const status = await ask("POST", route, body);
  orders++;
  await adopt(status);
}

/** Resolves once the page knows what the show is now. @param {boolean} [isChanged] Whether its files may have changed without a load. */
export async function refresh(isChanged = false) {
  const before = isChanged ? ++orders : orders;
  const status = await ask("GET", "status");
  // An answer that an order has overtaken is stale.
  if (orders === before || isChanged) await adopt(status, isChanged);
}

/** Resolves at the first answer, and polls for ever. */
export async function connect() {
  addEventListener("unhandledrejection", (event) => showError(event.reason));
  while (!(await poll())) await pause();
  (async () => {
    for (;;) await pause().then(poll);
  })();
}

// A hidden page gets no animation frames, so it stops asking.
const pause = () => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), interval));

async function poll() {
  session.isConnected = await refresh().then(
    () => true,
    () => false,
  );
  document.body.classList.toggle("offline", !session.isConnected);
  events.dispatchEvent(new Event("status"));
  return session.isConnected;
}

/** An edit with errors changes the files, but not the edition. @param {Status} status */
const versionOf = ({ edition, notices }) => [edition, notices.find(({ subject }) => subject === "edit")];

/** @param {Status} status */
async function adopt(status, isChanged = false) {
  const isLoaded = isChanged || !session.status || !same(versionOf(status), versionOf(session.status));
  const before = [session.outline, session.document];
  const [outline, document] = isLoaded ? await readInTurn() : [session.outline, session.document];
  Object.assign(session, { status, outline, document });
  if (isLoaded && !same(before, [outline, document])) events.dispatchEvent(new Event("show"));
  if (isLoaded) events.dispatchEvent(new Event("load"));
  events.dispatchEvent(new Event("status"));
}

/** @type {Promise<unknown>} */
let reading = Promise.resolve();

// One after another, so that an older answer cannot replace a newer one.
function readInTurn() {
  const next = reading.then(readShow, readShow);
  reading = next;
  return next;
}

/** @returns {Promise<[Outline, ShowDocument]>} */
async function readShow() {
  /** @type {Outline} */
  const outline = await ask("GET", "show");
  if (outline.access !== "full") return [outline, session.document];
  session.declarations ??= await ask("GET", "declarations");
  session.catalogue ??= await ask("GET", "catalogue");
  return [outline, await ask("GET", "document").catch(unreadable)];
}

/** A show that the console may not read can still be steered. @param {Error} error @returns {ShowDocument} */
function unreadable(error) {
  if (error.cause) throw error;
  const faults = [{ file: "", line: 1, column: 1, message: error.message }];
  return { show: {}, revision: "", files: [], origins: {}, faults, canUndo: false, canRedo: false, hasDraft: false };
}
