import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRegistry, decompress } from "bitloom";
import { expect, test } from "vitest";

// If one of these fails, users' files no longer open. Mend the decoder: never regenerate a fixture.

const folder = new URL("./fixtures/", import.meta.url);
const names = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith(".json"))
  .map((name) => name.slice(0, -5).replaceAll("\\", "/"));
const registry = await createRegistry().load();

// recovery-format.test.ts reads the recovery files, and message-format.test.ts the messages.
test.each(names.filter((name) => name !== "container/recovery" && name !== "messages/forms"))(
  "%s still decodes",
  (name) => {
    const samples = JSON.parse(readFileSync(new URL(`${name}.json`, folder), "utf8"));
    expect(samples).not.toHaveLength(0);
    for (const { pipeline, sha256, base64, ...needs } of samples) {
      const encoded = Buffer.from(base64, "base64");
      const options = Object.fromEntries(
        Object.entries(needs).map(([name, text]) => [name, Buffer.from(text, "base64")]),
      );
      const decoded =
        pipeline === "blm" ? decompress(encoded, options) : registry.resolveStored(pipeline).decode(encoded);
      expect(createHash("sha256").update(decoded).digest("hex"), pipeline).toBe(sha256);
    }
  },
);
