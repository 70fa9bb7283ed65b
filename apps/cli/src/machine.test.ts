import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { sampleText } from "@bitloom/core/testing";
import { compress } from "bitloom";
import { describe, expect, test } from "vitest";
import { EXHAUSTIVE } from "../../../test/sweep.fixture.js";
import { COMMAND, workspace } from "./command.fixture.js";

const text = Buffer.from(sampleText(60_000));

describe.runIf(process.platform === "linux")("under ulimit -v", () => {
  const pipeline = "rep+bwt+mtf+rans+lzfast+huffman+cm";
  const onThreads = [8_000_000, "-T64 --block-size 16K --protect 5", { blockSize: 16_384, protect: 5 }];
  test.each([[2_000_000, `-p ${pipeline}`, { pipeline }], ...(EXHAUSTIVE ? [onThreads] : [])])(
    "%d, %s gives the same bytes",
    (limit, flags, options) => {
      const { shell, read } = workspace({ a: text });
      const script = `ulimit -v ${limit}; bitloom ${flags} a && bitloom -d < a.blm | cmp - a`;
      expect(shell(script)).toMatchObject({ status: 0, stderr: "" });
      expect(read("a.blm").equals(compress(text, options))).toBe(true);
    },
  );

  test("descriptors, names and the exit status get through", () => {
    const script = `ulimit -v 8000000; bitloom -p store <(echo hi) -o $'\\xff' && test -f $'\\xff' && bitloom --nope`;
    expect(workspace().shell(script)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^bitloom: unknown option/),
    });
  });

  test("so does a signal, which leaves no file", async () => {
    const { list, path } = workspace();
    const script = 'ulimit -v 8000000; exec node "$0" -o out --block-size 16K -p store';
    const child = spawn("bash", ["-c", script, COMMAND], { cwd: path(".") });
    child.stdin.on("error", () => {}).write(text);
    while (list().length === 0) await sleep(10);
    child.kill("SIGTERM");
    expect(await once(child, "exit")).toEqual([null, "SIGTERM"]);
    expect(list()).toEqual([]);
  });
});

test("in a small container on a large machine, only as many blocks are coded at once as fit", () => {
  const machine = `require("node:os").availableParallelism = () => 384; process.constrainedMemory = () => 2 ** 30;`;
  const plugin = `import { appendFileSync } from "node:fs"; import { threadId } from "node:worker_threads";
    const code = (bytes) => { appendFileSync("threads", threadId + "\\n"); return bytes.slice(); };
    export default { name: "acme", codecs: [{ id: "acme/x", role: "transform", summary: "X.", memory: () => 300e6, encode: code, decode: code }] };`;
  const { shell } = workspace({ a: text, "machine.cjs": machine, "p.mjs": plugin });
  const threadsOf = (line) =>
    shell(
      `: > threads; node -r ./machine.cjs "$BITLOOM" --plugin p.mjs ${line} && grep -v '^0$' threads | sort -u | wc -l`,
    );
  expect(threadsOf("a -T0 -p acme/x --block-size 4K")).toMatchObject({ stdout: "2\n", stderr: "" });
  expect(threadsOf("-qt a.blm")).toMatchObject({ stdout: "2\n", stderr: "" });
});
