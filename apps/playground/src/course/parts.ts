import channels from "../lessons/channels/contents.js";
import codes from "../lessons/codes/contents.js";
import distortion from "../lessons/distortion/contents.js";
import entropy from "../lessons/entropy/contents.js";
import universal from "../lessons/universal/contents.js";
import type { Entry } from "./lesson.js";

export interface Part {
  /** Its folder in `lessons/`. */
  readonly id: string;
  readonly title: string;
  readonly question: string;
  readonly lessons: readonly Entry[];
}

export const PARTS: readonly Part[] = [
  { id: "entropy", title: "Entropy", question: "How much information is in a message?", lessons: entropy },
  {
    id: "codes",
    title: "Integer and prefix codes",
    question: "How short can a message be made, when its source is known?",
    lessons: codes,
  },
  {
    id: "universal",
    title: "Universal compression",
    question: "And when nothing is known of the source?",
    lessons: universal,
  },
  {
    id: "channels",
    title: "Channels and their codes",
    question: "How much can be sent through noise without error?",
    lessons: channels,
  },
  {
    id: "distortion",
    title: "Rate and distortion",
    question: "How few bits will do, when some error is allowed?",
    lessons: distortion,
  },
];

/** A page of the course: a lesson, or the exercises that end a part. */
export interface Page {
  readonly id: string;
  readonly title: string;
  readonly summary?: string;
  readonly part: Part;
  /** "2.4" for a lesson. Exercises have none. */
  readonly number?: string;
}

export function exercisesOf(part: Part): string {
  return `${part.id}-exercises`;
}

/** The whole course, in order. */
export const PAGES: readonly Page[] = PARTS.flatMap((part, index) => [
  ...part.lessons.map((entry, place) => ({ ...entry, part, number: `${index + 1}.${place + 1}` })),
  { id: exercisesOf(part), title: `Exercises for part ${index + 1}`, part },
]);
