import { type EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { equalBytes } from "@bitloom/core";
import type { MessageCodec } from "@bitloom/messages";
import { loadPeer } from "../contenders.js";

interface WebSocket extends EventEmitter {
  send(bytes: Uint8Array): void;
  terminate(): void;
}

export interface Ws {
  readonly WebSocket: new (url: string, options: object) => WebSocket;
  readonly WebSocketServer: new (options: object) => EventEmitter;
}

/** How a feed's messages are compressed: by the protocol's extension, by sessions of a codec, or not at all. */
export interface Compression {
  readonly deflate?: boolean;
  readonly codec?: MessageCodec;
  readonly memory?: number;
}

export function loadWs(): Ws | undefined {
  return loadPeer<Ws>("ws");
}

/**
 * A server on loopback sends the messages to each of some clients, which check them.
 *
 * @returns the bytes that the server wrote after the handshakes, with the frames' headers, and the seconds it took
 */
export async function runFeed(
  ws: Ws,
  messages: readonly Uint8Array[],
  clientCount: number,
  { deflate, codec, memory }: Compression,
): Promise<{ readonly bytes: number; readonly seconds: number }> {
  // By default, ws may leave small messages uncompressed.
  const perMessageDeflate = deflate ? { threshold: 0 } : false;
  const server = createServer().listen(0, "127.0.0.1");
  const senders: { readonly socket: Socket; send(message: Uint8Array): void }[] = [];
  const clients: WebSocket[] = [];
  new ws.WebSocketServer({ server, perMessageDeflate }).on("connection", (end: WebSocket, { socket }) => {
    const encoder = codec?.createEncoder({ memory });
    senders.push({ socket, send: (message) => end.send(encoder?.encode(message) ?? message) });
  });

  function receive(client: WebSocket): Promise<void> {
    const decoder = codec?.createDecoder({ memory });
    let count = 0;
    return new Promise((resolve, reject) => {
      client.on("error", reject).on("message", (data: Uint8Array) => {
        if (!equalBytes(decoder?.decode(data) ?? data, messages[count++]))
          reject(new Error("a message came wrong."));
        if (count === messages.length) resolve();
      });
    });
  }

  try {
    await once(server, "listening");
    const url = `ws://127.0.0.1:${(server.address() as AddressInfo).port}`;
    while (clients.length < clientCount) {
      const client = new ws.WebSocket(url, { perMessageDeflate });
      clients.push(client);
      await once(client, "open");
    }
    const received = Promise.all(clients.map(receive));
    const written = (): number => senders.reduce((sum, { socket }) => sum + socket.bytesWritten, 0);
    const [before, started] = [written(), performance.now()];
    for (const message of messages) for (const { send } of senders) send(message);
    await received;
    return { bytes: written() - before, seconds: (performance.now() - started) / 1000 };
  } finally {
    for (const client of clients) client.terminate();
    server.close();
  }
}
