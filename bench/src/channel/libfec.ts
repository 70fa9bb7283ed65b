import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Runs the driver with the arguments that libfec-driver.c lists, for at least `seconds`. */
export type Libfec = (
  words: readonly (string | number)[],
  input: Uint8Array,
  seconds?: number,
) => { readonly output: Uint8Array; readonly seconds: number };

/** This module runs from src/ in tests and from dist/ in the benchmark. */
const SOURCE = fileURLToPath(
  import.meta.url.replace(/^(.*\/bench)\/(src|dist)\/.*$/, "$1/src/channel/libfec-driver.c"),
);

/** Compiles the driver into a folder. It is absent where gcc or libfec is. */
export function buildLibfec(folder: string): Libfec | undefined {
  if (spawnSync("gcc", ["-E", "-"], { input: "#include <fec.h>\n" }).status !== 0) return undefined;
  const driver = join(folder, "libfec-driver");
  const build = spawnSync("gcc", ["-O2", SOURCE, "-o", driver, "-lfec", "-lm"], { encoding: "utf8" });
  if (build.status !== 0) throw new Error(`the libfec driver did not compile: ${build.stderr}`);
  return (words, input, seconds = 0) => {
    const { status, stdout, stderr } = spawnSync(driver, [seconds, ...words].map(String), {
      input,
      maxBuffer: 2 ** 28,
    });
    if (status !== 0) throw new Error(`the libfec driver failed on ${words.join(" ")}.`);
    return { output: new Uint8Array(stdout), seconds: Number(String(stderr)) };
  };
}

/** Log-likelihood ratios as libfec takes them: 0 for a sure 0 and 255 for a sure 1. */
export function toLibfecSymbols(soft: Float32Array): Uint8Array {
  return new Uint8Array(Uint8ClampedArray.from(soft, (value) => 127.5 - 8 * value).buffer);
}
