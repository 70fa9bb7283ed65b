// The shapes of the course's data. A lesson and its exercises run in the worker, and the page gets plain data.
import type { Random } from "@bitloom/core";

/** A line of a part's `contents.ts`. The lesson itself is `ID.ts` beside it. */
export interface Entry {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
}

/** Something that the student can change. Its value is text, and is kept in the address. */
export type Field = { readonly label: string; readonly initial: string } & (
  | { readonly kind: "text"; readonly placeholder?: string; readonly rows?: number }
  | { readonly kind: "choice"; readonly options: readonly (readonly [value: string, label: string])[] }
  | { readonly kind: "slider"; readonly min: number; readonly max: number; readonly step?: number }
  /** Only its drawing sets it, as when a click damages a byte. */
  | { readonly kind: "hidden" }
);

/** The data that each kind of drawing takes. `drawings/KIND.tsx`, at any depth, adds its own line to this. */
// biome-ignore lint/suspicious/noEmptyInterface: the drawings fill it
export interface Drawings {}

export type Picture = {
  [Kind in keyof Drawings]: { readonly kind: Kind; readonly data: Drawings[Kind] };
}[keyof Drawings];

export interface DrawingProps<Data> {
  readonly data: Data;
  /** From 0, when nothing has happened yet, to the last index of the run's `steps`. */
  readonly step: number;
  /** Changes a field, which runs the lesson again and keeps the step. */
  setField(name: string, value: string): void;
}

/** What the method reached, beside what no method can pass. */
export interface Ending {
  readonly text: string;
  readonly unit: string;
  readonly bars: readonly { readonly label: string; readonly value: number; readonly limit?: boolean }[];
}

/** A row of pieces, such as the letters of a text or the words that code them. */
export interface Tape {
  readonly label: string;
  /** A piece appears at its `step`, and is marked then and up to any `until`. */
  readonly pieces: readonly { text: string; caption?: string; step: number; until?: number }[];
  /** Whether pieces can be read, though not their captions, before their step. */
  readonly ahead?: boolean;
  /** Whether the pieces touch, as bits do before they are cut into words. */
  readonly dense?: boolean;
}

/** What a lesson makes of its input. */
export interface Run {
  /** A sentence for each step. The first, step 0, says where things stand before the method starts. */
  readonly steps: readonly string[];
  readonly drawing: Picture;
  /** They go under the drawing. */
  readonly tapes?: readonly Tape[];
  readonly ending: Ending;
}

export interface LessonText<Name extends string = string> {
  /** Paragraphs. Here and in all sentences of the course, text between backquotes is set as code. */
  readonly intro: readonly string[];
  /** A choice or a slider always reaches `run` with one of its own values. */
  readonly fields: Readonly<Record<Name, Field>>;
  /** A page under `docs/`, with any heading: "algorithms/coding.md#prefix-codes". */
  readonly manual: string;
  /** The file that has the algorithm, from the root of the repository. */
  readonly source: string;
  /** A JavaScript module that does the same. A test runs it: each `console.log(…); // text` must print its text. */
  readonly code: string;
}

export interface Lesson<Name extends string = string> extends LessonText<Name> {
  /** Throws an error that names the cause if the input is bad. */
  run(values: Readonly<Record<Name, string>>): Run | Promise<Run>;
}

export function defineLesson<Name extends string>(lesson: Lesson<Name>): Lesson<Name> {
  return lesson;
}

/** The field of a lesson whose decoder can be stepped too. */
export const DIRECTION: Field = {
  kind: "choice",
  label: "Direction",
  initial: "encode",
  options: [
    ["encode", "Encode"],
    ["decode", "Decode"],
  ],
};

export interface Problem {
  readonly question: string;
  /** The facts to work from, each with its label. */
  readonly given?: readonly (readonly [label: string, value: string])[];
  /** Without these the answer is typed. */
  readonly choices?: readonly string[];
  /** A right answer, as it would be typed or chosen. */
  readonly answer: string;
  /** How the answer is found. It is shown after a right answer, or on request. */
  readonly working: string;
  /**
   * Judges an answer, where several are right: true, or false, or a sentence on what is wrong with it. Without it an
   * answer must equal `answer`, apart from spaces and case.
   */
  check?(answer: string): boolean | string;
}

export interface Exercise {
  readonly title: string;
  /** The id of the lesson that teaches it. */
  readonly lesson: string;
  pose(random: Random): Problem;
}
