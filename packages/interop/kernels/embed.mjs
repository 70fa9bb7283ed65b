// Takes the WebAssembly of each outside library, unchanged, into src/generated/NAME.ts as base64. Their JavaScript is
// left behind: it hides errors, holds whole files, or fetches in ways that bundlers and security policies break.
// The code in src/ calls these very builds, so package.json pins them exactly.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const SOURCES = {
  "zstd-decoder": "zstddec/dist/zstddec-stream.mjs",
  "zstd-encoder": "@oneidentity/zstd-js/wasm/index.js",
  "brotli-decoder": "brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm",
  "brotli-encoder": "brotli-wasm/pkg.web/brotli_wasm_bg.wasm",
  lz4: "lz4-asm/dist/_lz4.wasm",
  lzma2: "xz-decompress/dist/package/xz-decompress.js",
  crc32: "hash-wasm/dist/crc32.umd.min.js",
  crc64: "hash-wasm/dist/crc64.umd.min.js",
  sha256: "hash-wasm/dist/sha256.umd.min.js",
};

/** Every module starts with "\0asm". */
const EMBEDDED_MODULE = /AGFzbQ[A-Za-z0-9+/]+=*/;

mkdirSync("src/generated", { recursive: true });
for (const [name, path] of Object.entries(SOURCES)) {
  const file = readFileSync(`node_modules/${path}`);
  const base64 = path.endsWith(".wasm") ? file.toString("base64") : EMBEDDED_MODULE.exec(String(file))?.[0];
  if (!base64 || !WebAssembly.validate(Buffer.from(base64, "base64")))
    throw new Error(`${path} holds no WebAssembly module.`);
  const source = `// Taken from ${path}. Do not edit.\nconst wasm: string = "${base64}";\nexport default wasm;\n`;
  writeFileSync(`src/generated/${name}.ts`, source);
}
