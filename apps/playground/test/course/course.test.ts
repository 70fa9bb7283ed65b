// The course in a browser. The pages are found from the contents, and share one tab.
import axe from "axe-core";
import { expect, test } from "vitest";
import { swept } from "../../../../test/sweep.fixture.js";
import { PAGES } from "../../src/course/parts.js";
import { card, field, inChromium, sees, visit } from "../browser.fixture.js";

const SCREENS = [
  ["light", { width: 1280, height: 800 }],
  ["dark", { width: 390, height: 844 }],
];
const READY =
  ".contents, .exercises[aria-busy=false], .stage[aria-busy=false] .picture-of:not([style*=none])";
const MOST_TABS = 400;

async function tabTo(page, selector) {
  for (let tabs = 0; tabs < MOST_TABS; tabs++) {
    await page.keyboard.press("Tab");
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
  }
  throw new Error(`the keyboard does not reach ${selector}`);
}

/** Runs in the page, once it has been laid out: what is off the screen, which labels collide, and what axe finds. */
async function findFaults() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const faults = [];
  const course = document.querySelector(".course");
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page is wider than the screen");
  for (const scroller of course.querySelectorAll(".picture-of .scroller"))
    if (scroller.scrollWidth > scroller.clientWidth + 1)
      faults.push(`${scroller.ariaLabel} must be scrolled`);
  const drawing = course.querySelector(".picture-of");
  if (drawing && drawing.getBoundingClientRect().top + scrollY > 0.8 * innerHeight)
    faults.push("the drawing is below the first screen");

  for (const svg of course.querySelectorAll("svg")) {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")]
      .filter(({ textContent }) => textContent.trim())
      .map((text) => ({ text: text.textContent, box: text.getBoundingClientRect() }));
    for (const [index, { text, box }] of labels.entries()) {
      if (box.left < frame.left - 2 || box.right > frame.right + 2) faults.push(`"${text}" is cut off`);
      // A box is a little higher than its letters.
      const other = labels
        .slice(index + 1)
        .find(
          ({ box: next }) =>
            Math.min(box.right, next.right) - Math.max(box.left, next.left) > 1 &&
            Math.min(box.bottom, next.bottom) - Math.max(box.top, next.top) > 4,
        );
      if (other) faults.push(`"${text}" collides with "${other.text}"`);
    }
  }
  const { violations } = await window.axe.run(course, { resultTypes: ["violations"] });
  for (const { id, impact, nodes } of violations)
    if (impact === "serious" || impact === "critical") faults.push(`${id}: ${nodes[0].html.slice(0, 200)}`);
  return faults;
}

async function expectNoFaults(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const faults = [];
  for (const [colorScheme, size] of SCREENS) {
    await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize(size)]);
    faults.push(...(await page.evaluate(findFaults)).map((fault) => `at ${size.width}: ${fault}`));
  }
  expect(faults).toEqual([]);
}

inChromium("the course", (open) => {
  test("the contents lead to every page, and a wrong link says so", async () => {
    const page = await open({ view: "course", lesson: "<b>" });
    await sees(page, "a lesson, “<b>”, that does not exist");
    const links = await page
      .locator(".contents a")
      .evaluateAll((all) => all.map(({ hash }) => new URLSearchParams(hash).get("lesson")));
    expect(links).toEqual(PAGES.map(({ id }) => id));
    await expectNoFaults(page);
  });

  test.each(swept(PAGES, 45))(
    "$id can be worked by keyboard, and is sound wide and narrow",
    async (entry) => {
      const index = PAGES.indexOf(entry);
      const page = await open({ view: "course", ...(index > 0 && { lesson: PAGES[index - 1].id }) });
      await page.locator(READY).first().waitFor();
      await page
        .locator(index > 0 ? "a[rel=next]" : ".contents a")
        .first()
        .press("Enter");
      await page.getByRole("heading", { level: 2, name: entry.title }).first().waitFor();
      await page.locator(READY).first().waitFor();

      if (entry.number) {
        const sentence = page.locator(".narration [aria-live]");
        const first = await sentence.textContent();
        expect(await field(page, "Step").inputValue()).toBe("0");
        await tabTo(page, "[aria-label='Next step']");
        await page.keyboard.press("Enter");
        expect(await sentence.textContent()).not.toBe(first);
        await page.keyboard.press("Tab");
        await page.keyboard.press("End");
        await sees(page.locator(".player"), /^(\d+) of \1$/);
        await card(page, "Beside the limit").waitFor();
      } else {
        await tabTo(page, "summary");
        await page.keyboard.press("Enter");
        await page.locator("details[open]").waitFor();
      }
      await tabTo(page, "a[rel=next]");
      await expectNoFaults(page);

      if ((await field(page, "Decode").count()) === 0) return;
      await field(page, "Encode").press("ArrowRight");
      await sees(page.locator(".player"), /^0 of/);
      await page.locator(READY).first().waitFor();
      await field(page, "Step").press("End");
      await expectNoFaults(page);
    },
  );

  test("a lesson runs on your own input, keeps it in the link, and says what is wrong with it", async () => {
    const page = await open({
      view: "course",
      lesson: "kraft",
      "in.lengths": "1 1 1",
      "in.@": "end",
      "in.radix": "x",
    });
    await sees(page, "There is no room for a word of length 1");
    await field(page, "Lengths of the words").fill("1 2 two");
    await sees(page.getByRole("alert"), '"two" is not a whole number');
    await field(page, "Lengths of the words").fill("1 2 3 3");
    await sees(page, "The sum is now 1.");
    await expect.poll(() => page.url()).toContain("in.lengths=1+2+3+3");
    expect(await page.locator("a[rel=next]").getAttribute("href")).toBe("#view=course&lesson=shannon-code");
  });

  test("bytes are damaged by a click or a key, and the lesson stays at its step", async () => {
    const page = await open({ view: "course", lesson: "reed-solomon", "in.@": "end" });
    const byte = (place, pressed) => page.getByRole("button", { name: `Damage byte ${place},`, pressed });
    await sees(page, "restores every byte");
    await byte(7, false).click();
    await byte(7, true).waitFor();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Space");
    await sees(page, "beyond repair");
    await page.keyboard.press("Enter");
    await byte(8, false).waitFor();
    await sees(page, "restores every byte");
  });

  test("an exercise judges an answer, and a new seed brings new problems", async () => {
    const page = await open({ view: "course", lesson: "codes-exercises" });
    const exercise = card(page, "4. Decode this word");
    const answer = await exercise.locator("details code").first().textContent();
    for (const [typed, verdict] of [
      ["abc", "Not yet."],
      [` ${answer.toUpperCase()}`, "Right."],
    ]) {
      await field(exercise, "Your answer").fill(typed);
      await page.keyboard.press("Enter");
      await sees(exercise, verdict);
    }
    await visit(page, { view: "course", lesson: "codes-exercises", "in.seed": "2" });
    await expect
      .poll(() => exercise.locator("details code").first().textContent(), { timeout: 60_000 })
      .not.toBe(answer);
    expect(await field(exercise, "Your answer").inputValue()).toBe("");
  });
});
