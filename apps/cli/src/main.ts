import { reportFailure } from "./failure.js";
import { recoverArguments } from "./io/names.js";
import { runProgram } from "./program.js";

/** Runs the command with the arguments of this process. Threads load this file too, so it does nothing until called. */
export function main(): Promise<void> {
  // A failed write to standard output arrives here too.
  process.on("uncaughtException", (error: unknown) => {
    reportFailure(error);
    process.exit();
  });
  return runProgram(recoverArguments(process.argv.slice(2))).catch(reportFailure);
}
