/** Fields that any step may have. Symbols are numbers; whoever shows a trace turns them into letters. */
export interface TraceStep {
  /** Where the step starts in the stage's input. */
  readonly position?: number;
  /** How many input symbols it covers; 1 if absent. */
  readonly length?: number;
  /** The payload bits that it costs, perhaps a fraction. The `bits` of a trace add up to its total. */
  readonly bits?: number;
  /** The digits that it writes. */
  readonly word?: string;
}

/** Side information, or a remark: "the tree", 149 bits. */
export interface NoteEvent extends TraceStep {
  readonly kind: "note";
  readonly text: string;
}

/** One entry of a code table. `symbols` has one item, except in a code over phrases. */
export interface CodewordEvent extends TraceStep {
  readonly kind: "codeword";
  readonly symbols: readonly number[];
  readonly weight: number;
  readonly word: string;
}

/** A node of a code tree: a leaf with its `symbol`, or the merger of earlier nodes, in digit order. */
export interface NodeEvent extends TraceStep {
  readonly kind: "node";
  readonly id: number;
  readonly weight: number;
  readonly symbol?: number;
  readonly children?: readonly number[];
}

/** A symbol is coded, or with `escape` one context gives up on it. */
export interface SymbolEvent extends TraceStep {
  readonly kind: "symbol";
  readonly symbol: number;
  /** The probability that it was given, as a numerator and a denominator. */
  readonly probability?: readonly [number, number];
  /** The symbols before it that the model looked at, oldest first. */
  readonly context?: readonly number[];
  readonly escape?: boolean;
}

/** An arithmetic coder's interval after a symbol, as fractions of the unit interval or of its register. */
export interface IntervalEvent extends TraceStep {
  readonly kind: "interval";
  readonly symbol: number;
  readonly low: number;
  readonly high: number;
  /** The part of the interval before it that the symbol took, from 0 to 1. */
  readonly share: readonly [number, number];
}

/** A Lempel-Ziv phrase: a copy from `distance` back or from dictionary entry `index`, and any literals. */
export interface PhraseEvent extends TraceStep {
  readonly kind: "phrase";
  readonly symbols: readonly number[];
  readonly distance?: number;
  readonly index?: number;
  /** How many of its last symbols are sent as they are. */
  readonly literals?: number;
  /** The dictionary entry that this step adds. */
  readonly entry?: { readonly index: number; readonly symbols: readonly number[] };
}

/** One row of the sorted rotations: the input from `position` on, wrapped around. */
export interface RotationEvent extends TraceStep {
  readonly kind: "rotation";
  readonly row: number;
  /** The symbol that this row gives the output. */
  readonly symbol: number;
  /** Whether the row is the input itself. */
  readonly original: boolean;
}

/** A symbol is replaced by a number: a depth in the book stack, an interval, a distance. */
export interface RankEvent extends TraceStep {
  readonly kind: "rank";
  readonly symbol: number;
  readonly rank: number;
  /** The top of the stack before the step. */
  readonly stack?: readonly number[];
}

/** A codeword with its parity checks. Positions count from 1. */
export interface ParityEvent extends TraceStep {
  readonly kind: "parity";
  readonly word: string;
  readonly checks: readonly {
    readonly position: number;
    readonly covers: readonly number[];
    readonly value: number;
  }[];
  readonly syndrome: number;
}

/** Any other step, as a row of a table. */
export interface RowEvent extends TraceStep {
  readonly kind: "row";
  readonly cells: Readonly<Record<string, string | number>>;
}

/** One step of an algorithm, as plain data that survives JSON and `postMessage`. */
export type TraceEvent =
  | NoteEvent
  | CodewordEvent
  | NodeEvent
  | SymbolEvent
  | IntervalEvent
  | PhraseEvent
  | RotationEvent
  | RankEvent
  | ParityEvent
  | RowEvent;

export type TraceSink = (event: TraceEvent) => void;
