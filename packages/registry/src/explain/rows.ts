// How each kind of trace event reads as rows of a table.
import type {
  CodewordEvent,
  IntervalEvent,
  NodeEvent,
  ParityEvent,
  PhraseEvent,
  RankEvent,
  RotationEvent,
  SymbolEvent,
  TraceEvent,
  TraceStep,
} from "@bitloom/core";
import type { Speller } from "./text.js";

/** Cells by the names of their columns. A column that no row fills is left out. */
export type Row = Readonly<Record<string, string | number | undefined>>;

/** What the events of a stage refer to. */
export interface Setting {
  readonly input: readonly number[];
  readonly spell: Speller;
}

/** A longer string of symbols loses its middle. */
const LONGEST_SHOWN = 64;
const DEEPEST_SHOWN = 8;
const NARROWEST_SHOWN = 1e-14;
/** Above this, a fraction says less to a reader than a decimal does. */
const LARGEST_DENOMINATOR = 9999;

function shorten(symbols: readonly number[], spell: Speller): string {
  if (symbols.length <= LONGEST_SHOWN) return spell(symbols);
  return `${spell(symbols.slice(0, LONGEST_SHOWN - 8))}…${spell(symbols.slice(-7))}`;
}

function decimal(value: number, digits: number = 6): string {
  return String(Number(value.toPrecision(digits)));
}

function fraction([numerator, denominator]: readonly [number, number]): string {
  if (denominator === 1) return decimal(numerator);
  const plain =
    Number.isInteger(numerator) && Number.isInteger(denominator) && denominator <= LARGEST_DENOMINATOR;
  return plain ? `${numerator}/${denominator}` : decimal(numerator / denominator, 5);
}

/** Where a step starts, counted from 1 as in a textbook. */
function at({ position }: TraceStep): number | undefined {
  return position === undefined ? undefined : position + 1;
}

function cost({ word, bits }: TraceStep): Row {
  return { code: word, bits };
}

export function codewordRows(events: readonly CodewordEvent[], { spell }: Setting): Row[] {
  const label = events.some(({ symbols }) => symbols.length > 1) ? "phrase" : "letter";
  return events.map(({ symbols, weight, word, bits }) => ({
    [label]: shorten(symbols, spell),
    weight: decimal(weight),
    codeword: word,
    length: word.length,
    bits,
  }));
}

/** The mergers, with each node named by the letters under it. A tree of leaves alone lists those. */
export function nodeRows(events: readonly NodeEvent[], { spell }: Setting): Row[] {
  const names = new Map<number, { letters: number[]; name: string }>();
  const rows = events.map(({ id, weight, symbol, children = [], ...step }): Row => {
    const letters =
      symbol === undefined ? children.flatMap((child) => names.get(child)?.letters ?? []) : [symbol];
    const joins = children.map((child) => names.get(child)?.name ?? `node ${child}`).join(" + ");
    names.set(id, { letters, name: `${shorten(letters, spell)} (${decimal(weight)})` });
    return { joins: joins || shorten(letters, spell), weight: decimal(weight), ...cost(step) };
  });
  const shown = rows.filter((row, index) => events[index].children?.length || row.bits);
  return (shown.length > 0 ? shown : rows).map((row, index) => ({ step: index + 1, ...row }));
}

/** One row for each letter, with the escapes that led to it. */
export function symbolRows(events: readonly SymbolEvent[], { spell }: Setting): Row[] {
  const withContexts = events.some(({ context }) => context !== undefined);
  const withEscapes = events.some((event) => event.escape);
  const nameOf = ({ context }: SymbolEvent): string | undefined => {
    if (context) return context.length > 0 ? shorten(context, spell) : "(empty)";
    return withContexts ? "(new letter)" : undefined;
  };
  const groups: SymbolEvent[][] = [];
  for (const [index, event] of events.entries()) {
    if (events[index - 1]?.escape && events[index - 1].position === event.position)
      groups[groups.length - 1].push(event);
    else groups.push([event]);
  }
  const shortens = groups.some((group) => nameOf(group[0]) !== nameOf(group[group.length - 1]));
  return groups.map((group) => {
    const last = group[group.length - 1];
    const escapes = group.filter((event) => event.escape);
    return {
      at: at(last),
      letter: spell([last.symbol]),
      context: nameOf(group[0]),
      escapes: withEscapes
        ? escapes.map(({ probability }) => (probability ? fraction(probability) : "esc")).join(" × ")
        : undefined,
      "coded in": shortens ? nameOf(last) : undefined,
      probability: last.probability && !last.escape ? fraction(last.probability) : undefined,
      code: group
        .map(({ word }) => word ?? "")
        .join(" ")
        .trim(),
      bits: group.some(({ bits }) => bits !== undefined)
        ? group.reduce((sum, { bits = 0 }) => sum + bits, 0)
        : undefined,
    };
  });
}

export function intervalRows(events: readonly IntervalEvent[], { spell }: Setting): Row[] {
  return events.map((event) => {
    const { symbol, share, low, high } = event;
    // The ends get enough digits to differ, for as long as a double has them.
    const digits = Math.min(15, Math.max(6, 3 - Math.floor(Math.log10(high - low)) || 6));
    return {
      at: at(event),
      letter: spell([symbol]),
      share: `[${decimal(share[0], 4)}, ${decimal(share[1], 4)})`,
      interval:
        high - low > NARROWEST_SHOWN
          ? `[${decimal(low, digits)}, ${decimal(high, digits)})`
          : "too narrow to show",
      ...cost(event),
    };
  });
}

export function phraseRows(events: readonly PhraseEvent[], { spell }: Setting): Row[] {
  return events.map((event, step) => {
    const { symbols, distance, index, literals = 0, entry } = event;
    const copied = symbols.length - literals;
    return {
      step: step + 1,
      at: at(event),
      phrase: shorten(symbols, spell),
      distance,
      index,
      length: distance === undefined && index === undefined ? undefined : copied,
      literal: shorten(symbols.slice(copied), spell),
      "new entry": entry && `${entry.index}: ${shorten(entry.symbols, spell)}`,
      ...cost(event),
    };
  });
}

export function rotationRows(events: readonly RotationEvent[], { input, spell }: Setting): Row[] {
  return events.map((event) => {
    const { row, position, symbol, original } = event;
    return {
      row,
      rotation:
        position === undefined
          ? undefined
          : shorten([...input.slice(position), ...input.slice(0, position)], spell),
      output: spell([symbol]),
      "": original ? "← the input" : undefined,
      ...cost(event),
    };
  });
}

export function rankRows(events: readonly RankEvent[], { spell }: Setting): Row[] {
  const withRuns = events.some(({ length = 1 }) => length > 1);
  return events.map((event) => ({
    at: at(event),
    letter: spell([event.symbol]),
    run: withRuns ? event.length : undefined,
    stack: event.stack
      ?.slice(0, DEEPEST_SHOWN + 1)
      .map((symbol, depth) => (depth < DEEPEST_SHOWN ? spell([symbol]) : "…"))
      .join(" "),
    number: event.rank,
    ...cost(event),
  }));
}

/** One row for each check. The first row of a codeword also has the word and its syndrome. */
export function parityRows(events: readonly ParityEvent[]): Row[] {
  return events.flatMap(({ word, checks, syndrome, bits }, block) =>
    (checks.length > 0 ? checks : [undefined]).map((check, index) => ({
      block: index === 0 ? block + 1 : undefined,
      codeword: index === 0 ? word : undefined,
      "check at": check?.position,
      covers: check?.covers.join(" "),
      value: check?.value,
      syndrome: index === 0 ? syndrome : undefined,
      bits: index === 0 ? bits : undefined,
    })),
  );
}

/** Rows that bring their own cells, and events of a kind that only a plugin knows. */
export function otherRows(events: readonly TraceEvent[], { input, spell }: Setting): Row[] {
  return events.map((event) => {
    const { kind: _, position, length = 1, word, bits, ...fields } = event;
    const cells = Object.entries(event.kind === "row" ? (event.cells ?? {}) : fields).map(([name, value]) => {
      if (typeof value === "number") return [name, Number.isInteger(value) ? String(value) : decimal(value)];
      return [name, typeof value === "string" ? value : JSON.stringify(value)];
    });
    const covered =
      position === undefined ? undefined : shorten(input.slice(position, position + length), spell);
    return {
      at: at(event),
      input: covered,
      ...Object.fromEntries(cells),
      ...(word !== undefined && { code: word }),
      ...(bits !== undefined && { bits }),
    };
  });
}
