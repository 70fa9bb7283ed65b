// Opening and saving, in the browser of page.test.ts.
import { brotliCompressSync, deflateSync, gunzipSync, gzipSync } from "node:zlib";
import { sampleText } from "@bitloom/core/testing";
import { trainDictionary } from "@bitloom/messages";
import { compress } from "bitloom";
import { expect, test } from "vitest";
import { native } from "../../../packages/formats/src/native.fixture.js";
import { workspace } from "../../cli/src/command.fixture.js";
import { card, choose, download, EXHAUSTIVE, field, sees, visit } from "./browser.fixture.js";

const [SOURCE, RESULT, SETTINGS] = ["Compressed data", "Restored", "How to read it"];
const text = Buffer.from(sampleText(20_000));
const optionsOf = (page, name) => field(page, name).locator("option:not([value=''])").allInnerTexts();

async function restores(page, name, bytes, restoredName, expected = text) {
  await choose(page, SOURCE, name, bytes);
  expect((await download(page, RESULT, restoredName)).equals(expected), name).toBe(true);
}

export function testFormats(open) {
  test("the formats are the command's", async () => {
    const { stderr } = workspace().run("-d --format none");
    const formats = /choices are (.*)\./.exec(stderr)[1].split(", ").sort();
    const page = await open({ view: "restore" });
    await field(page, "Format").waitFor();
    expect((await optionsOf(page, "Format")).sort()).toEqual(formats);
    await visit(page, {});
    // Nothing writes xz.
    expect(["blm", "xz", ...(await optionsOf(page, "Save as"))].sort()).toEqual(formats);
  });

  test("gzip and raw data are saved, and pasted data is restored", async () => {
    const page = await open({ sample: "own", text: "aab", p: "mtf", save: "gzip", level: "9" });
    expect(String(gunzipSync(await download(page, "Other formats", "input.txt.gz")))).toBe("aab");
    await field(page, "Level").fill("99");
    await sees(card(page, "Other formats").getByRole("alert"), "level");
    await field(page, "Save as").selectOption("raw");
    expect([...(await download(page, "Other formats", "input.txt.raw"))]).toEqual([97, 0, 98]);

    await visit(page, { view: "restore", packed: deflateSync("pasted zlib").toString("base64url") });
    await sees(card(page, RESULT), "pasted zlib");
    await visit(page, { view: "restore", "packed-as": "hex", packed: "61 00 62", format: "raw", p: "mtf" });
    await sees(card(page, RESULT), /^aab$/);
  });

  test("a .blm file is repaired, salvaged or given what it needs, and a bad one is explained", async () => {
    const page = await open();
    const scripts = Buffer.from("Нить 线 🧵 ".repeat(50));
    await choose(page, "Input", "a.txt.blm", compress(scripts, { protect: 10 }).fill(0, 0, 30));
    await page.getByRole("link", { name: "Restore it" }).click();
    await sees(card(page, RESULT), /and repaired \d+ bytes/);
    await sees(card(page, RESULT), "Нить 线 🧵");
    expect((await download(page, RESULT, "a.txt")).equals(scripts)).toBe(true);
    await restores(page, "b.TGZ", gzipSync(text), "b.tar");

    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["no such format"], "bad.blm"));
      return transfer;
    });
    await card(page, SOURCE).locator(".drop").dispatchEvent("drop", { dataTransfer });
    await sees(card(page, RESULT), "not a .blm file");

    const dictionary = trainDictionary([text.subarray(0, 500)]);
    await choose(page, SOURCE, "c.blm", compress(text, { dictionary, patchFrom: text.subarray(99) }));
    await sees(card(page, RESULT).getByRole("alert"), /dictionary|patch/);
    await choose(page, SETTINGS, "trained", dictionary);
    await choose(page, SETTINGS, "older", text.subarray(99), 1);
    expect((await download(page, RESULT, "c")).equals(text)).toBe(true);

    await choose(
      page,
      SOURCE,
      "d.blm",
      compress(text, { pipeline: "store", blockSize: 5000 }).fill(0, 99, 109),
    );
    await sees(card(page, RESULT).getByRole("alert"), "damaged");
    await field(page, "If a .blm file is beyond repair").selectOption("salvage");
    await sees(card(page, RESULT), "Salvaged 15,000 bytes. Left out: bytes 0 to 5,000.");
  });

  test.runIf(EXHAUSTIVE)(
    "every format is saved for its native tool, and the tool's files are restored",
    async () => {
      const tools = {
        zstd: "zst",
        brotli: "br",
        lz4: "lz4",
        gzip: "gz",
        bzip2: "bz2",
        compress: "Z",
        xz: "xz",
      };
      const page = await open();
      await choose(page, "Input", "notes", text);
      for (const [tool, suffix] of Object.entries(tools)) {
        await visit(page, { view: "restore" });
        await restores(page, `${tool}.${suffix}`, native(`${tool} -c`, text), tool);
        if (tool === "xz") continue;
        await visit(page, { save: tool === "compress" ? "z" : tool });
        const saved = await download(page, "Other formats", `notes.${suffix}`);
        expect(text.equals(native(`${tool} -dc`, saved)), tool).toBe(true);
      }
      await visit(page, { view: "restore", format: "brotli" });
      await restores(page, "nameless", brotliCompressSync(text), "nameless.out");
    },
  );
}
