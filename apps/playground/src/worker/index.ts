import { expose } from "comlink";
import { runPipeline } from "./pipeline.js";

/** Loads a module when one of its jobs is first asked for, so that the first view does not wait for it. */
function onDemand<Input, Report, Result>(
  load: () => Promise<(input: Input, report: Report) => Result>,
): (input: Input, report: Report) => Promise<Awaited<Result>> {
  return async (input, report): Promise<Awaited<Result>> => await (await load())(input, report);
}

/** Each job takes plain data and a function for progress, and gives plain data. */
const jobs = {
  runPipeline,
  comparePipelines: onDemand(async () => (await import("./compare.js")).comparePipelines),
  studyMessages: onDemand(async () => (await import("./messages.js")).studyMessages),
  restoreFile: onDemand(async () => (await import("./formats.js")).restoreFile),
  saveAs: onDemand(async () => (await import("./formats.js")).saveAs),
  traceSteps: onDemand(async () => (await import("./steps.js")).traceSteps),
  describeLesson: onDemand(async () => (await import("./course.js")).describeLesson),
  runLesson: onDemand(async () => (await import("./course.js")).runLesson),
  poseExercises: onDemand(async () => (await import("./course.js")).poseExercises),
  checkAnswer: onDemand(async () => (await import("./course.js")).checkAnswer),
  listChannels: onDemand(async () => (await import("./channel.js")).listChannels),
  transmit: onDemand(async () => (await import("./channel.js")).transmit),
  errorCurve: onDemand(async () => (await import("./channel.js")).errorCurve),
  studyCode: onDemand(async () => (await import("./codes.js")).studyCode),
  tabulateIntegers: onDemand(async () => (await import("./codes.js")).tabulateIntegers),
  findCapacity: onDemand(async () => (await import("./limits.js")).findCapacity),
  studySource: onDemand(async () => (await import("./limits.js")).studySource),
  tryQuantizers: onDemand(async () => (await import("./quantizers.js")).tryQuantizers),
};

export type Jobs = typeof jobs;
expose(jobs);
