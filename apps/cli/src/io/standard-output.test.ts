import { createRandom } from "@bitloom/core";
import { compress } from "bitloom";
import { expect, test } from "vitest";
import { workspace } from "../command.fixture.js";

const random = createRandom(1);
const data = Buffer.from(Uint8Array.from({ length: 3_000_000 }, () => random.below(16)));
const file = compress(data, { pipeline: "fast" });

test("a slow reader gets everything, from a pipe that has been set not to block", () => {
  const { shell } = workspace({ "a.blm": file, "unblock.cjs": "process.stdout;" });
  const { bytes } = shell('NODE_OPTIONS="-r ./unblock.cjs" bitloom -dc a.blm | (sleep 0.5; cat)');
  expect(bytes.equals(data)).toBe(true);
});

test("all that comes before a fault is written", () => {
  const { shell, read } = workspace({ "a.blm": Buffer.concat([file, Buffer.from("garbage")]) });
  expect(shell("bitloom -dc a.blm > a").status).toBe(1);
  expect(read("a").equals(data)).toBe(true);
});
