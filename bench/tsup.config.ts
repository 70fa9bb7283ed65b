import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/main.ts", "src/suites/*.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  silent: true,
  removeNodeProtocol: false,
});
