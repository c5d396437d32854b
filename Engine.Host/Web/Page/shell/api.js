// Talks to the HTTP interface. Addresses are relative, so the page also works under a proxy's path.
import { make } from "./dom.js";
import { askForToken, token } from "./token.js";

const patience = 60_000;

/** @returns {Record<string, string>} */
const authorization = () => (token() === null ? {} : { Authorization: `Bearer ${token()}` });

/** @param {{detail?: string, faults?: SourceError[]} | null} problem @param {string} otherwise */
function refusal(problem, otherwise) {
  const lines = problem?.faults?.map(({ message }) => message) ?? [problem?.detail ?? otherwise];
  return new Error([...new Set(lines)].map((line) => line.charAt(0).toUpperCase() + line.slice(1)).join("\n"));
}

/**
 * Throws what the problem says if the request is refused.
 * @param {string} method @param {string} route @param {object} [body] @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
export async function request(method, route, body, options) {
  const offered = token();
  const response = await fetch(`api/${route}`, {
    method,
    signal: AbortSignal.timeout(patience),
    ...(body && { body: JSON.stringify(body) }),
    ...options,
    headers: { "Content-Type": "application/json", ...authorization(), ...options?.headers },
  }).catch((cause) => {
    throw new Error("There is no connection to Cascade.", { cause });
  });
  if (response.status === 401) {
    if (offered === token()) await askForToken();
    return request(method, route, body, options);
  }
  if (response.ok) return response;
  throw refusal(await response.json().catch(() => null), response.statusText);
}

/** @param {string} method @param {string} route @param {object} [body] @param {RequestInit} [options] */
export const ask = async (method, route, body, options) => (await request(method, route, body, options)).json();

/**
 * Sends a file as the body, and resolves to the answer. Unlike fetch, it can tell how far it is.
 * @param {string} method @param {string} route @param {Blob} file
 * @param {{onProgress?: (fraction: number) => void, signal?: AbortSignal}} options
 * @returns {Promise<any>}
 */
export const upload = (method, route, file, { onProgress, signal } = {}) =>
  new Promise((resolve, reject) => {
    const transfer = new XMLHttpRequest();
    transfer.open(method, `api/${route}`);
    transfer.responseType = "json";
    for (const [name, value] of Object.entries(authorization())) transfer.setRequestHeader(name, value);
    transfer.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
    transfer.onload = () => (transfer.status < 300 ? resolve(transfer.response) : reject(refusal(transfer.response, transfer.statusText)));
    transfer.onerror = () => reject(new Error("The connection broke, so nothing was changed."));
    transfer.onabort = () => reject(new Error("Cancelled, so nothing was changed."));
    signal?.addEventListener("abort", () => transfer.abort());
    transfer.send(file);
  });

/** Saves an answer on this device. A plain link could not send the token. @param {string} route @param {string} name */
export async function download(route, name) {
  const response = await request("GET", route, undefined, { signal: null });
  const address = URL.createObjectURL(await response.blob());
  make("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), patience);
}

/**
 * For a slider: one request is under way at a time, and of the values that came meanwhile only the newest follows it.
 * Every call resolves once nothing is left to send.
 * @template T
 * @param {(value: T) => Promise<unknown>} send
 */
export function newestOnly(send) {
  /** @type {T[]} */
  let waiting = [];
  /** @type {Promise<void> | null} */
  let sending = null;
  async function sendAll() {
    while (waiting.length > 0) await send(waiting.splice(0)[0]);
  }
  return (/** @type {T} */ value) => {
    waiting = [value];
    sending ??= sendAll().finally(() => (sending = null));
    return sending;
  };
}
