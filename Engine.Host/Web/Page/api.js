// Talks to the HTTP interface. Addresses are relative, so the page also works under a proxy's path.
import { askForToken, token } from "./token.js";

const patience = 30_000;

/**
 * Throws the problem's detail if the request is refused.
 * @param {string} method @param {string} route @param {object} [body]
 * @returns {Promise<Response>}
 */
export async function request(method, route, body) {
  const offered = token();
  const response = await fetch(`api/${route}`, {
    method,
    headers: { "Content-Type": "application/json", ...(offered === null ? {} : { Authorization: `Bearer ${offered}` }) },
    ...(body && { body: JSON.stringify(body) }),
    signal: AbortSignal.timeout(patience),
  });
  if (response.status === 401) {
    if (offered === token()) await askForToken();
    return request(method, route, body);
  }
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Error(problem.detail ?? response.statusText);
}

/** @param {string} method @param {string} route @param {object} [body] */
export const ask = async (method, route, body) => (await request(method, route, body)).json();

/**
 * For a slider: one request is under way at a time, and of the values that came meanwhile only the newest follows it.
 * @template T
 * @param {(value: T) => Promise<void>} send Must not throw.
 */
export function newestOnly(send) {
  /** @type {T[]} */
  let waiting = [];
  let busy = false;
  return async (/** @type {T} */ value) => {
    waiting = [value];
    if (busy) return;
    busy = true;
    while (waiting.length > 0) await send(waiting.splice(0)[0]);
    busy = false;
  };
}
