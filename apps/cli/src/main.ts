import { reportFailure } from "./failure.js";
import { recoverArguments } from "./io/names.js";
import { runProgram } from "./program.js";

// A failed write to standard output arrives here too.
process.on("uncaughtException", (error: unknown) => {
  reportFailure(error);
  process.exit();
});

const finished: Promise<void> = runProgram(recoverArguments(process.argv.slice(2))).catch(reportFailure);
export default finished;
