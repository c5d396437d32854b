// Keeps up with the running show, and tells the parts of the page.
import { ask } from "./api.js";
import { messageOf, toast } from "./dom.js";

const interval = 500;

/** @type {((status: Status) => void)[]} */
const statusListeners = [];
/** @type {((outline: Outline) => void)[]} */
const outlineListeners = [];
let edition = "";
let orders = 0;

/** @param {(status: Status) => void} listener */
export const onStatus = (listener) => statusListeners.push(listener);

/**
 * Called at first and whenever the show is loaded again, before the status that goes with it.
 * @param {(outline: Outline) => void} listener
 */
export const onOutline = (listener) => outlineListeners.push(listener);

/** Sends an order that is answered by the new status. @param {string} route @param {object} [body] */
export async function steer(route, body) {
  try {
    const status = await ask("POST", route, body);
    orders++;
    await announce(status);
  } catch (error) {
    toast(messageOf(error));
  }
}

/** Polls for ever. @param {(isConnected: boolean) => void} report */
export async function follow(report) {
  for (;;) {
    try {
      const before = orders;
      const status = await ask("GET", "status");
      // An answer that an order has overtaken is stale.
      if (orders === before) await announce(status);
      report(true);
    } catch {
      report(false);
    }
    // A hidden page gets no animation frames, so it stops asking.
    await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), interval));
  }
}

/** @param {Status} status */
async function announce(status) {
  if (status.edition !== edition) {
    const outline = await ask("GET", "show");
    edition = status.edition;
    for (const listener of outlineListeners) listener(outline);
  }
  for (const listener of statusListeners) listener(status);
}
