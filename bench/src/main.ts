import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { concatBytes, messageOf } from "@bitloom/core";
import { Command, Option } from "commander";
import type { Corpus, Suite } from "./suite.js";
import { useClock } from "./timing.js";

interface BenchOptions {
  readonly suite: string;
  readonly rounds: string;
  readonly only?: string;
  readonly pipeline?: string[];
  readonly clock: "wall" | "cpu";
  readonly plots?: string;
  readonly size?: string;
}

function readCorpus(path: string): Corpus {
  const paths = statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true, encoding: "utf8" })
        .sort()
        .map((name) => join(path, name))
    : [path];
  const files = paths.filter((file) => statSync(file).isFile());
  if (files.length === 0) throw new Error(`${path} has no files.`);
  return {
    name: basename(resolve(path)),
    files: files.map((file) => ({ name: basename(file), bytes: readFileSync(file) })),
  };
}

async function run(folders: string[], options: BenchOptions): Promise<void> {
  const suite: Suite = (await import(new URL(`./suites/${options.suite}.js`, import.meta.url).href)).default;
  if (suite.needsFiles && folders.length === 0)
    throw new Error(`the ${options.suite} suite needs a folder of files.`);
  const rounds = Number(options.rounds);
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new Error("--rounds must be a whole number of at least 1.");
  const size = options.size === undefined ? undefined : Number(options.size);
  if (size !== undefined && !(Number.isSafeInteger(size) && size > 0))
    throw new Error("--size must be a number of bytes, like 1e9.");
  const corpora = folders.map(readCorpus);
  const joined = concatBytes(corpora.flatMap(({ files }) => files.map(({ bytes }) => bytes)));
  const scratch = mkdtempSync(join(tmpdir(), "bitloom-bench-"));
  useClock(options.clock);
  console.log(
    `${suite.summary}\n${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}, ${options.clock} clock`,
  );
  try {
    const only = options.only?.split(",") ?? [];
    await suite.run({
      corpora,
      joined,
      rounds,
      only,
      pipelines: options.pipeline ?? [],
      scratch,
      plots: options.plots,
      size,
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const suites: string[] = readdirSync(new URL("./suites", import.meta.url)).map((name) =>
  basename(name, ".js"),
);
await new Command("npm run bench --")
  .description(
    "Runs Bitloom and its peers in turn, verifies each round trip, and prints sizes and speed ratios.",
  )
  .argument("[folder...]", "folders of files, or single files")
  .addOption(new Option("-s, --suite <name>", "what to measure").choices(suites).default("presets"))
  .option("-p, --pipeline <pipeline...>", "also run these pipelines")
  .option("--only <names>", "keep the contenders whose names contain one of these, joined by commas")
  .option("--rounds <n>", "repeat each timing this often, and keep the best", "3")
  .addOption(
    new Option("--clock <clock>", "cpu is steadier on a busy machine")
      .choices(["wall", "cpu"])
      .default("wall"),
  )
  .option("--size <bytes>", "how much data the recovery suite makes, like 1e9")
  .option("--plots <folder>", "write the suite's plots there")
  .action(run)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(`bench: ${messageOf(error)}`);
    process.exitCode = 1;
  });
