import { crossCheck } from "../formats/cross-check.js";
import type { Suite } from "../suite.js";

const suite: Suite = {
  summary: "Agreement with bzip2, gzip and compress, in both directions and at every level",
  needsFiles: true,
  run: ({ corpora }) => crossCheck(corpora),
};
export default suite;
