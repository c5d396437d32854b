// The WebSocket of frames. It asks for one frame for each that the browser draws, and reconnects by itself.
import { find } from "../shell/dom.js";
import { token } from "../shell/token.js";

const retry = 1500;
const lost = find("no-preview", HTMLElement);

/** @param {(layout: Layout) => void} onLayout @param {(colours: Uint8Array) => void} onFrame */
export function watch(onLayout, onFrame) {
  const secret = token();
  const address = new URL("api/frames", location.href);
  address.protocol = address.protocol.replace("http", "ws");
  const socket = new WebSocket(address, secret === null ? ["cascade"] : ["cascade", `bearer.${base64Url(secret)}`]);
  socket.binaryType = "arraybuffer";
  socket.onopen = () => {
    lost.hidden = true;
    socket.send("next");
  };
  socket.onclose = () => {
    lost.hidden = false;
    setTimeout(() => watch(onLayout, onFrame), retry);
  };
  socket.onmessage = ({ data }) => {
    if (typeof data === "string") return onLayout(JSON.parse(data));
    requestAnimationFrame(() => {
      if (socket.readyState === WebSocket.OPEN) socket.send("next");
      onFrame(new Uint8Array(data));
    });
  };
}

/** @param {string} text */
const base64Url = (text) => btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
