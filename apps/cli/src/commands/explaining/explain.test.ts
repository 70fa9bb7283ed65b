import { rateBound } from "@bitloom/measures/named";
import { explain, parsePipeline, readMessage, tabulate } from "@bitloom/registry";
import { createRegistry } from "bitloom";
import fc from "fast-check";
import { expect, test } from "vitest";
import { workspace } from "../../command.fixture.js";

const PROVERB = "IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN";

test.each([
  ["kt", 321.62572, 323],
  ["ppm:order=5,escape=d,update=full", 229.594696, 231],
  ["range:model=escape-a", 289.429603, 296],
])("explain -p %s gives the proverb's information, and steps that add up", (pipeline, information, bits) => {
  const report = workspace().run(`explain -p ${pipeline} --text ${PROVERB} --json`).json();
  expect(report.information).toBeCloseTo(information, 6);
  expect(report.bits).toBe(bits);
  const sum = report.steps.reduce((total, step) => total + (step.bits ?? 0), 0);
  expect(sum).toBeCloseTo(pipeline.startsWith("range") ? bits : information, 6);
});

test("explain prints each stage, in the letters of any script", () => {
  const { stdout } = workspace().run("explain -p bwt+runmix --text банан --letters");
  expect(stdout).toMatch(/0 +ананб +б\n +1 +анбан +н/);
  expect(stdout).toContain("column: бннаа, row 2");
  expect(stdout).toContain("This stage does not report its steps.");
});

test("over the alphabet 01, a channel code takes bits", () => {
  expect(workspace().run("explain -p hamming --text 1011 --alphabet 01").stdout).toContain(
    "output: 0110011\n",
  );
});

test.each([
  ["hamming+interleave", "1011", 7],
  ["rs", "0000", 8 * (4 + 32)],
  ["rs", "0001", 8 * (4 + 32)],
])("%s on the bits %s takes %i", (pipeline, text, bits) => {
  const message = readMessage(text, "01");
  expect(explain(createRegistry(), pipeline, message.symbols, message).bits).toBe(bits);
});

test.each([
  ["-p ppn --text a", 'Did you mean "ppm"'],
  ["-p kt --text abc --alphabet ab", '"c", is not in the alphabet'],
])("explain %s is bad usage", (line, message) => {
  expect(workspace().run(`explain ${line}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("every lossless codec and model can be explained", () => {
  const registry = createRegistry();
  const ids = registry
    .list()
    .filter(({ role }) => role !== "lossy" && role !== "preset")
    .map(({ id }) => id);
  for (const id of ids) {
    for (const message of [readMessage(""), readMessage("да, да"), readMessage("0110", "01")]) {
      const [{ tables }] = tabulate(explain(registry, id, message.symbols, message), message.alphabet);
      expect(JSON.stringify(tables), id).not.toMatch(/undefined|NaN|null|Infinity/);
    }
  }
});

test("over its own alphabet, a ternary code takes letters", () => {
  const message = readMessage("12", "012");
  const { stages } = explain(createRegistry(), "greedy:n=4,distance=3,radix=3", message.symbols, message);
  expect(stages[0]).toMatchObject({ output: [1, 2, 0, 1], outputAlphabetSize: 3 });
});

test.each([
  ["huffman:table=tree", "2.13", 50 + 256 * 8 + 3 * 256 - 1],
  ["enumerative", "2.20", 127.5 * Math.log2(51)],
  ["range:model=kt", "2.28", 128 * Math.log2(51)],
])("explain -p %s shows the bound (%s)", (pipeline, equation, redundancy) => {
  const { bound, bits } = workspace().run(`explain -p ${pipeline} --text ${PROVERB} --json`).json();
  expect(bound).toMatchObject({ equation, bits: expect.closeTo(50 * bound.entropy + redundancy, 6) });
  expect(bits).toBeLessThan(bound.bits);
});

test("the bounds (2.13) and (2.36) hold for every text with falling counts", () => {
  const registry = createRegistry();
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 12 }), (counts) => {
      const symbols = Uint8Array.from(
        counts.sort((a, b) => b - a).flatMap((count, letter) => Array(count).fill(letter)),
      );
      for (const spec of [
        "huffman",
        "huffman:table=tree",
        "huffman:table=levels",
        "intcode:code=levenshtein-simplified",
      ]) {
        const { pipeline, bits } = explain(registry, spec, symbols, { alphabetSize: counts.length });
        expect(bits / symbols.length).toBeLessThanOrEqual(
          rateBound(parsePipeline(pipeline), symbols, counts.length).rate,
        );
      }
    }),
    { numRuns: 30 },
  );
});
