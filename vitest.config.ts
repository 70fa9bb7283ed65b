import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages: string = fileURLToPath(new URL("./packages", import.meta.url));
const slow: boolean = process.env.BITLOOM_TEST_TIER === "slow";

export default defineConfig({
  resolve: {
    // Tests run on the sources. Those that start threads or the command use the build.
    alias: [
      { find: /^@bitloom\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@bitloom\/interop\/chunks$/, replacement: `${packages}/interop/src/entries/chunks.ts` },
      {
        find: /^@bitloom\/transforms\/(bare|tables)$/,
        replacement: `${packages}/transforms/src/entries/$1.ts`,
      },
      { find: /^@bitloom\/([^/]+)\/([^/]+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
      {
        find: /^@bitloom\/([^/]+)\/((?:codecs|models)\/[^/]+)$/,
        replacement: `${packages}/$1/src/entries/$2.ts`,
      },
      {
        find: /^bitloom\/(async|fast|formats|lazy|recovery)$/,
        replacement: `${packages}/bitloom/src/$1/index.ts`,
      },
      { find: /^@bitloom\/container\/(node\/disk)$/, replacement: `${packages}/container/src/$1/index.ts` },
      { find: /^bitloom$/, replacement: `${packages}/bitloom/src/index.ts` },
    ],
  },
  test: {
    include: [slow ? "**/*.slow.test.ts" : "**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/dist/**", ".tools/**", ...(slow ? [] : ["**/*.slow.test.ts"])],
    setupFiles: ["./test/setup.ts"],
    // No test may read or write the user's own plugins.
    env: { XDG_CONFIG_HOME: join(tmpdir(), `bitloom-test-${randomUUID()}`), BITLOOM_PLUGINS: "" },
    isolate: false,
    maxWorkers: "100%",
    // Only a hang should reach this: speed is measured in the benchmark.
    testTimeout: slow ? 3_600_000 : 180_000,
    hookTimeout: 180_000,
  },
});
