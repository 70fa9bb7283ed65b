import { explain, readMessage, tabulate } from "@bitloom/registry";
import { createRegistry } from "bitloom";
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
