import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Decodes words of soft values with the arguments that the driver lists. Gives the bits, and the seconds for all. */
export type NativeDecoder = (
  words: readonly (string | number)[],
  soft: readonly Float32Array[],
) => { readonly bits: Uint8Array; readonly seconds: number };

const DRIVERS = {
  itpp: { header: "itpp/itcomm.h", libraries: ["-litpp"] },
  gnuradio: { header: "gnuradio/fec/polar_decoder_sc_list.h", libraries: ["-lgnuradio-fec", "-lfmt"] },
};

/** Compiles a driver into a folder. It is absent where g++ or the library is. */
export function buildNative(name: keyof typeof DRIVERS, folder: string): NativeDecoder | undefined {
  const { header, libraries } = DRIVERS[name];
  const probe = `#if !__has_include(<${header}>)\n#error\n#endif\n`;
  if (spawnSync("g++", ["-E", "-x", "c++", "-"], { input: probe }).status !== 0) return undefined;
  const source = fileURLToPath(
    import.meta.url.replace(/^(.*\/bench)\/(src|dist)\/.*$/, `$1/src/channel/${name}-driver.cpp`),
  );
  const driver = join(folder, `${name}-driver`);
  const build = spawnSync("g++", ["-O2", source, "-o", driver, ...libraries], { encoding: "utf8" });
  if (build.status !== 0) throw new Error(`the ${name} driver did not compile: ${build.stderr}`);
  return (words, soft) => {
    const input = Buffer.concat(
      soft.map((values) => new Uint8Array(values.buffer, values.byteOffset, values.byteLength)),
    );
    const { status, stdout, stderr } = spawnSync(driver, words.map(String), { input, maxBuffer: 2 ** 28 });
    if (status !== 0) throw new Error(`the ${name} driver failed on ${words[0]}: ${stderr}`);
    return { bits: new Uint8Array(stdout), seconds: Number(String(stderr)) };
  };
}
