// The Pipeline view, in the browser of page.test.ts.
import { sampleText } from "@bitloom/core/testing";
import { createRegistry } from "bitloom";
import { expect, test } from "vitest";
import { workspace } from "../../cli/src/command.fixture.js";
import { card, choose, download, EXHAUSTIVE, field, pick, press, sees, visit } from "./browser.fixture.js";

const pipelineIs = (page, text) =>
  expect.poll(() => field(page, "Pipeline").inputValue(), { timeout: 60_000 }).toBe(text);
const copied = (page) => page.evaluate(() => navigator.clipboard.readText());

/** The middles of two stages' handles. */
async function handles(page, ...names) {
  await sees(page, "Round trip verified");
  const boxes = await Promise.all(names.map((name) => field(page, `Drag ${name}`).boundingBox()));
  return boxes.map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
}

export function testPipeline(open) {
  test("the list of stages, their forms and the text stay in step, and the link keeps them", async () => {
    const page = await open();
    await sees(page, "Round trip verified");
    const text = field(page, "Pipeline");
    await press(page, "Remove rle");
    await press(page, "Move mtf up");
    await pick(page, "Add a stage", "RS");
    await field(page, "parity").fill("16");
    expect(await text.inputValue()).toBe("mtf+bwt+huffman+rs:parity=16");
    await text.fill("range:model=ppm");
    await field(page, "model.order").fill("2");
    await page.waitForURL(/model.order%3D2/);
    await visit(page, new URL(page.url()).hash);
    expect(await text.inputValue()).toBe("range:model=ppm,model.order=2");
    await sees(page, "Round trip verified");
  });

  test("the list of codecs is grouped by role, has those that load on demand, and picks only when asked", async () => {
    const page = await open({ p: "mtf" });
    const search = page.getByRole("combobox", { name: "Add a stage" });
    const list = page.getByRole("listbox");
    await search.click();
    expect(await list.locator("b").allInnerTexts()).toEqual([
      "Presets",
      "Lossy",
      "Transforms",
      "Compressors",
      "Channel codes",
    ]);
    const { codecs, presets } = await createRegistry().load();
    expect((await list.locator("code").allInnerTexts()).sort()).toEqual(
      [...codecs.map(({ codec }) => codec.id), ...presets.map(({ id }) => id)].sort(),
    );
    await search.fill("no such thing");
    await sees(page, "Nothing matches");
    await search.fill("huff");
    await search.press("Tab");
    await search.fill("reed solomon");
    await list.getByRole("group", { name: "Channel codes" }).getByText("rs", { exact: true }).waitFor();
    await search.fill("bch");
    await list.getByText("bch", { exact: true }).click();
    await pipelineIs(page, "mtf+bch");
    await sees(page, "Round trip verified");
  });

  test("stages are put in order by mouse and by keyboard, and keep their options", async () => {
    const page = await open({ p: "delta:width=2+mtf+rle" });
    const [from, to] = await handles(page, "delta", "mtf");
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y + 10, { steps: 4 });
    await sees(page, "delta is at place 2 of 3");
    await page.mouse.up();
    await pipelineIs(page, "mtf+delta:width=2+rle");

    await sees(page, "Round trip verified");
    await field(page, "Drag rle").press("Space");
    await sees(page, "rle is at place 3 of 3");
    await page.keyboard.press("ArrowUp", { delay: 50 });
    await sees(page, "rle is at place 2 of 3");
    await page.keyboard.press("Space");
    await pipelineIs(page, "mtf+rle+delta:width=2");
    await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe("Drag rle");
  });

  test("and by touch", async () => {
    const page = await open({ p: "mtf+rle" });
    await page.setViewportSize({ width: 390, height: 1400 });
    const [from, to] = await handles(page, "rle", "mtf");
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", from);
    for (const share of [0.3, 0.6, 1])
      await touch("touchMove", { x: to.x, y: from.y + share * (to.y - from.y) });
    await sees(page, "rle is at place 1 of 2");
    await touch("touchEnd");
    await pipelineIs(page, "rle+mtf");
    await screen.detach();
  });

  test("input and output can be hex or base64", async () => {
    const page = await open({
      sample: "own",
      spelling: "hex",
      text: "0x07, 0x07, 0x03, 0x07",
      p: "mtf",
      show: "1",
    });
    await sees(page, "07 00 04 01");
    await card(page, "Output").getByRole("radio", { name: "Base64" }).check();
    await sees(page, "BwAEAQ==");
    await page.getByRole("textbox", { name: "Hex" }).fill("07 0g");
    await sees(card(page, "Input"), "“0g” is not hex");
    expect(await page.getByRole("link", { name: /^Download/ }).count()).toBe(0);
    await visit(page, {
      sample: "own",
      spelling: "base64",
      text: "_".repeat(1000),
      p: "store",
      show: "1",
      as: "hex",
    });
    await sees(page, "bytes 1–128 of 750");
    await press(card(page, "Output"), "Copy all");
    await expect.poll(() => copied(page)).toBe(Array(750).fill("ff").join(" "));
  });

  test("a stage shows its size and entropy, and its bytes in each form", async () => {
    const page = await open({ sample: "own", text: "aabc", p: "mtf", show: "1" });
    await sees(page, "61 00 62 63");
    expect(await page.locator(".stages > li").first().textContent()).toMatch(
      /bytes4bits\/byte8.000entropy1.500/,
    );
    await card(page, "Output").getByRole("radio", { name: "Bits" }).check();
    await sees(page, "01100001 00000000");
  });

  test("a file made in the browser is the command's, byte for byte", async () => {
    const data = Buffer.concat([
      sampleText(60_000),
      Buffer.from(Int32Array.from({ length: 9000 }, (_, index) => index ** 2).buffer),
    ]);
    const { run } = workspace({ data });
    const page = await open();
    await choose(page, "Input", "data", data);
    for (const [pipeline, protect] of [
      ...(EXHAUSTIVE ? createRegistry().presets.map(({ id }) => [id, ""]) : []),
      ["auto", "10"],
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

  test("typed text round-trips through its link and its file", async () => {
    const text = "Νήμα 🧶 <b>&amp;</b> 100% + #";
    const page = await open();
    await page.getByRole("textbox", { name: "Text" }).fill(text);
    await page.waitForURL(/sample=own/);
    await visit(page, new URL(page.url()).hash);
    expect(workspace().run("-d", await download(page, "Stages")).stdout).toBe(text);
  });

  test("a file's name stays text, and the copied command quotes it", async () => {
    const name = "-it's <img src=x> $(touch oops).txt";
    const page = await open();
    await choose(page, "Input", name, "some text");
    await sees(page, `Download ${name}.blm`);
    await press(page, "Copy command");
    const space = workspace({ [name]: "some text" });
    expect(space.shell(await copied(page)).status).toBe(0);
    expect([space.list(), await page.locator("main img").count()]).toEqual([[name, `${name}.blm`], 0]);
  });

  test.runIf(EXHAUSTIVE)("with 50 MB at work the page answers, shows progress and cancels", async () => {
    const { path } = workspace({ large: Buffer.alloc(50e6, sampleText(3e6)) });
    const page = await open({ p: "default" });
    page.hasFiles = true;
    await card(page, "Input").locator("input[type=file]").setInputFiles(path("large"));
    await sees(page, "Compressing…");
    await sees(page, "measured on the first 1,048,576 bytes");
    await press(page, "Cancel");
    await sees(page, "Cancelled");
    await field(page, "Pipeline").fill("store");
    await sees(page, /bytes 1–128 of 50,000,\d{3}/);
    expect((await page.content()).length).toBeLessThan(50_000);
  });
}
