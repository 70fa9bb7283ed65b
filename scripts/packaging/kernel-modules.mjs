import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { unpackBytes } from "./packed-bytes.mjs";

/**
 * workerd runs only WebAssembly that is imported as a module. So each kernel in dist/generated/ is moved behind the
 * private import `#kernels/NAME`, which the package's manifest sends to a .wasm file there, and to text elsewhere.
 * @returns {void}
 */
export function writeKernelModules() {
  const { imports } = JSON.parse(readFileSync("package.json", "utf8"));
  if (!imports?.["#kernels/*"] || !existsSync("dist/generated")) return;
  for (const folder of ["embedded", "workerd"]) mkdirSync(`dist/kernels/${folder}`, { recursive: true });
  for (const file of readdirSync("dist/generated").filter((name) => name.endsWith(".js"))) {
    const name = file.slice(0, -".js".length);
    const embedded = readFileSync(`dist/generated/${file}`, "utf8");
    const source = readFileSync(`src/generated/${name}.ts`, "utf8");
    const text = JSON.parse(source.slice(source.indexOf('"'), source.lastIndexOf('"') + 1));
    // Outside libraries are embedded as base64, in which every module starts so.
    const binary = text.startsWith("AGFzbQ") ? Buffer.from(text, "base64") : unpackBytes(text);
    writeFileSync(`dist/kernels/embedded/${file}`, embedded);
    writeFileSync(`dist/kernels/workerd/${name}.wasm`, binary);
    writeFileSync(
      `dist/kernels/workerd/${file}`,
      `import wasm from "./${name}.wasm";\nexport default wasm;\n`,
    );
    writeFileSync(`dist/generated/${file}`, `export { default } from "#kernels/${name}";\n`);
  }
}
