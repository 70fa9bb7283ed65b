#!/usr/bin/env node
import { reportFailure } from "./failure.js";
import { runProgram } from "./program.js";

function die(error: unknown): never {
  reportFailure(error);
  process.exit();
}

process.on("uncaughtException", die);
process.stdout.on("error", die);
// With nowhere to send messages, the work can still finish.
process.stderr.on("error", () => {});
await runProgram(process.argv.slice(2)).catch(reportFailure);
