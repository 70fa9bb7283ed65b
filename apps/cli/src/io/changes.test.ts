import { expect, test } from "vitest";
import { workspace } from "../command.fixture.js";

const log = Buffer.alloc(6_000_000, "a line of the log\n");

/** A codec that changes the log when it meets the first block, which is long before the last is read. */
const meddler = (change) => `
  import * as fs from "node:fs";
  let done = false;
  const encode = (bytes) => { if (!done) { done = true; ${change} } return bytes.slice(); };
  export default { name: "acme", codecs: [{ id: "acme/x", role: "transform", summary: "X.", encode, decode: (bytes) => bytes.slice() }] };`;
const COMPRESS = "bitloom -T1 --block-size 256K --plugin ./p.mjs -p acme/x";

test.each([
  ["is emptied", 'fs.truncateSync("log")', "log", "shrank"],
  ["is emptied behind standard input", 'fs.truncateSync("log")', "-o log.blm < log", "shrank"],
  ["loses its last byte", 'fs.truncateSync("log", 5_999_999)', "log", "from 6,000,000 to 5,999,999"],
  ["is written anew, and longer", 'fs.writeFileSync("log", Buffer.alloc(7e6, "x"))', "log", "changed"],
  ["is edited in the middle", 'fs.writeSync(fs.openSync("log", "r+"), "x", 50_000)', "log", "changed"],
])("a file that %s while it is read gives an error, and no output", (_, change, words, cause) => {
  const { shell, list } = workspace({ log, "p.mjs": meddler(change) });
  expect(shell(`${COMPRESS} ${words}`)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(list()).toEqual(["log", "p.mjs"]);
});

test("a file that grows gives a warning, and --rm keeps it", () => {
  const { shell, list } = workspace({ log, "p.mjs": meddler('fs.appendFileSync("log", "more")') });
  expect(shell(`${COMPRESS} log`)).toMatchObject({ status: 0, stderr: expect.stringContaining("it grew") });
  expect(shell(`${COMPRESS} -dc log.blm | cmp - log`).status).toBe(0);
  expect(shell(`${COMPRESS} -qf --rm log`)).toMatchObject({
    status: 1,
    stderr: "bitloom: log: it changed while it was being read, so it was kept.\n",
  });
  expect(list()).toContain("log");
});

test("a new mode or a new name is no change", () => {
  const change = 'fs.chmodSync("log", 0o600); fs.renameSync("log", "old")';
  const { shell } = workspace({ log, "p.mjs": meddler(change) });
  expect(shell(`${COMPRESS} log`)).toMatchObject({ status: 0, stderr: "" });
  expect(shell(`${COMPRESS} -dc log.blm | cmp - old`).status).toBe(0);
});

test.runIf(process.platform === "linux")(
  "a file whose size says nothing of its contents is read whole",
  () => {
    const { shell } = workspace();
    expect(shell("bitloom -c /proc/version | bitloom -d | cmp - /proc/version")).toMatchObject({
      status: 0,
      stderr: "",
    });
  },
);
