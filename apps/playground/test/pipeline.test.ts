import { readFileSync } from "node:fs";
import { sampleText } from "@bitloom/core/testing";
import { compress, createRegistry } from "bitloom";
import { expect, test } from "vitest";
import { native } from "../../../packages/formats/src/native.fixture.js";
import { workspace } from "../../cli/src/command.fixture.js";
import { card, field, inChromium, press, sees } from "./browser.fixture.js";

const choose = (page, place, name, bytes) =>
  card(page, place)
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });

async function download(page, place) {
  const [started] = await Promise.all([
    page.waitForEvent("download"),
    card(page, place)
      .getByRole("link", { name: /^Download/ })
      .click(),
  ]);
  return readFileSync(await started.path());
}

inChromium("the pipeline view", (open) => {
  test("the list of stages, their forms and the text stay in step, and the link keeps them", async () => {
    const page = await open();
    await sees(page, "Round trip verified");
    const text = field(page, "Pipeline");
    await press(page, "Remove rle");
    await press(page, "Move mtf up");
    await field(page, "Another stage").selectOption("protect rs");
    await press(page, "Add");
    await field(page, "parity").fill("16");
    expect(await text.inputValue()).toBe("mtf+bwt+huffman+rs:parity=16");
    await text.fill("range:model=ppm");
    await field(page, "model.order").fill("2");
    await page.waitForURL(/model.order%3D2/);
    await page.reload();
    expect(await text.inputValue()).toBe("range:model=ppm,model.order=2");
    await sees(page, "Round trip verified");
  });

  test("a stage shows its size and entropy, and its bytes in each form", async () => {
    const page = await open({ sample: "own", text: "aabc", p: "mtf", show: "1" });
    await sees(page, "61 00 62 63");
    expect(await page.locator(".stages > li").first().textContent()).toMatch(
      /bytes4bits\/byte8.000entropy1.500/,
    );
    await field(page, "Bits").check();
    await sees(page, "01100001 00000000");
  });

  test("a file made in the browser is the command's, byte for byte, for every preset", async () => {
    const data = Buffer.concat([
      sampleText(60_000),
      Buffer.from(Int32Array.from({ length: 9000 }, (_, index) => index ** 2).buffer),
    ]);
    const { run } = workspace({ data });
    const page = await open();
    await choose(page, "Input", "data", data);
    for (const [pipeline, protect] of [
      ...createRegistry().presets.map(({ id }) => [id, ""]),
      ["default", "10"],
    ]) {
      await field(page, "Pipeline").fill(pipeline);
      await field(page, "Protect, %").fill(protect);
      await sees(page, "Round trip verified");
      expect(
        (await download(page, "Stages")).equals(
          run(`-c data -p ${pipeline} ${protect && `--protect ${protect}`}`).bytes,
        ),
        pipeline,
      ).toBe(true);
    }
  });

  test("a dropped .blm file is repaired and restored, in any script, and a bad one is explained", async () => {
    const text = Buffer.from("Нить 线 🧵 ".repeat(50));
    const page = await open();
    await choose(page, "Restore", "a.txt.blm", compress(text, { protect: 10 }).fill(0, 0, 30));
    await sees(card(page, "Restore"), /and repaired \d+ bytes/);
    await sees(card(page, "Restore"), "Нить 线 🧵");
    expect((await download(page, "Restore")).equals(text)).toBe(true);
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["no such format"], "bad.blm"));
      return transfer;
    });
    await card(page, "Input").locator(".drop").dispatchEvent("drop", { dataTransfer });
    await sees(card(page, "Restore"), "not a .blm file");
  });

  test("files of the standard formats are saved for the native tools, and theirs are restored", async () => {
    const text = Buffer.from(sampleText(20_000));
    const page = await open();
    await choose(page, "Input", "notes", text);
    for (const [tool, suffix] of Object.entries({
      zstd: "zst",
      brotli: "br",
      lz4: "lz4",
      gzip: "gz",
      xz: "xz",
    })) {
      await choose(page, "Restore", `${tool}.${suffix}`, native(`${tool} -c`, text));
      await card(page, "Restore")
        .getByRole("link", { name: `Download ${tool}`, exact: true })
        .waitFor();
      expect((await download(page, "Restore")).equals(text), tool).toBe(true);
      if (tool === "xz") continue;
      await field(page, "Save as").selectOption(tool);
      await sees(page, `Download notes.${suffix}`);
      expect(text.equals(native(`${tool} -dc`, await download(page, "Other formats"))), tool).toBe(true);
    }
  });

  test("typed text round-trips through its link and its file", async () => {
    const text = "Νήμα 🧶 <b>&amp;</b> 100% + #";
    const page = await open();
    await page.getByRole("textbox", { name: "Text" }).fill(text);
    await page.waitForURL(/sample=own/);
    await page.reload();
    expect(workspace().run("-d", await download(page, "Stages")).stdout).toBe(text);
  });

  test("a file's name stays text, and the copied command quotes it", async () => {
    const name = "-it's <img src=x> $(touch oops).txt";
    const page = await open();
    await choose(page, "Input", name, "some text");
    await sees(page, `Download ${name}.blm`);
    await press(page, "Copy command");
    const space = workspace({ [name]: "some text" });
    expect(space.shell(await page.evaluate(() => navigator.clipboard.readText())).status).toBe(0);
    expect([space.list(), await page.locator("main img").count()]).toEqual([[name, `${name}.blm`], 0]);
  });

  test("with 50 MB at work the page answers, shows progress and cancels", async () => {
    const { path } = workspace({ large: Buffer.alloc(50e6, sampleText(3e6)) });
    const page = await open({ p: "default" });
    await card(page, "Input").locator("input[type=file]").setInputFiles(path("large"));
    await sees(page, "Compressing…");
    await sees(page, "measured on the first 1,048,576 bytes");
    await press(page, "Cancel");
    await sees(page, "Cancelled");
    await field(page, "Pipeline").fill("store");
    await sees(page, /bytes 1–128 of 50,000,\d{3}/);
    expect((await page.content()).length).toBeLessThan(50_000);
  });
});
