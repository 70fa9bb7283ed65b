import { chmodSync, cpSync, readdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { compress } from "bitloom";
import { describe, expect, test } from "vitest";
import { COMMAND, workspace } from "./command.fixture.js";

const text = Buffer.from(sampleText(20_000));
const packed = Buffer.from(compress(text));
const CACHE = "dist/chunks/start.cjs.cache";

/** A copy of the command to damage. */
function installed() {
  const space = workspace({ a: text });
  cpSync(dirname(COMMAND), space.path("dist"), { recursive: true });
  return { ...space, run: (line, before = ":") => space.shell(`${before}; node dist/bitloom.js ${line}`) };
}

describe("the code cache", () => {
  test("is used while it is sound, and rebuilt once it is damaged", () => {
    const { run, read, write } = installed();
    run("-c a");
    const sound = read(CACHE);
    run("-c a -p store");
    expect(read(CACHE).equals(sound)).toBe(true);

    const random = createRandom(1);
    const flipped = () => {
      const at = random.below(sound.length);
      return sound.with(at, sound[at] ^ 4);
    };
    for (const bad of [
      Buffer.from(sound).fill(0, 40_960, 45_056),
      sound.subarray(0, 3),
      flipped(),
      flipped(),
    ]) {
      write(CACHE, bad);
      expect(run("-c a").bytes.equals(packed)).toBe(true);
      expect(read(CACHE).equals(bad)).toBe(false);
    }
  });

  test("does not outlive an edit of the bundle that keeps its length", () => {
    const { run, read, write } = installed();
    expect(run("missing").stderr).toContain("no file has that name");
    write(
      "dist/chunks/start.cjs",
      String(read("dist/chunks/start.cjs")).replaceAll("no file has that name", "NO FILE HAS THAT NAME"),
    );
    expect(run("missing").stderr).toContain("NO FILE HAS THAT NAME");
  });

  test("is never writable by others, and leaves no other file even if it cannot be written", () => {
    const { run, path, write } = installed();
    const files = readdirSync(path("dist/chunks"));
    chmodSync(path(CACHE), 0o666);
    run("-c a", "umask 0");
    expect(statSync(path(CACHE)).mode & 0o777).toBe(0o644);
    write(CACHE, "damaged");
    expect(run("-c a", "ulimit -f 8").bytes.equals(packed)).toBe(true);
    expect(readdirSync(path("dist/chunks"))).toEqual(files.filter((name) => !CACHE.endsWith(name)));
  });
});
