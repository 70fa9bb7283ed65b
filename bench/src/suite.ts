/** The files of one folder. */
export interface Corpus {
  readonly name: string;
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[];
}

/** What a suite is run with. */
export interface SuiteContext {
  readonly corpora: readonly Corpus[];
  /** Every file of every corpus, end to end. */
  readonly joined: Uint8Array;
  /** How many times to repeat each timing. The best counts. */
  readonly rounds: number;
  /** Keeps only the contenders whose names contain one of these, if any are given. */
  readonly only: readonly string[];
  /** Pipelines to run besides the suite's own. */
  readonly pipelines: readonly string[];
  /** A folder for temporary files, removed afterwards. */
  readonly scratch: string;
  /** The bytes of data, for a suite that makes its own. */
  readonly size?: number;
  /** Where to write plots, if they are wanted. */
  readonly plots?: string;
}

/** Whether `--only` keeps something of this name. */
export function isWanted(only: readonly string[], name: string): boolean {
  return only.length === 0 || only.some((part) => name.includes(part));
}

/** The default export of each file in suites/. The file's name is the suite's. */
export interface Suite {
  readonly summary: string;
  /** Whether it reads the folders. */
  readonly needsFiles: boolean;
  run(context: SuiteContext): Promise<void> | void;
}
