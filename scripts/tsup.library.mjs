import { defineConfig } from "tsup";
import { writeCommonJs } from "./packaging/commonjs.mjs";
import { writeKernelModules } from "./packaging/kernel-modules.mjs";

// One output file for each source file, so that a bundler drops whatever a program does not import.
export default defineConfig({
  entry: ["src/**/*.ts", "!src/**/*.test.ts", "!src/**/*.fixture.ts"],
  bundle: false,
  format: "esm",
  target: "es2023",
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  async onSuccess() {
    await writeCommonJs();
    writeKernelModules();
  },
});
