import { createRandom } from "@bitloom/core";

export {
  ascii,
  edgeCases,
  expectBytes,
  hex,
  join,
  mixture,
  noise,
  pipe,
  run,
} from "../../formats/src/bytes.fixture.js";
export { native, testWith } from "../../formats/src/native.fixture.js";
export { withoutNodeZlib } from "../../formats/src/platforms.fixture.js";

/** Noise that is rich in the opcodes and sign bytes which xz's branch filters look for. */
export function branchyCode(length, seed = 1) {
  const random = createRandom(seed);
  const favoured = [
    0, 0, 0xff, 0xe8, 0xe9, 0xeb, 0x48, 0x01, 0x40, 0x7f, 0x94, 0x90, 0xf0, 0xf8, 0xef, 0x17, 0x97, 0x31,
    0x10, 0x50,
  ];
  return random
    .bytes(length)
    .map((byte) => (random.below(4) === 0 ? byte : favoured[random.below(favoured.length)]));
}

/** The same for RISC-V's filter, which looks at pairs of instructions. */
export function riscVCode(pairs, seed = 1) {
  const random = createRandom(seed);
  const code = Buffer.from(random.bytes(10 * pairs));
  for (let at = 0; at < code.length; at += 10) {
    const [first, second] = [code.readInt32LE(at), code.readInt32LE(at + 4)];
    const register = [0, 1, 2, 2, 5, 6][random.below(6)];
    code.writeInt32LE((first & ~0xfff) | (register << 7) | (random.below(3) === 0 ? 0x6f : 0x17), at);
    if (random.below(3) > 0) code.writeInt32LE((second & ~0xf_8000) | (register << 15) | 3, at + 4);
  }
  return new Uint8Array(code);
}
