import { expect, test } from "vitest";
import { card, field, inChromium, press, sees } from "./browser.fixture.js";

inChromium("the other views", (open) => {
  test("steps: each lesson has its drawing", async () => {
    const page = await open({ view: "steps" });
    const drawings = {
      "Huffman's tree": ".tree .leaf",
      "Arithmetic coding": ".interval .share",
      "Sorted rotations": ".rotation .marked",
      "The book stack": ".books .marked",
      "A sliding window": ".window .source",
      "A growing dictionary": ".dictionary li",
      "Contexts and escapes": ".contexts .escape",
      "Hamming's checks": ".parity button",
    };
    for (const [name, selector] of Object.entries(drawings)) {
      await page.getByRole("link", { name }).click();
      await page.locator(selector).first().waitFor();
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
      pipelines: "huffman\ndefault\nhufman",
    });
    await sees(page, 'Did you mean "huffman"');
    const rows = await page.locator("tbody tr").allInnerTexts();
    expect(rows).toEqual([
      expect.stringMatching(/^default.*verified/),
      expect.stringMatching(/^huffman.*verified/),
      expect.stringMatching(/entropy\s+375\s+1.500/),
    ]);
    await expect.poll(() => page.locator(".chart circle").count()).toBe(2);
  });

  test("channel: the code mends what the noise breaks, until the slider passes its limit", async () => {
    const page = await open({ view: "channel", code: "rs", noise: "0.002" });
    await sees(page, /^0 bits wrong/);
    await page.locator("figure .wrong").waitFor();
    // At this probability the capacity 1 - h(p) is 223/255.
    await sees(page, /Shannon's limit at rate 0.875: 0.017/);
    await page.getByRole("slider").press("End");
    await expect.poll(() => page.locator("figure .wrong").count(), { timeout: 60_000 }).toBe(2);
    await field(page, "Text").check();
    await sees(card(page, "What arrives"), "The compressor took out");
  });

  test("codes and limits: the textbook's figures", async () => {
    const page = await open({ view: "limits" });
    await sees(card(page, "Prefix codes"), /^2.45$/);
    await field(page, "From").selectOption("words");
    await sees(page, "Ambiguous:");
    await sees(card(page, "Prefix codes"), "3/2");
    await sees(card(page, "Integer codes"), /^11101000$/);
    await sees(page, "0.621411");
    await field(page, "Input 1, output 1").fill("0.9");
    await sees(page, "row 1 sums to 1.05");
    await page.getByRole("img", { name: /bound: 15 points/ }).waitFor();
  });
});
