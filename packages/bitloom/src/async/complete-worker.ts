import { createTierEngine } from "./complete-engine.js";
import { serveInBrowser } from "./serve.js";

serveInBrowser(createTierEngine());
