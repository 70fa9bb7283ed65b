// What holds for every lesson and every exercise. They are found from the contents.
import { existsSync, readFileSync } from "node:fs";
import { format } from "node:util";
import { BitloomError } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { EXHAUSTIVE, swept } from "../../../../test/sweep.fixture.js";
import { PAGES, PARTS } from "../../src/course/parts.js";
import { checkAnswer, describeLesson, poseExercises } from "../../src/worker/course.js";
import { study } from "./lessons.fixture.js";

const repository = new URL("../../../../", import.meta.url);
const BROKEN = /NaN|undefined|Infinity|\[object/;
const ids = PAGES.filter(({ number }) => number).map(({ id }) => id);
/** The lessons that get more than their own example. */
const sample = swept(ids, 12);

function expectSound({ steps, ending, at }) {
  expect(
    [
      ...steps,
      ending.text,
      ...ending.bars.map(({ label, value }) => (value === Infinity ? label : label + value)),
    ].join("\n"),
  ).not.toMatch(BROKEN);
  for (const step of new Set([0, Math.min(1, steps.length - 1), steps.length >> 1, steps.length - 1]))
    expect(at(step).match(BROKEN)?.input).toBeUndefined();
}

async function printedBy(code) {
  const body = code.replace(/^import (\{[^}]*\}) from (".*");$/gm, "const $1 = await load($2);");
  const printed = [];
  const log = (...values) => printed.push(format(...values));
  await new (async () => {}).constructor("load", "console", body)((name) => import(/* @vite-ignore */ name), {
    log,
  });
  return printed;
}

test("no two pages share an id", () => {
  expect(new Set(PAGES.map(({ id }) => id)).size).toBe(PAGES.length);
});

describe.each(swept(ids, 4))("the lesson %s", (id) => {
  test("runs, and ends beside a limit", async () => {
    const { fields } = await describeLesson({ id });
    const run = await study(id);
    expectSound(run);
    expect(run.ending.bars.some(({ limit }) => limit)).toBe(true);
    for (const [name, { kind, options, initial }] of Object.entries(fields)) {
      if (kind !== "choice" || !sample.includes(id)) continue;
      for (const [value] of options) if (value !== initial) expectSound(await study(id, { [name]: value }));
    }
  });

  test.runIf(sample.includes(id))("draws odd input, or says what is wrong with it", async () => {
    for (const [name, field] of Object.entries((await describeLesson({ id })).fields)) {
      const odd = {
        text: ["", "0", "1", "a", "-1 x`<", "я🧵я", "1 0", "1 ".repeat(5000)],
        hidden: ["x -1 1e9"],
        slider: [field.min, field.max],
      };
      for (const value of odd[field.kind] ?? []) {
        const run = await study(id, { [name]: value }).catch((error) => {
          if (!(error instanceof BitloomError)) throw error;
        });
        if (run) expectSound(run);
      }
    }
  });

  test("has a program that prints what it says, and links that lead somewhere", async () => {
    const { code, source, manual } = await describeLesson({ id });
    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)$/gm)].map(([, text]) => text);
    expect(promised).not.toEqual([]);
    expect(await printedBy(code)).toEqual(promised);
    expect(existsSync(new URL(source, repository)), source).toBe(true);
    const [page, anchor] = manual.split("#");
    const headings = readFileSync(new URL(`docs/${page}`, repository), "utf8").match(/(?<=^#+ ).*/gm);
    const anchors = headings.map((text) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
    if (anchor) expect(anchors).toContain(anchor);
  });
});

test.each(PARTS.map(({ id }) => id))(
  "the exercises of %s follow their seed, and take only right answers",
  async (part) => {
    const sheets = await Promise.all(
      Array.from({ length: EXHAUSTIVE ? 40 : 8 }, (_, seed) => poseExercises({ part, seed })),
    );
    expect(await poseExercises({ part, seed: 7 })).toEqual(sheets[7]);
    for (const { place, lesson, answer, choices, ...text } of sheets.flat()) {
      expect(ids).toContain(lesson);
      expect(JSON.stringify([text, answer])).not.toMatch(BROKEN);
      expect(await checkAnswer({ ...place, answer }), text.title).toBe(true);
      for (const wrong of choices?.filter((choice) => choice !== answer) ?? ["?", `1${answer}1`])
        expect(await checkAnswer({ ...place, answer: wrong }), `${text.title}: ${wrong}`).not.toBe(true);
    }
    for (const index of sheets[0].keys())
      expect(
        new Set(sheets.map((sheet) => sheet[index].answer)).size,
        sheets[0][index].title,
      ).toBeGreaterThan(1);
  },
);
