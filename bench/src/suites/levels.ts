import { formatCount } from "@bitloom/core";
import { bitloom, type Contender } from "../contenders.js";
import { bytesOf, encodeOnce } from "../presets/one-pass.js";
import { isWanted, type Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { time } from "../timing.js";

const PRESETS = ["level1", "fast", "level3", "level4", "level5", "default", "auto", "level8", "max"];
const WARM_UP = 1_000_000;

const suite: Suite = {
  summary: "the command's nine levels, each timed once",
  needsFiles: true,
  run({ corpora, joined, only }) {
    const files = corpora.flatMap((corpus) => corpus.files);
    const rows: string[][] = [];
    let before: number | undefined;
    for (const [index, preset] of PRESETS.entries()) {
      const name = `-${index + 1} ${preset}`;
      if (!isWanted(only, name)) continue;
      const contender = bitloom(preset) as Required<Contender>;
      encodeOnce(contender, [{ name, bytes: joined.subarray(0, WARM_UP) }]).verify();
      const { total, encode, verify } = encodeOnce(contender, files);
      const decode = bytesOf(files) / 1e6 / time(verify);
      rows.push([
        name,
        formatCount(total),
        before ? (total / before).toFixed(3) : "",
        figure(encode),
        figure(decode),
      ]);
      before = total;
    }
    printTable(
      "Bytes, each file on its own; MB/s on one thread, with the comparison counted in decoding",
      ["", "bytes", "of the row above", "encode", "decode"],
      rows,
    );
  },
};
export default suite;
