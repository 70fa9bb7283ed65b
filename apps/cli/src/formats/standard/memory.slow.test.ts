import { expect } from "vitest";
import { testWith } from "../../../../../packages/formats/src/native.fixture.js";
import { workspace } from "../../command.fixture.js";

const SIZE = 2 ** 31 + 5;
const MOST_KILOBYTES = 300_000;
const REPORT_PEAK = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));';

/** Runs a pipe from a source of zeros, and returns what it counted and the peak memory of each command in it. */
function measure(line) {
  const { status, stdout, stderr } = workspace({ "peak.cjs": REPORT_PEAK }).shell(
    `export NODE_OPTIONS="-r ./peak.cjs"; head -c ${SIZE} /dev/zero | ${line} | wc -c`,
  );
  expect([status, Number(stdout)]).toEqual([0, SIZE]);
  return Math.max(...stderr.trim().split("\n").map(Number));
}

for (const tool of ["zstd", "xz", "brotli", "lz4"]) {
  testWith([tool], `2 GiB of ${tool} pass through in bounded memory`, () => {
    expect(measure(`${tool} -1c | bitloom -d --format ${tool}`)).toBeLessThan(MOST_KILOBYTES);
    if (tool !== "xz")
      expect(measure(`bitloom --format ${tool} -1 | ${tool} -dc`)).toBeLessThan(MOST_KILOBYTES);
  });
}
