import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRandom } from "@bitloom/core";
import { trainDictionary } from "@bitloom/messages";
import { expect, test, vi } from "vitest";
import { EXHAUSTIVE, swept } from "../../../test/sweep.fixture.js";
import { workspace } from "./command.fixture.js";

const noise = Buffer.from(createRandom(1).bytes(50_000));
const line = (id) => `{"id":${id},"event":"order shipped","warehouse":"north-${id % 7}"}\n`;

test("--long takes a size only after =, and a small one is a power of two", () => {
  const { run, read } = workspace({ twice: Buffer.concat([noise, noise]) });
  const windowOf = (flags) => {
    expect(run(`-f -1 --block-size 20K ${flags} twice`).status).toBe(0);
    return [run("info --json twice.blm").json().window, read("twice.blm").length < 51_000];
  };
  expect(windowOf("")).toEqual([undefined, false]);
  expect(windowOf("--long=20")).toEqual([2 ** 20, true]);
  if (EXHAUSTIVE) expect(windowOf("--long=1M --no-long")).toEqual([undefined, false]);
  expect(windowOf("--long")).toEqual([2 ** 27, true]);
  expect(run("-dc --long twice.blm").bytes).toEqual(read("twice"));
  expect(run("-c --long=3G twice").status).toBe(2);
  expect(run("-c --long --format gzip twice").stderr).toContain("--long needs the blm format");
});

test("a patch needs its old file, which is neither overwritten nor removed", () => {
  const next = Buffer.concat([noise.subarray(0, 999), Buffer.from("new"), noise.subarray(1200)]);
  const { run, read } = workspace({ old: noise, new: next });
  expect(run("--patch-from old --rm new").status).toBe(0);
  expect(read("new.blm").length).toBeLessThan(120);
  expect(run("-dc --patch-from old new.blm").bytes).toEqual(next);
  expect(run("-d new.blm")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Give that with --patch-from"),
  });
  expect(run("-d --patch-from new.blm new.blm").stderr).toContain("gives another");
  expect(run("-d --patch-from none new.blm").stderr).toContain("--patch-from none: no such file");
  expect(run("-df --patch-from old new.blm -o old").status).toBe(1);
  expect(run("--patch-from old --rm old").status).toBe(2);
  expect(read("old")).toEqual(noise);
});

test("a dictionary shrinks a small file, and the wrong one is named", () => {
  const train = (first) => trainDictionary(Array.from({ length: 200 }, (_, id) => line(first + id)));
  const { run, read } = workspace({ right: train(0), wrong: train(500), event: line(999) + line(1000) });
  expect(run("-D right event").status).toBe(0);
  expect(read("event.blm").length).toBeLessThan(0.65 * run("-c event").bytes.length);
  expect(run("-dcD right event.blm").stdout).toBe(line(999) + line(1000));
  expect(run("-dc event.blm").stderr).toContain("made with a dictionary. Give it with -D");
  expect(run("-t -D wrong event.blm")).toMatchObject({ status: 1 });
  expect(run("-c -D event event").stderr).toMatch(/-D event: .*dictionary/);
});

test.each(swept(["", "-1", "--format gzip"], 2))(
  "with --flush-timeout %s, each line passes through both commands",
  async (flags) => {
    const { start } = workspace();
    const [encoder, decoder] = [start(`--flush-timeout 10 ${flags}`), start("-d")];
    encoder.stdout.pipe(decoder.stdin);
    for (const text of ["a", line(1), line(2)]) {
      encoder.stdin.write(text);
      expect(String(await once(decoder.stdout, "data"))).toBe(text);
    }
    encoder.kill("SIGKILL");
    expect((await once(decoder, "close"))[0]).toBe(1);
  },
);

test("a flushed file outlives its writer", async () => {
  const { start, run, path, read, list } = workspace();
  const encoder = start("--flush-timeout 0 -o log.blm");
  encoder.stdin.write(line(1));
  await vi.waitUntil(() => existsSync(path("log.blm")) && read("log.blm").length > 0, 60_000);
  encoder.kill("SIGKILL");
  await once(encoder, "close");
  expect(list()).toEqual(["log.blm"]);
  expect(run("-dc log.blm")).toMatchObject({
    status: 1,
    stdout: line(1),
    stderr: expect.stringContaining("truncated"),
  });
  expect(run("-d --salvage log.blm").status).toBe(1);
  expect(String(read("log"))).toBe(line(1));
});

test.each(swept(["--protect 10", "--format bzip2", "--format z", "--format raw"], 3))(
  "%s cannot flush",
  (flags) => {
    expect(workspace().run(`--flush-timeout 5 ${flags}`, "text")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/flush/),
    });
  },
);
