/** The socket to the dev server, which comes back when the server does. */

/** @import { Frame } from "./types.js" */

const FIRST_WAIT = 100;
const LONGEST_WAIT = 1000;

/**
 * A URL on this server, with the token that the page was opened with.
 * @param {string} path
 * @param {Record<string, string>} query
 * @returns {URL}
 */
export function serverUrl(path, query) {
  const token = new URLSearchParams(location.search).get("token");
  return new URL(`${path}?${new URLSearchParams(token ? { ...query, token } : query)}`, location.href);
}

export class Connection {
  /** @type {WebSocket | undefined} */
  #socket;
  #wait = FIRST_WAIT;
  #retry = 0;
  #listener;

  /** @param {{ onOpen(): void, onFrame(frame: Frame): void, onLost(): void }} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  /**
   * Replaces any earlier socket.
   * @param {string} platform Empty for the server's default.
   */
  open(platform) {
    window.clearTimeout(this.#retry);
    this.#socket?.close();
    const url = serverUrl("/ws", { client: "preview", ...(platform && { platform }) });
    url.protocol = "ws:";
    const socket = new WebSocket(url);
    this.#socket = socket;
    socket.addEventListener("open", () => {
      this.#wait = FIRST_WAIT;
      this.#listener.onOpen();
    });
    socket.addEventListener("message", (event) => this.#listener.onFrame(JSON.parse(event.data)));
    socket.addEventListener("close", () => {
      if (socket !== this.#socket) return;
      this.#listener.onLost();
      this.#retry = window.setTimeout(() => this.open(platform), this.#wait);
      this.#wait = Math.min(this.#wait * 2, LONGEST_WAIT);
    });
  }

  /** @param {string} id */
  select(id) {
    if (this.#socket?.readyState !== WebSocket.OPEN) return;
    this.#socket.send(JSON.stringify({ method: "Menu.Selected", args: { id } }));
  }
}
