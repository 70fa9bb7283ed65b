import { tryEverything } from "./everywhere.js";

globalThis.checks = { tryEverything };
