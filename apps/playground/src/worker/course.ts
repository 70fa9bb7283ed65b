import { BadInputError, createRandom, messageOf } from "@bitloom/core";
import type { Exercise, Lesson, LessonText, Problem, Run } from "../course/lesson.js";
import { PAGES } from "../course/parts.js";
import { readValues } from "../course/values.js";

const FILES = import.meta.glob<{ default: unknown }>(["../lessons/*/*.ts", "!**/contents.ts"]);

async function load<Content>(part: string | undefined, name: string): Promise<Content> {
  const file = FILES[`../lessons/${part}/${name}.ts`];
  if (!file) throw new BadInputError(`the course has no page ${JSON.stringify(name)}.`);
  return (await file()).default as Content;
}

function loadLesson(id: string): Promise<Lesson> {
  return load(PAGES.find((page) => page.id === id)?.part.id, id);
}

export async function describeLesson({ id }: { id: string }): Promise<LessonText> {
  const { run: _, ...text } = await loadLesson(id);
  return text;
}

/** @param query the values of the lesson's fields, written as in an address */
export async function runLesson({ id, query }: { id: string; query: string }): Promise<Run> {
  const lesson = await loadLesson(id);
  return lesson.run(readValues(lesson.fields, query));
}

/** What fixes a problem. */
export interface Place {
  readonly part: string;
  readonly seed: number;
  readonly index: number;
}

export type Posed = Omit<Problem, "check"> & Omit<Exercise, "pose"> & { readonly place: Place };

export async function poseExercises({ part, seed }: Omit<Place, "index">): Promise<Posed[]> {
  return (await load<Exercise[]>(part, "exercises")).map(({ pose, ...exercise }, index) => {
    const { check: _, ...problem } = pose(createRandom(seed, index));
    return { ...exercise, ...problem, place: { part, seed, index } };
  });
}

/** True if an answer is right, and otherwise false or what is wrong with it. */
export async function checkAnswer({
  part,
  seed,
  index,
  answer,
}: Place & { answer: string }): Promise<boolean | string> {
  const problem = (await load<Exercise[]>(part, "exercises"))[index].pose(createRandom(seed, index));
  const plain = (text: string): string => text.replace(/\s/g, "").toLowerCase();
  try {
    return problem.check ? problem.check(answer.trim()) : plain(answer) === plain(problem.answer);
  } catch (error) {
    return messageOf(error).replace(/^./, (first) => first.toUpperCase());
  }
}
