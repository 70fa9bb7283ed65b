// A million rows would take more memory, and more of the collector's time, than all that is done with them. So
// in a long file, a run of rows that look alike is represented by its first while the layout is found. The others
// are read from the file again when their numbers are wanted.
import { isNumber, isWhole, isWord } from "./numbers.js";

/** A row of a file, as text. */
export interface Row {
  /** Counted from 1. */
  readonly line: number;
  /** Without the empty ones at the end. `pickColumns` replaces them. */
  cells: readonly string[];
  /** How many empty cells follow. */
  readonly blanks?: number;
  /** The rows after it that it stands for. */
  followers?: Followers;
}

interface Followers {
  count: number;
  rowAt(index: number): Row;
}

/** All the rows, with the followers in their places. */
export interface AllRows {
  readonly height: number;
  rowAt(index: number): Row;
}

/** So many rows at the start stand for themselves. No square table within the limit on size has more. */
const UNFOLDED = 4096;

/** The kind of each cell, as a letter, if the row may stand for others. */
function lookOf({ cells }: Row): string | undefined {
  if (/^(#|\/\/|%)/.test(cells[0])) return undefined;
  let look = isWhole(cells[0]) ? "whole " : "";
  for (const cell of cells) look += isNumber(cell) ? "n" : cell === "" ? "e" : isWord(cell) ? "w" : "?";
  return look;
}

/** Gathers the rows of a file. */
export class RowList {
  readonly #rows: Row[] = [];
  readonly #reread: (index: number) => Row;
  #count = 0;
  #look: string | undefined;

  /** @param reread gives again the row that was added at this place */
  constructor(reread: (index: number) => Row) {
    this.#reread = reread;
  }

  add(row: Row): void {
    const index = this.#count++;
    const look = index < UNFOLDED ? undefined : lookOf(row);
    if (look === undefined || look !== this.#look) {
      // A copy, or the engine would learn that rows live long, and make even the passing ones in its old space.
      this.#rows.push({ line: row.line, cells: row.cells.slice(), blanks: row.blanks });
    } else {
      const leader = this.#rows[this.#rows.length - 1];
      leader.followers ??= { count: 0, rowAt: (follower) => this.#reread(index + follower) };
      leader.followers.count++;
    }
    this.#look = look;
  }

  /** The rows. The last of a run stands for itself, since its line tells whether the next is right under it. */
  finish(): Row[] {
    return this.#rows.flatMap((row) =>
      row.followers ? [row, row.followers.rowAt(--row.followers.count)] : row,
    );
  }
}

/** How many rows of the file a row is. */
export function weightOf({ followers }: Row): number {
  return 1 + (followers?.count ?? 0);
}

/** Keeps these columns of a row and of its followers, in this order, and any from `rest` on. */
export function pickColumns(row: Row, columns: readonly number[], rest: number = Infinity): void {
  const { cells, followers } = row;
  const picked = columns.map((column) => cells[column] ?? "");
  row.cells = cells.length > rest ? picked.concat(cells.slice(rest)) : picked;
  if (!followers) return;
  const { rowAt } = followers;
  followers.rowAt = (index) => {
    const follower = rowAt(index);
    pickColumns(follower, columns, rest);
    return follower;
  };
}

export function unfold(rows: readonly Row[]): AllRows {
  const height = rows.reduce((sum, row) => sum + weightOf(row), 0);
  if (height === rows.length) return { height, rowAt: (index) => rows[index] };
  // Rows are mostly asked for in order, so the search starts from the last leader.
  let [leader, start] = [0, 0];
  let last: Row | undefined;
  let lastIndex = -1;
  return {
    height,
    rowAt(index) {
      if (last && index === lastIndex) return last;
      while (index < start) start -= weightOf(rows[--leader]);
      while (index >= start + weightOf(rows[leader])) start += weightOf(rows[leader++]);
      lastIndex = index;
      last = (index > start && rows[leader].followers?.rowAt(index - start - 1)) || rows[leader];
      return last;
    },
  };
}
