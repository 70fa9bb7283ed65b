import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { withPlugins } from "./plugins.mjs";

/**
 * How the page is built and served.
 * @param {readonly string[]} pluginFiles the modules of Bitloom plugins to build in
 * @returns {import("vite").UserConfig}
 */
export function configFor(pluginFiles) {
  return {
    root: fileURLToPath(new URL("..", import.meta.url)),
    // Relative addresses let the page live under any path.
    base: "./",
    plugins: [react(), withPlugins(pluginFiles)],
    worker: { format: "es", plugins: () => [withPlugins(pluginFiles)] },
    build: {
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 1200,
    },
    preview: { host: "127.0.0.1" },
    server: { host: "127.0.0.1" },
  };
}
