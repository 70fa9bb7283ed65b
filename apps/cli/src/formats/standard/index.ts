// This loads at every start, so it only tells the formats apart. The work is in files that load on demand.

import { UnsupportedError } from "@bitloom/core";
import type { Health } from "bitloom";
import { detectFormat, FORMAT_SIGNATURES, type FormatSignature } from "bitloom/formats";
import { UsageError } from "../../failure.js";
import type { CompressTask, Description, FileFormat } from "../format.js";

type Chunks = AsyncIterable<Uint8Array>;

/** Their coders would say so too, but only once they are loaded. */
const CANNOT_FLUSH: readonly string[] = ["bzip2", "z"];

function checkCompressTask({ name, readOnly }: FormatSignature, task: CompressTask): void {
  if (readOnly)
    throw new UsageError(`bitloom reads ${name} files, but does not write them. Try --format zstd -19.`);
  if (task.flushTimeout !== undefined && CANNOT_FLUSH.includes(name))
    throw new UsageError(
      `--format ${name} cannot flush, so it takes no --flush-timeout. Use blm, gzip or zstd.`,
    );
  const given = {
    "-p": task.pipeline,
    "--block-size": task.blockSize,
    "--protect": task.protect,
  };
  for (const [flag, value] of Object.entries(given)) {
    if (value === undefined) continue;
    throw new UsageError(
      `--format ${name} takes no ${flag}, which is for .blm files. Give a level, such as -9.`,
    );
  }
}

async function* later(load: () => Promise<Chunks>): AsyncGenerator<Uint8Array> {
  yield* await load();
}

function standard(signature: FormatSignature): FileFormat {
  const { name, suffixes, readOnly } = signature;
  return {
    name,
    suffixes,
    readOnly,
    compress(source, task): Chunks {
      checkCompressTask(signature, task);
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

function foreign({ name, suffixes, tool }: FormatSignature): FileFormat {
  const refuse = (): never => {
    throw new UnsupportedError(`it is in the ${name} format, which bitloom does not read. Try ${tool}.`);
  };
  return {
    name,
    foreign: true,
    readOnly: true,
    suffixes,
    compress: refuse,
    decompress: refuse,
    describe: refuse,
  };
}

export const STANDARD_FORMATS: readonly FileFormat[] = FORMAT_SIGNATURES.map((signature) => ({
  ...(signature.tool ? foreign(signature) : standard(signature)),
  matches: (head) => detectFormat(head) === signature,
}));
