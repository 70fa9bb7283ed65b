import { crc32 } from "node:zlib";
import { createRandom, isDamage, LimitExceededError } from "@bitloom/core";
import { expect, test } from "vitest";
import { swept } from "../../../../test/sweep.fixture.js";
import {
  ascii,
  branchyCode,
  expectBytes,
  join,
  mixture,
  native,
  noise,
  pipe,
  riscVCode,
  run,
  testWith,
} from "../samples.fixture.js";
import { decodeXz, decodeXzStream } from "./xz.js";

const input = join(mixture(100_000), noise(70_000), mixture(30_000));
const LZMA2 = "--lzma2=preset=0";

for (const flags of [
  "-0 --check=none",
  "-0 --check=crc32",
  "-0 --check=sha256 --block-size=30001",
  "-0 -T2 --block-size=50000",
  "-9e",
  "--lzma2=preset=0,lc=0,lp=4,pb=4,dict=4096",
  "--lzma2=preset=0,dict=96MiB",
  `--delta=dist=256 --delta=dist=3 --x86 ${LZMA2} --block-size=77777`,
]) {
  testWith(["xz"], `reads what xz ${flags} writes`, async () => {
    expectBytes(await pipe(decodeXzStream(), native(`xz -c ${flags}`, input), () => 9999), input);
  });
}

for (const filter of swept(["x86", "powerpc", "ia64", "arm", "armthumb", "sparc", "arm64"], 3)) {
  testWith(["xz"], `undoes the ${filter} filter, from any start and in any chunks`, async () => {
    const random = createRandom(2);
    for (const [length, start] of [
      [150_003, 0],
      [50_000, 2 ** 32 - 4096],
      [3, 16],
      [0, 0],
    ]) {
      const code = branchyCode(length);
      const file = native(`xz -c --${filter}=start=${start} ${LZMA2}`, code);
      expectBytes(await pipe(decodeXzStream(), file, () => random.below(2 ** random.below(12))), code);
    }
  });
}

/** What 7-Zip makes of `riscVCode(60)` with -mf=RISCV. Debian's xz is too old to have that filter. */
const RISC_V_FILE = `
/Td6WFoAAAFpIt42AgELACEBAAAPgfvyAQJXb6HIeJgVCWNxKW+gsj+89z8HOSoXgQAoNylRqsYlF/H9K5S9JAo/D5fwt4uA7Hb0
KcsXUWVF1ztxGDo+b3B7Oh6n21Te/xdgI+VmWe8fHWLvcJp9A4IgNiW1F7G8NDbyVWQwX28BdTDHTgGNzMqXsOhryr9m9io9F3Gp
NMhX6wnDkxfBF6/TIsHHboYX8VkLtZXFIKv67wLuOpOxYk9+y29BXHF/MIEM8PkXgYYZQ0axfvRHF3ESFS8GsQUoYW8h+IXnWqH+
wo5vMZfoxwcR+9JbF3HBKmkC2icAsG+h0YUHLmEPMBkXwfwzxPrmrrde7yC2K8vrAC7mS5eA0IU/low+U5hvEBFZ2NWDnV6/7/Kj
8GeFYpKBKJeyIhZU3UMWZH1vgd2+7wbsK8jzFzHMCayGSY//1W/Q7M6DXDBPLcdvk5P5v8MO0G1fF7FiNoEoiy4/jRcQtXozWnAp
u9GXYqPXFYCEo7w1F7OL/e+oD0kFfe8A7fnfzGDMkFIX0WhLJ1aBVKan70CFtNub8NAV3W/T/Yh7YyMfDCYXwbD+xIN2kqzNFwB5
LutVAKVVpZd7Mcnj8LvmSxlvcLsyzzIQvUwqFxFIlQ8DAbHF5BchOkj3dkF81OkX8RstRiOeXG+jF/FeN5AsSmMBTRcxeC5idXMC
QCYXkXGjXxkRB45ob+Foa4tBkcgldBfBCwrnMyGM4XNvkNoolH0EymibFzN/VD1xtY/8TBdlIaCzC/X/rQAX8WsotPfvmdYUb1EE
JMs9cYpyGhfxQwjQfZpmA6MXMV4IqiK35IPaAJYGh9AAAewE2AQAAE6QurM+MA2LAgAAAAABWVo=`;

test("undoes the RISC-V filter", async () => {
  expectBytes(await pipe(decodeXzStream(), Buffer.from(RISC_V_FILE, "base64"), () => 3), riscVCode(60));
});

testWith(["xz"], "padding is accepted in whole words only", async () => {
  const stream = native("xz -c -0", ascii("ab"));
  expectBytes(await pipe(decodeXzStream(), join(stream, run(8), stream, run(4)), () => 1), ascii("abab"));
  for (const file of [join(stream, run(5)), join(stream, run(2), stream), join(run(4), stream)])
    expect(isDamage(await decodeXz(file).catch((error) => error))).toBe(true);
});

testWith(["xz"], "every check is checked", async () => {
  for (const check of ["crc32", "crc64", "sha256"]) {
    // Noise is stored as it is, so only the check can notice.
    const file = native(`xz -c -0 --check=${check}`, noise(100));
    await expect(decodeXz(file.with(50, file[50] ^ 1))).rejects.toThrow(": checksum mismatch");
  }
});

/** Changes a byte of the part from `start` to `end`, and makes its CRC, which follows it, right again. */
function altered(file, [start, end], index, value) {
  const copy = Buffer.from(file).fill(value, index, index + 1);
  copy.writeUInt32LE(crc32(copy.subarray(start, end)), end);
  return copy;
}

testWith(["xz"], "what is sealed rightly but is wrong or unknown is named", async () => {
  const file = native(`xz -c --check=none --delta ${LZMA2}`, ascii("abcd"));
  const [flags, header, index] = [
    [6, 8],
    [12, 20],
    [32, 36],
  ];
  const cases = [
    [altered(file, flags, 7, 2), "check of type 2"],
    [altered(file, flags, 6, 1), "reserved flag"],
    [altered(file, header, 13, 0x05), "reserved flag"],
    [altered(file, header, 14, 0x7f), "filter 0x7f"],
    [altered(file, header, 19, 41), "unknown property"],
    [altered(file, header, 18, 9), "invalid block header"],
    [altered(file, index, 33, 2), "index does not match"],
    [altered(file, index, 35, 5), "index does not match"],
  ];
  for (const [bytes, words] of cases) await expect(decodeXz(bytes)).rejects.toThrow(words);

  const widest = altered(file, header, 19, 40);
  await expect(decodeXz(widest)).rejects.toThrow(LimitExceededError);
  await expect(decodeXz(widest, { memory: 2 ** 33 })).rejects.toThrow("more than 1.5 GiB");
  expectBytes(await decodeXz(altered(file, header, 19, 37), { memory: 2 ** 31 }), ascii("abcd"));
});
