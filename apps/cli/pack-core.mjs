// Packs @bitloom/core, with its types, into dist/. `bitloom new-plugin` gives each new plugin a copy to build and test
// with, so that the command is all that its author needs.
import { execSync } from "node:child_process";

execSync("npm pack ../../packages/core --pack-destination=dist --ignore-scripts --offline --loglevel=error");
