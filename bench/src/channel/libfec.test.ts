import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { awgnChannel, convolutionalCode, ReedSolomon, toBits } from "@bitloom/channel";
import { concatBytes, createRandom } from "@bitloom/core";
import { afterAll, describe, expect, test } from "vitest";
import { buildLibfec, toLibfecSymbols } from "./libfec.js";

const folder = mkdtempSync(join(tmpdir(), "bitloom-libfec-"));
const libfec = buildLibfec(folder);
afterAll(() => rmSync(folder, { recursive: true }));
if (!libfec) console.warn("Skipping the comparison with libfec: it needs gcc and libfec-dev.");

describe.skipIf(!libfec)("beside libfec", () => {
  test.each([
    [{}, "general 255 32 285 0 1"],
    [{ standard: "dvb" }, "general 204 16 285 0 1"],
    [{ standard: "ccsds" }, "ccsds 255"],
    [{ standard: "ccsds", n: 100 }, "ccsds 100"],
    [{ standard: "ccsds", dualBasis: false }, "fixed 255"],
    [{ parity: 1, n: 2 }, "general 2 1 285 0 1"],
    [{ parity: 171, polynomial: 0x12d, firstRoot: 254, rootStep: 7 }, "general 255 171 301 254 7"],
  ])("Reed-Solomon %o has the same codewords", (settings, words) => {
    const code = new ReedSolomon(settings);
    const random = createRandom(1);
    const messages = Array.from({ length: 20 }, () => random.bytes(code.k));
    const { output } = libfec(["encode", ...words.split(" ")], concatBytes(messages));
    expect(concatBytes(messages.map((message) => code.encode(message)))).toEqual(output);
  });

  test("Viterbi decoding of the same noise makes as few errors", () => {
    const code = convolutionalCode();
    const random = createRandom(2);
    const channel = awgnChannel({ ebN0: 2, rate: 0.5 }, random);
    const messages = Array.from({ length: 150 }, () => toBits(random.bytes(128)));
    const received = messages.map((message) => channel.send(code.encode(message)));
    const theirs = toBits(libfec(["viterbi", 1024], concatBytes(received.map(toLibfecSymbols))).output);
    const ours = concatBytes(
      received.map((soft) => code.decodeSoft(soft)).map((result) => result.message ?? result.guess),
    );
    const sent = concatBytes(messages);
    const errors = (bits) => bits.filter((bit, index) => bit !== sent[index]).length;
    expect(errors(theirs)).toBeGreaterThan(300);
    expect(errors(ours) / errors(theirs)).toBeGreaterThan(0.85);
    expect(errors(ours) / errors(theirs)).toBeLessThan(1.1);
  });
});
