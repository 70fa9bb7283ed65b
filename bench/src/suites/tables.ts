import { bitloom, native } from "../contenders.js";
import { compareByFile } from "../presets/by-file.js";
import type { Suite } from "../suite.js";

const suite: Suite = {
  summary: "the presets beside xz -9 on delimited text",
  needsFiles: true,
  run({ corpora }) {
    compareByFile(
      [native("xz -9", "xz -9 -T1", "xz -d"), ...["default", "auto", "max"].map((preset) => bitloom(preset))],
      corpora.flatMap(({ files }) => files),
    );
  },
};
export default suite;
