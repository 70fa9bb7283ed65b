// This loads at every start, so it only tells the formats apart. The work is in files that load on demand.

import { UnsupportedError } from "@bitloom/core";
import type { Health } from "bitloom";
import { UsageError } from "../../failure.js";
import type { CompressTask, Description, FileFormat } from "../format.js";
import type { StandardName } from "./streams.js";

type Chunks = AsyncIterable<Uint8Array>;

/** Tests the start of a file, written in hexadecimal. */
function startsLike(pattern: RegExp): (head: Uint8Array) => boolean {
  return (head: Uint8Array): boolean => pattern.test(Buffer.from(head).toString("hex"));
}

function checkCompressTask(name: string, task: CompressTask): void {
  const given = {
    "-p": task.pipeline,
    "--block-size": task.blockSize,
    "--protect": task.protect,
  };
  for (const [flag, value] of Object.entries(given)) {
    if (value === undefined) continue;
    throw new UsageError(
      `--format ${name} takes no ${flag}, which is for .blm files. Its only setting is -1 to -9.`,
    );
  }
}

async function* later(load: () => Promise<Chunks>): AsyncGenerator<Uint8Array> {
  yield* await load();
}

function standard(name: StandardName, magic: RegExp, suffixes: FileFormat["suffixes"]): FileFormat {
  return {
    name,
    suffixes,
    matches: startsLike(magic),
    compress(source, task): Chunks {
      checkCompressTask(name, task);
      return later(async () => (await import("./streams.js")).compress(name, source, task));
    },
    decompress(source, task): Chunks {
      if (task.salvage) {
        throw new UsageError(
          `--salvage does not apply to ${name} files, only to .blm. With -c you get whatever precedes the damage.`,
        );
      }
      return later(async () => (await import("./streams.js")).decompress(name, source, task));
    },
    check: async (source, task): Promise<Health> => (await import("./streams.js")).check(name, source, task),
    describe: async (source): Promise<Description> => (await import("./describe.js")).describe(name, source),
  };
}

function foreign(name: string, magic: RegExp, tool: string, suffixes: readonly string[]): FileFormat {
  const refuse = (): never => {
    throw new UnsupportedError(`it is in the ${name} format, which bitloom does not read. Try ${tool}.`);
  };
  return {
    name,
    foreign: true,
    suffixes: Object.fromEntries(suffixes.map((suffix) => [suffix, ""])),
    matches: startsLike(magic),
    compress: refuse,
    decompress: refuse,
    describe: refuse,
  };
}

export const STANDARD_FORMATS: readonly FileFormat[] = [
  standard("gzip", /^1f8b/, { ".gz": "", ".tgz": ".tar", ".bgz": "" }),
  standard("bzip2", /^425a68/, { ".bz2": "", ".tbz2": ".tar", ".tbz": ".tar" }),
  standard("z", /^1f9d/, { ".Z": "", ".taz": ".tar" }),
  // zlib has no magic number. These are its headers for the usual 32 KiB window.
  standard("zlib", /^78(01|5e|9c|da)/, { ".zz": "", ".zlib": "" }),
  foreign("xz", /^fd377a585a00/, "xz -d", [".xz", ".txz"]),
  // The second form is a skippable frame, with which pzstd starts.
  foreign("zstd", /^(28b52ffd|5.2a4d18)/, "zstd -d", [".zst", ".tzst"]),
  foreign("zip", /^504b(0304|0506|0708)/, "unzip", [".zip", ".jar"]),
  foreign("7z", /^377abcaf271c/, "7z x", [".7z"]),
  foreign("rar", /^526172211a07/, "unrar x", [".rar"]),
  foreign("lz4", /^(04224d18|02214c18)/, "lz4 -d", [".lz4"]),
  foreign("lzip", /^4c5a4950/, "lzip -d", [".lz"]),
  foreign("lzma", /^5d0000/, "xz -d", [".lzma"]),
  foreign("lzop", /^894c5a4f00/, "lzop -d", [".lzo"]),
  foreign("bzip3", /^425a337631/, "bzip3 -d", [".bz3"]),
  foreign("zpaq", /^376b5374/, "zpaq x", [".zpaq"]),
];
