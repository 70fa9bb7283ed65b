import { defineConfig } from "vitest/config";

// These tests need the built site, so they are no part of `npm test`.
export default defineConfig({
  root: import.meta.dirname,
  test: { include: ["test/*.site.ts"], testTimeout: 180_000, hookTimeout: 180_000 },
});
