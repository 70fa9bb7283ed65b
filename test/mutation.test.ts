import { CorruptDataError } from "@bitloom/core";
import { expect, test } from "vitest";
import { runMutations, TARGETS } from "./mutation.fixture.js";
import { EXHAUSTIVE } from "./sweep.fixture.js";

test.each(TARGETS)("mutated input: $name", (target) => runMutations(target, EXHAUSTIVE ? 15 : 3, 1));

test("a copy from before the start of the data is an error, even outside the range that is read", async () => {
  const { read } = TARGETS.find(({ name }) => name.endsWith("any list of copies"));
  // Two copies of 350 bytes at a distance of 732, in a block that starts at 700.
  await expect(read(Buffer.from("020000de02de02f01600", "hex"))).rejects.toThrow(CorruptDataError);
});
