// Asks for the token, and keeps it for the tab or the device.
import { find, write } from "./dom.js";

const key = "cascade-token";
const dialog = find("login", HTMLDialogElement);

/** @type {Promise<void> | null} */
let asking = null;

// A link may bring the token after its #, which browsers send to no server. It is taken out of the address at once.
if (location.hash.startsWith("#token=")) {
  localStorage.setItem(key, decodeURIComponent(location.hash.slice("#token=".length)));
  sessionStorage.removeItem(key);
  history.replaceState(null, "", "#/");
}

export const token = () => sessionStorage.getItem(key) ?? localStorage.getItem(key);

/** Resolves once a token has been typed. Requests that are refused meanwhile share the one question. */
export function askForToken() {
  asking ??= new Promise((resolve) => {
    if (token() !== null) write("login-help", "That token was not accepted. Try again.");
    dialog.showModal();
    dialog.onclose = () => {
      const field = find("token", HTMLInputElement);
      for (const storage of [sessionStorage, localStorage]) storage.removeItem(key);
      const keeper = find("remember", HTMLInputElement).checked ? localStorage : sessionStorage;
      if (field.validity.valid) keeper.setItem(key, field.value.trim());
      field.value = "";
      asking = null;
      resolve();
    };
  });
  return asking;
}
