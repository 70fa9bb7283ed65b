import { serveInBrowser } from "./serve.js";
import { createTierEngine } from "./usual-engine.js";

serveInBrowser(createTierEngine());
