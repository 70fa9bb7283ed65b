// A page that uses only bitloom/async at first. drafts.js is the guide's example of IndexedDB.
import { compressAsync, decompressAsync } from "bitloom/async";
import { assertSame, onWorkersOnly, sampleText } from "./samples.js";

const text = sampleText(100_000);

globalThis.checks = {
  usual: () =>
    onWorkersOnly(async () => assertSame(await decompressAsync(await compressAsync(text)), text, "default")),

  several: () =>
    onWorkersOnly(async () => {
      const file = await compressAsync(new Blob([text]), { pipeline: "max", blockSize: 30_000 });
      assertSame(await decompressAsync(file), text, "max");
      assertSame(
        await decompressAsync(await compressAsync(text, { format: "lz4" })),
        text,
        "the largest worker",
      );
      const signal = AbortSignal.timeout(50);
      const outcome = await compressAsync(sampleText(3_000_000), { pipeline: "max", signal }).catch(
        (error) => error,
      );
      if (outcome !== signal.reason) throw new Error("the abort was not heard.");
    }),

  async drafts() {
    const { loadDraft, saveDraft } = await import("./drafts.js");
    await saveDraft("essay", { text });
    assertSame((await loadDraft("essay")).text, text, "IndexedDB");
  },
};
