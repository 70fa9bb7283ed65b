import { UnknownCodecError } from "@bitloom/core";
import { STANDARD_CODERS } from "../formats/standard-coders.js";
import { createLazyRegistry } from "../registries/lazy.js";
import { createGeneralEngine } from "./general-engine.js";
import { serveInBrowser } from "./serve.js";

serveInBrowser(
  createGeneralEngine(createLazyRegistry(), STANDARD_CODERS, (error) => error instanceof UnknownCodecError),
);
