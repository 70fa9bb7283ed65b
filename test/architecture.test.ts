import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("../packages", import.meta.url));
const CODING = ["core", "bitio", "entropy-coders", "transforms"];
const MAY_IMPORT = {
  core: [],
  bitio: ["core"],
  "entropy-coders": ["core", "bitio"],
  transforms: ["core", "bitio"],
  universal: CODING,
  formats: [...CODING, "universal"],
  messages: [...CODING, "universal"],
  interop: ["core"],
  channel: ["core", "bitio"],
  measures: ["core", "transforms"],
  lossy: ["core", "bitio", "entropy-coders"],
  registry: ["core"],
  container: ["core", "bitio", "channel", "registry"],
  bitloom: readdirSync(root),
};

describe.each(readdirSync(root))("%s", (folder) => {
  const source = join(root, folder, "src");
  const declared = Object.keys(
    JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")).dependencies ?? {},
  );
  const imports = readdirSync(source, { recursive: true })
    .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(source, file), "utf8"))
        .importedFiles.map(({ fileName }) => ({ file, target: fileName })),
    );
  const external = imports.filter(({ target }) => !target.startsWith(".") && !isBuiltin(target));
  const used = [...new Set(external.map(({ target }) => /^(@[^/]+\/)?[^/]+/.exec(target)[0]))];

  test("imports only the packages that it may", () => {
    const own = used.filter((name) => /^@?bitloom/.test(name)).map((name) => name.replace("@bitloom/", ""));
    expect(own.filter((name) => !MAY_IMPORT[folder].includes(name))).toEqual([]);
    const local = imports.filter(({ target }) => target.startsWith("."));
    expect(
      local.filter(({ file, target }) =>
        relative(source, join(source, dirname(file), target)).startsWith(".."),
      ),
    ).toEqual([]);
  });

  test("declares what it imports", () => {
    expect(used.filter((name) => !declared.includes(name))).toEqual([]);
  });

  test("offers each entry to Jest, and each kernel to workerd", () => {
    const manifest = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
    for (const target of Object.values(manifest.exports).filter(({ types }) => types)) {
      const { require, default: module } = typeof target.node === "object" ? target.node : target;
      const commonJs = module.replace("./dist/", "./dist/cjs/");
      expect(require).toEqual({ "module-sync": module, module, default: commonJs });
      const types = target.default.replace(/\.js$/, ".d.ts");
      const required = types.replace("./dist/", "./dist/cjs/").replace(/ts$/, "cts");
      expect(target.types).toEqual({ require: required, default: types });
    }
    if (existsSync(join(root, folder, "kernels"))) {
      expect(manifest.imports?.["#kernels/*"]).toEqual({
        workerd: "./dist/kernels/workerd/*.js",
        default: "./dist/kernels/embedded/*.js",
      });
    }
  });

  test("keeps Node out of its main entry", () => {
    const forNode = ({ target }) => isBuiltin(target) || /\/node(\/|$)/.test(target) || target === "piscina";
    expect(imports.filter((item) => forNode(item) && !/^node[\\/]/.test(item.file))).toEqual([]);
  });
});
