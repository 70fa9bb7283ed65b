import { defineConfig } from "tsup";

// The command is bundled because loading hundreds of small modules would double its start-up time. Each
// subcommand is a chunk that loads on demand. The worker pool stays outside: it finds its own files at run time.
export default defineConfig({
  entry: ["src/bitloom.ts", "src/*worker.ts"],
  format: "esm",
  target: "node20",
  splitting: true,
  minifyWhitespace: true,
  minifySyntax: true,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});
