import { gzipSync } from "node:zlib";
import { trainDictionary } from "@bitloom/messages";
import { decompress } from "bitloom";
import { expect, test } from "vitest";
import { card, choose, download, field, inChromium, pick, press, sees } from "./browser.fixture.js";

inChromium("the other views", (open) => {
  test("steps: each released link has its drawing", async () => {
    const page = await open({ view: "steps" });
    await sees(page, /^0 of 64$/);
    const proverb = "IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN";
    const links = [
      [".code-tree .tip.marked", "huffman", proverb],
      [".interval .share", "arithmetic:exact=true,model=static,model.weights=0.1_0.6_0.3", "bcbab", "abc"],
      [".rotation .marked", "bwt", "abracadabra"],
      [".books .marked", "mtf", "rdarcaaaabb", "abcdr"],
      [".strip .source", "lzss", proverb, "", "19"],
      [".dictionary li", "lz78", proverb],
      [".contexts .escape", "ppm:order=3,escape=a,update=full", proverb, "", "32"],
      [".parity button", "hamming", "1001", "01"],
    ];
    for (const [selector, method, message, letters = "", step] of links) {
      const state = new URLSearchParams({ view: "steps", method, message, letters, ...(step && { step }) });
      await page.goto(`${page.url().split("#")[0]}#${state}`);
      await page.locator(selector).first().waitFor();
      if (method === "huffman") await sees(card(page, "Trace"), /^3.56$/);
    }
    expect((await page.locator(".parity button").allInnerTexts()).join("")).toBe("0011001");
    await press(page, "Bit 6 is 0");
    await sees(page, "point at bit 6");
    await field(page, "Pipeline or model").fill("rle");
    await card(page, "Steps, a table").waitFor();
  });

  test("steps: it plays, pauses and steps by keyboard, and colours what has been coded", async () => {
    const page = await open({ view: "steps", method: "kt", message: "яя🧵", step: "1" });
    await sees(page, "with probability 0.0039 (8 bits)");
    expect(await page.locator(".cost-text span").allInnerTexts()).toEqual(["я", "я", "🧵"]);
    expect(await page.locator(".cost-text [class*=cost-]").count()).toBe(1);
    await field(page, "Step").press("ArrowRight");
    await sees(page, "2 of 8");
    await page.getByRole("button", { name: "Play" }).press("Enter");
    await sees(page, /[3-8] of 8/);
    await page.getByRole("button", { name: "Previous step" }).press("Enter");
    await page.getByRole("button", { name: "Play" }).waitFor();
  });

  test("compare: a table and a plot, with a bad line explained in place", async () => {
    const page = await open({
      view: "compare",
      sample: "own",
      text: "aabc".repeat(500),
      pipelines: "huffman\ngzip\nhufman",
    });
    await sees(page, 'Did you mean "huffman"');
    const rows = await page.locator("tbody tr").allInnerTexts();
    expect(rows).toEqual([
      expect.stringMatching(`^gzip\\s+${gzipSync("aabc".repeat(500)).length}\\s.*gzip.*verified`),
      expect.stringMatching(/^huffman.*blm.*verified/),
      expect.stringMatching(/entropy\s+375\s+1.500/),
    ]);
    await expect.poll(() => page.locator(".chart circle").count()).toBe(2);
  });

  test("channel: the code mends what the noise breaks, until the slider passes its limit", async () => {
    const page = await open({ view: "channel", code: "rs", noise: "0.002" });
    await sees(page, /^0 bits wrong/);
    await page.locator("figure .wrong").waitFor();
    // At this probability the capacity 1 - h(p) is 223/255.
    await sees(page, /Shannon limit at rate 0.875: 0.017/);
    await page.getByRole("slider").press("End");
    await expect.poll(() => page.locator("figure .wrong").count(), { timeout: 60_000 }).toBe(2);
    await field(page, "Text").check();
    await sees(card(page, "What arrives"), "The compressor took out");
    await page.getByRole("slider").press("Home");
    await pick(page, "From the registry", "bch");
    await sees(page, /^0 bits wrong/);
    expect(await field(page, "Channel codes").first().inputValue()).toBe("bch");
  });

  test("codes and limits: the textbook's figures", async () => {
    const page = await open({ view: "limits" });
    await sees(card(page, "Prefix codes"), /^2.45$/);
    await field(page, "From").selectOption("words");
    await sees(page, "Ambiguous:");
    await sees(card(page, "Prefix codes"), "3/2");
    await sees(card(page, "Integer codes"), /^11101000$/);
    await sees(page, "0.621411");
    await field(page, "Input 1, output 1").fill("0.5");
    await sees(page.getByRole("alert"), "row 1 sums to 0.65");
    await page.getByRole("img", { name: /bound: 15 points/ }).waitFor();
    // 1 - h(0.11), as a capacity and as a rate.
    await sees(card(page, "The least rate of a source"), "0.5001");
    await field(page, "Name").check();
    await sees(card(page, "Capacity of a channel"), "0.500084");
  });

  test("limits: a dropped table is read as the command reads it", async () => {
    const page = await open({ view: "limits" });
    const [capacity, prefix] = ["Capacity of a channel", "Prefix codes"];
    const sheet = "\ufeffinput;zero;one\r\nlow;1;0\r\nhigh;0,5;0,5\r\n";
    await choose(page, capacity, "z.csv", Buffer.from(sheet, "utf16le"));
    // The Z channel at 1/2 has a capacity of log 5/4, and its noisy input is used 2/5 of the time.
    await sees(card(page, capacity), "0.321928");
    await sees(card(page, capacity).getByRole("row", { name: "high" }), "0.4000");

    const cyrillic = Buffer.from("letter,count\n\xe0,2\n\xe1,1\n\xe2,1\n", "latin1");
    await choose(page, prefix, "letters.csv", cyrillic);
    await field(card(page, prefix), "Encoding (--encoding)").fill("cp1251");
    await sees(card(page, prefix), "2: б");
    await sees(card(page, prefix), /^1.5$/);
    await choose(page, prefix, "bad.csv", "a,1\nb,-2\n");
    await sees(card(page, prefix).getByRole("alert"), /^bad.csv: .*line 2/);
  });

  test("messages: the sizes stand beside gzip's, and the dictionary is the library's", async () => {
    const lines = Array.from(
      { length: 20 },
      (_, id) => `{"order":${id},"state":"packed","depot":"Novosibirsk"}`,
    );
    const page = await open({ view: "messages" });
    page.hasFiles = true;
    await field(page, "One on each line").fill("alone");
    await sees(page, "at least two lines");
    await field(page, "One on each line").fill(lines.join("\n"));
    await sees(page, "2 of the 20 lines");
    const [plain, gzip, ours] = (await page.locator("tbody td").allInnerTexts()).map(Number);
    expect([plain, gzip]).toEqual([lines[9].length, gzipSync(lines[9]).length]);
    expect(ours).toBeLessThan(plain / 4);
    const dictionary = await download(page, "Sizes", "messages.dict");
    expect(dictionary.equals(trainDictionary(lines))).toBe(true);

    await page.getByRole("link", { name: "Use it for a .blm file" }).click();
    await sees(page, "Restoring this file takes messages.dict");
    expect(String(Buffer.from(decompress(await download(page, "Stages"), { dictionary })))).toBe(lines[9]);
  });
});
