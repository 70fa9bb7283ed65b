import type { ReedSolomon } from "@bitloom/channel";
import type { Work } from "../work.js";
import { type Band, bandsOf, type Damage } from "./damage.js";
import { appendRange, type Range, type Store } from "./store.js";
import { codeOf, readStrip, STRIP_COLUMNS, type Weave, writeRow } from "./table.js";

export interface PassSettings {
  /** Whether to look for errors in suspect data, where there is too much of it to erase. */
  readonly searching: boolean;
  /** Whether to write what is mended. If not, only the columns that need a search are read. */
  readonly writing: boolean;
}

export interface PassResult {
  /** The columns that are still in doubt. */
  readonly failed: readonly Range[];
  /** The most parity symbols that any other column needed. */
  readonly spent: number;
  /** Whether some columns were taken as mended, unread, though their parity is suspect. */
  readonly presumed: boolean;
}

/** How to decode a band. With no `erasures` it is beyond this pass. */
interface Step extends Band {
  readonly erasures: readonly number[] | undefined;
  /** Where errors may lie outside the erased rows. If nowhere, the outcome is known without reading anything. */
  readonly doubt?: "data" | "parity";
}

/** A decoder that is given too many errors takes them for fewer at most once in 2^16, with this much to spare. */
const TRUSTED_BITS = 16;
/** The spare parity that lets one wrong symbol be found. */
const ONE_ERROR = 2;
/** Columns are searched this many at a time. After a run that failed wholly, a few are tried before the rest. */
const RUN_COLUMNS = 1024;
const TRIAL_COLUMNS = 8;
/** The most steps in a strip, and about the most pieces into which a pass may cut the damage. They bound its memory. */
const MAX_STEPS = 4096;
const MAX_PIECES = 262_144;

function stepFor(band: Band, { rows, parity }: Weave, { searching, writing }: PassSettings): Step {
  const { missing, suspect } = band;
  if (missing.length + suspect.length <= parity) return { ...band, erasures: [...missing, ...suspect] };
  if (searching) return { ...band, erasures: missing.length <= parity ? missing : undefined, doubt: "data" };
  // Scattered errors make all the parity suspect, though nearly all of its bytes are right. A forecast cannot see
  // how many are not, so it leaves more room for them.
  const erasures = [...missing, ...suspect.filter((row) => row < rows.length - parity)];
  const spare = Math.max(ONE_ERROR, writing ? 0 : parity / 2);
  return { ...band, erasures: erasures.length + spare <= parity ? erasures : undefined, doubt: "parity" };
}

/** The most errors to believe in, with this many parity symbols. A random word is within t of a codeword 1/t! of the time. */
function trustedErrors(symbols: number): number {
  let most = -1;
  for (let errors = 0, bits = 0; 2 * errors <= symbols; errors++, bits += Math.log2(errors)) {
    if (bits + 8 * (symbols - 2 * errors) >= TRUSTED_BITS) most = errors;
  }
  return most;
}

/** One sweep over the damaged columns of a weave. */
class Pass {
  readonly failed: Range[] = [];
  spent = 0;
  presumed = false;
  readonly #store: Store;
  readonly #weave: Weave;
  readonly #settings: PassSettings;
  readonly #work: Work;
  readonly #code: ReedSolomon;
  #pieces = 0;
  #hopeless = false;

  constructor(store: Store, weave: Weave, settings: PassSettings, work: Work) {
    this.#store = store;
    this.#weave = weave;
    this.#settings = settings;
    this.#work = work;
    this.#code = codeOf(weave);
  }

  /** Takes steps that lie within one strip. */
  async take(steps: readonly Step[]): Promise<void> {
    const { writing } = this.#settings;
    const isDecoded = ({ erasures, doubt }: Step): boolean =>
      erasures !== undefined && (writing || doubt === "data");
    const decoded = steps.filter(isDecoded);
    const column = decoded.at(0)?.start ?? 0;
    const count = (decoded.at(-1)?.end ?? 0) - column;
    const strip = this.#work.scratch(this.#weave.rows.length * count);
    await readStrip(this.#store, this.#weave, strip, column, count);
    for (const step of steps) {
      if (!step.erasures) this.#fail(step, step.start, step.end);
      else if (isDecoded(step)) this.#decode(step, step.erasures, strip, column, count);
      else {
        this.spent = Math.max(this.spent, step.erasures.length);
        this.presumed ||= step.doubt !== undefined;
      }
    }
    if (writing) await this.#write(decoded, strip, column, count);
  }

  #decode(step: Step, erasures: readonly number[], strip: Uint8Array, column: number, count: number): void {
    const decode = (start: number, end: number): Int16Array =>
      this.#code.decodeColumns(strip, count, { from: start - column, to: end - column, erasures }).errors;
    if (!step.doubt) {
      decode(step.start, step.end);
      this.spent = Math.max(this.spent, erasures.length);
      return;
    }
    const trusted = trustedErrors(this.#weave.parity - erasures.length);
    const doubted = step.doubt === "parity" ? step.suspect.filter((row) => !erasures.includes(row)) : [];
    for (let start = step.start, end = start; start < step.end; start = end) {
      end = Math.min(step.end, start + (this.#hopeless ? TRIAL_COLUMNS : RUN_COLUMNS));
      const parityOf = (): Uint8Array[] =>
        doubted.map((row) => strip.slice(row * count + start - column, row * count + end - column));
      const before = parityOf();
      const errors = decode(start, end);
      const after = parityOf();
      for (let index = 0; index < errors.length; index++) {
        // Errors that are all found just where they were suspected are no coincidence.
        const expected = before.filter((bytes, row) => bytes[index] !== after[row][index]).length;
        if (errors[index] < 0 || errors[index] > Math.max(trusted, expected))
          this.#fail(step, start + index, start + index + 1);
        else this.spent = Math.max(this.spent, erasures.length + 2 * errors[index]);
      }
      this.#hopeless = errors.length >= TRIAL_COLUMNS && errors.every((found) => found < 0);
      if (this.#hopeless && errors.length === TRIAL_COLUMNS) {
        const skipped = Math.min(step.end, start + RUN_COLUMNS);
        this.#fail(step, end, skipped);
        end = skipped;
      }
    }
    this.#hopeless = false;
  }

  #fail({ missing, suspect }: Step, start: number, end: number): void {
    const last = this.failed.at(-1);
    if (last?.end !== start) this.#pieces += missing.length + suspect.length;
    // Past the limit, mended columns between failed ones stay in doubt too, which is safe.
    appendRange(this.failed, last && this.#pieces > MAX_PIECES ? last.end : start, end);
  }

  /** Writes only the damaged rows: a checksum vouches for the others better than the decoder can. */
  async #write(steps: readonly Step[], strip: Uint8Array, column: number, count: number): Promise<void> {
    const changed: Range[][] = this.#weave.rows.map(() => []);
    for (const { start, end, missing, suspect } of steps)
      for (const row of [...missing, ...suspect]) appendRange(changed[row], start, end);
    for (const [row, ranges] of changed.entries()) {
      const origin = row * count - column;
      for (const { start, end } of ranges)
        await writeRow(this.#store, this.#weave, row, start, strip.subarray(origin + start, origin + end));
    }
  }
}

/** Mends those columns of a weave that its own parity can. */
export async function runPass(
  store: Store,
  weave: Weave,
  damage: readonly Damage[],
  settings: PassSettings,
  work: Work,
): Promise<PassResult> {
  const pass = new Pass(store, weave, settings, work);
  let steps: Step[] = [];
  let reached = 0;
  const flush = async (): Promise<void> => {
    await pass.take(steps);
    const end = steps.at(-1)?.end ?? reached;
    work.advance(end - reached);
    reached = end;
    steps = [];
  };
  for (const band of bandsOf(damage, weave)) {
    for (let start = band.start; start < band.end; start += STRIP_COLUMNS) {
      const end = Math.min(band.end, start + STRIP_COLUMNS);
      if (steps.length === MAX_STEPS || end - (steps.at(0)?.start ?? start) > STRIP_COLUMNS) await flush();
      steps.push(stepFor({ ...band, start, end }, weave, settings));
    }
  }
  await flush();
  return pass;
}
