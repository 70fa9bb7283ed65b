import { spawnSync } from "node:child_process";
import { test } from "vitest";

/** A test that needs these programs. Without one it is skipped, and says which. */
export function testWith(programs, name, body) {
  test(`${name} (needs ${programs.join(", ")})`, (context) => {
    const absent = programs.filter(
      (program) => spawnSync("sh", ["-c", 'command -v "$0"', program]).status !== 0,
    );
    context.skip(absent.length > 0, `${absent.join(", ")} is not installed`);
    return body();
  });
}

/** Filters bytes through a native program. */
export function native(line, input) {
  const [program, ...words] = line.split(" ");
  const { status, stdout, stderr } = spawnSync(program, words, { input, maxBuffer: 2 ** 30 });
  // With 2, compress says only that the output is no smaller.
  if (status !== 0 && !(program === "compress" && status === 2)) throw new Error(`${line}: ${stderr}`);
  return new Uint8Array(stdout);
}
