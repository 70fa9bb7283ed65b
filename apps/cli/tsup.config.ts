import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "tsup";

const example: URL = new URL("../../examples/acme/", import.meta.url);
const sources: string[] = readdirSync(new URL("src", example)).map((name) => `src/${name}`);
const template: Record<string, string> = Object.fromEntries(
  ["package.json", "tsconfig.json", "README.md", ...sources].map((path) => [
    path,
    readFileSync(new URL(path, example), "utf8"),
  ]),
);

// The command is bundled because loading hundreds of small modules would double its start-up time. Each
// subcommand is a chunk that loads on demand. The worker pool stays outside: it finds its own files at run time.
export default defineConfig({
  entry: ["src/bitloom.ts", "src/*worker.ts"],
  format: "esm",
  target: "node20",
  splitting: true,
  define: { PLUGIN_TEMPLATE: JSON.stringify(JSON.stringify(template)) },
  minifyWhitespace: true,
  minifySyntax: true,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});
