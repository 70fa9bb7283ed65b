// Node's own stream makes a new buffer for each read, and tens of megabytes of them wait for the garbage collector.
import type { Socket, SocketConstructorOpts } from "node:net";

/** A read from a pipe gives no more than this, unless the writer has enlarged the pipe. */
const BUFFER_SIZE = 262_144;

/** Reads a pipe or a stream socket into one buffer. Gives nothing for a socket of another kind. */
export function readPipe(
  descriptor: number,
): { chunks(): AsyncIterable<Uint8Array>; close(): Promise<void> } | undefined {
  const buffer = new Uint8Array(BUFFER_SIZE);
  let deliver: ((count: number) => void) | undefined;
  let fail: ((error: unknown) => void) | undefined;
  /** Returning false pauses the socket, so the buffer stays as it is until the next chunk is asked for. */
  const callback = (count: number): boolean => {
    if (deliver) deliver(count);
    else socket.destroy(new Error("the pipe was read out of turn."));
    deliver = undefined;
    return false;
  };
  let socket: Socket;
  try {
    const options = { fd: descriptor, readable: true, writable: false, onread: { buffer, callback } };
    socket = new (process.getBuiltinModule("node:net").Socket)(options as SocketConstructorOpts);
  } catch {
    return undefined;
  }
  socket.pause();
  socket.on("end", () => deliver?.(0)).on("error", (error) => fail?.(error));

  function read(): Promise<number> {
    return new Promise((resolve, reject) => {
      if (socket.errored) return reject(socket.errored);
      if (socket.readableEnded) return resolve(0);
      [deliver, fail] = [resolve, reject];
      socket.resume();
    });
  }

  return {
    async *chunks(): AsyncGenerator<Uint8Array> {
      for (let count = await read(); count > 0; count = await read()) yield buffer.subarray(0, count);
    },
    close: async () => void socket.destroy(),
  };
}
