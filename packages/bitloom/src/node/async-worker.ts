import { parentPort } from "node:worker_threads";
import { createTierEngine } from "../async/complete-engine.js";
import { serve } from "../async/serve.js";

const port = parentPort;
port?.on(
  "message",
  serve(createTierEngine(), (message, transfer) => port.postMessage(message, transfer)),
);
