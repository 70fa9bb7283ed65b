/** How far a job has come, and what it can show so far. */
export interface Progress<Result> {
  readonly label: string;
  /** From 0 to 1. */
  readonly done: number;
  readonly partial?: Result;
}

export type Report<Result> = (progress: Progress<Result>) => void;
