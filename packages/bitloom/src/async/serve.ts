import { Channel, type Post } from "./channel.js";
import type { Engine, Request, Task } from "./tasks.js";

/** A worker's side of the conversation. It says that it is ready, and returns the listener for its messages. */
export function serve(engine: Engine, post: Post): (data: unknown) => void {
  const channel: Channel<Request, Task> = new Channel(post, (task) =>
    engine(task, (request) => channel.ask(request)),
  );
  post("ready", []);
  return (data) => void channel.receive(data);
}

/** The same in a browser's worker. */
export function serveInBrowser(engine: Engine): void {
  const listener = serve(engine, (message, transfer) => postMessage(message, { transfer }));
  addEventListener("message", ({ data }) => listener(data));
}
