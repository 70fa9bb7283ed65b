import { expect } from "vitest";
import { testWith } from "../../../../../packages/formats/src/native.fixture.js";
import { workspace } from "../../command.fixture.js";

// Past 4 GiB, where gzip's length field wraps. Marks at both ends show that nothing shifted.
const DATA = "(echo first; dd if=/dev/zero bs=1M count=4100 2>/dev/null; echo last)";
/** What `cksum` prints for it. Comparing with that takes a seventh of the time of `cmp`. */
const CHECKSUM = "2316830777 4299161611\n";

/** Makes the command print its peak memory, in KiB, as it exits. */
const WATCHED = `node --import 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))' "$BITLOOM"`;
const MEMORY_KIB = 400 * 1024;

const FORMATS = [
  ["gzip", "gzip"],
  ["bzip2", "bzip2"],
  ["z", "compress"],
  ["zstd", "zstd"],
  ["lz4", "lz4"],
  ["brotli", "brotli", "-1"],
  ["xz", "xz", "-1"],
];

/** Vitest gives a core to a file, so each direction, "writes" or "reads", has its own. */
export function testLargeFiles(direction) {
  for (const [format, tool, level = ""] of FORMATS) {
    if (format === "xz" && direction === "writes") continue;
    const pipeline = {
      writes: `${WATCHED} compress --format ${format} ${level} -T 1 > file && ${tool} -dc < file`,
      reads: `${tool} -c ${level} > file && ${WATCHED} decompress --format ${format} < file`,
    }[direction];
    testWith([tool], `${direction} more than 4 GiB of ${format} in bounded memory`, () => {
      const { status, stdout, stderr } = workspace().shell(`${DATA} | ${pipeline} | cksum`);
      expect([status, stdout], stderr).toEqual([0, CHECKSUM]);
      expect(Number(/^\d+$/m.exec(stderr)?.[0])).toBeLessThan(MEMORY_KIB);
    });
  }
}
