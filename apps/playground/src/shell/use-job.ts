import { messageOf } from "@bitloom/core";
import { useEffect, useRef, useState } from "react";
import { type InputOf, type JobName, type ResultOf, runJob } from "./workers.js";

export interface JobState<Result> {
  readonly status: "running" | "done" | "failed" | "cancelled";
  /** The latest result or part of one. While a job starts, it is still that of the job before. */
  readonly result?: Result;
  /** Whether `result` belongs to an earlier input. */
  readonly stale?: boolean;
  readonly error?: string;
  readonly label?: string;
  readonly done?: number;
}

export interface Job<Result> extends JobState<Result> {
  cancel(): void;
  restart(): void;
}

/** Typing and sliding start a job only once they pause for this long. */
const DEBOUNCE_MS = 60;

/** Keeps an object's identity for as long as its fields keep theirs. */
function useStable<Input>(input: Input): Input {
  const kept = useRef(input);
  const [before, now] = [kept.current, input].map((value) => Object.entries(value ?? {}).flat());
  if (before.length !== now.length || now.some((value, index) => !Object.is(value, before[index])))
    kept.current = input;
  return kept.current;
}

/** Runs a job in a worker, again whenever a field of its input changes. With `null` there is no job. */
export function useJob<Name extends JobName>(name: Name, given: InputOf<Name> | null): Job<ResultOf<Name>> {
  const input = useStable(given);
  const [state, setState] = useState<JobState<ResultOf<Name>> & { input?: unknown }>({ status: "running" });
  const [attempt, setAttempt] = useState({});
  const running = useRef<AbortController>(undefined);

  useEffect(() => {
    if (input === null) return setState({ status: "done", input });
    const controller = new AbortController();
    running.current = attempt && controller;
    const { signal } = controller;
    const update = (next: (old: JobState<ResultOf<Name>>) => JobState<ResultOf<Name>>): void => {
      if (!signal.aborted) setState((old) => ({ ...next(old), input }));
    };
    update(({ result }) => ({ status: "running", result, stale: true }));
    const timer = setTimeout(() => {
      runJob(
        name,
        input,
        // Progress travels on its own channel, and may arrive after the result.
        ({ label, done, partial }) =>
          update((old) =>
            old.status === "running"
              ? { ...old, label, done, ...(partial && { result: partial, stale: false }) }
              : old,
          ),
        signal,
      ).then(
        (result) => update(() => ({ status: "done", result })),
        (error: unknown) => update(() => ({ status: "failed", error: messageOf(error) })),
      );
    }, DEBOUNCE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [name, input, attempt]);

  const cancel = (): void => {
    running.current?.abort();
    setState(({ result, stale }) => ({ status: "cancelled", result: stale ? undefined : result, input }));
  };
  const current =
    input === null
      ? { status: "done" as const }
      : state.input === input
        ? state
        : { status: "running" as const, result: state.result, stale: true };
  return { ...current, cancel, restart: () => setAttempt({}) };
}
