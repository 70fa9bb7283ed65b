import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { workspace } from "../../command.fixture.js";

const data = Buffer.from(createRandom(1).bytes(20_000));
const wrongBits = (bytes) =>
  bytes.reduce((sum, byte, index) => sum + (byte ^ data[index]).toString(2).replaceAll("0", "").length, 0);

test("a file and a pipe get the same damage, which is reported, and the file is kept", () => {
  const { run, read } = workspace({ data });
  const report = run("noise data --channel bsc:p=0.01 --seed 7 -o out --json").json();
  expect(report).toEqual({ bits: 160_000, flipped: wrongBits(read("out")), erased: 0 });
  expect(Math.abs(report.flipped - 1600)).toBeLessThan(160);
  const piped = run("noise --channel bsc:p=0.01 --seed 7", data);
  expect(piped.bytes.equals(read("out"))).toBe(true);
  expect(piped.stderr).toMatch(/flipped 1,\d+ of 160,000 bits/);
  expect(run("noise data --channel bsc:p=0.01 -o data").status).toBe(1);
  expect(read("data").equals(data)).toBe(true);
});

test("a code undoes it", () => {
  const { shell } = workspace({ data });
  const raw = "--format raw -p rs+interleave+convolutional";
  const line = `bitloom compress ${raw} < data | bitloom noise --channel awgn:ebN0=3 | bitloom decompress ${raw}`;
  expect(shell(line).bytes.equals(data)).toBe(true);
});

test("a matrix comes from a file, and soft values show erasures", () => {
  const { run } = workspace({ "a+b.csv": "input;zero;erased;one\n0;0,75;0,25;0\n1;0;0,25;0,75\n" });
  const { bytes } = run("noise --soft --channel matrix:file=a+b.csv", Buffer.alloc(50, 255));
  const values = Array.from({ length: 400 }, (_, index) => bytes.readFloatLE(4 * index));
  expect(new Set(values)).toEqual(new Set([0, -Infinity]));
});

test.each([
  ["bsc:p=1.5", /p of bsc must be a number from 0 to 1/],
  ["bsc", /needs the option p/],
  ["bcs:p=0.1", /unknown channel "bcs"/],
  ["bsec:p=0.6,e=0.6", /add up to more than 1/],
])("refuses the channel %s", (channel, reason) => {
  const { status, stderr } = workspace().run(`noise --channel ${channel}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(reason)]);
});
