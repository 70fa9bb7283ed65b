import { execFileSync } from "node:child_process";
import { constants, mkdtempSync, openSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createRandom } from "@bitloom/core";
import { expect, onTestFinished, test } from "vitest";
import { readPipe } from "./pipe-reader.js";

test.skipIf(process.platform === "win32").each([0, 1, 700_000])(
  "a slow reader gets all of %d bytes, and a chunk stays as it is until the next is asked for",
  async (size) => {
    const folder = mkdtempSync(join(tmpdir(), "bitloom-pipe-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, "pipe");
    execFileSync("mkfifo", [path]);
    const data = createRandom(size).bytes(size);
    const pipe = readPipe(openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    const written = writeFile(path, data);
    await setTimeout(20);
    const parts = [];
    for await (const chunk of pipe.chunks()) {
      await setTimeout(3);
      parts.push(chunk.slice());
    }
    await Promise.all([written, pipe.close()]);
    expect(Buffer.concat(parts).equals(data)).toBe(true);
  },
);
