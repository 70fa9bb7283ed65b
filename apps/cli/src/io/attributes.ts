import { type BigIntStats, fchmodSync, fchownSync, fstatSync, futimesSync } from "node:fs";
import { describeError, warn } from "../failure.js";

const UNCHANGED = -1;
const NANOSECONDS = 1_000_000_000n;
const MICROSECOND = 1000n;
/** FAT, the coarsest of file systems, counts time in steps of two seconds. */
const COARSEST_TIME = 2n * NANOSECONDS;

/** Runs a step, and gives the reason if it fails. */
function failureOf(step: () => void): string | undefined {
  try {
    step();
    return undefined;
  } catch (error) {
    return describeError(error).replace(/\.$/, "");
  }
}

/** For a file that ends up in another group: both that group and the others get only what both had. */
export function narrowed(mode: number): number {
  const common = (mode >> 3) & mode & 0o7;
  return (mode & 0o700) | (common << 3) | common;
}

/**
 * A time as Node must be given it. It takes a negative number for the present, but not negative text. It cuts a
 * floating-point number to microseconds, so this aims at the middle of one, where rounding cannot reach the next.
 */
function toSeconds(time: bigint): string {
  const whole = time - (((time % MICROSECOND) + MICROSECOND) % MICROSECOND);
  const size = (whole < 0n ? -whole : whole) + (whole % NANOSECONDS === 0n ? 0n : MICROSECOND / 2n);
  return `${whole < 0n ? "-" : ""}${size / NANOSECONDS}.${String(size % NANOSECONDS).padStart(9, "0")}`;
}

function copyTimes(descriptor: number, source: BigIntStats): void {
  futimesSync(descriptor, toSeconds(source.atimeNs), toSeconds(source.mtimeNs));
  const error = fstatSync(descriptor, { bigint: true }).mtimeNs - source.mtimeNs;
  if (error > COARSEST_TIME || -error > COARSEST_TIME) throw new Error("its file system cannot hold it");
}

/**
 * Gives a new file the group, mode, times and owner of its source. The data is whole in any case, so what cannot be
 * given is only a warning.
 *
 * @param inPlace whether it replaces the source, whose owner would miss it
 */
export function copyAttributes(
  name: string,
  descriptor: number,
  source: BigIntStats,
  inPlace: boolean,
): void {
  const own = fstatSync(descriptor, { bigint: true });
  const attempt = (what: string, step: () => void, outcome: string = ""): void => {
    const reason = failureOf(step);
    if (reason) warn(`${name}: cannot keep the ${what}: ${reason}.${outcome}`);
  };

  const wanted = Number(source.mode) & 0o777;
  let mode = wanted;
  if (own.gid !== source.gid) {
    mode = narrowed(wanted);
    const keepGroup = (): void => {
      fchownSync(descriptor, UNCHANGED, Number(source.gid));
      mode = wanted;
    };
    const outcome = ` Its mode is narrowed from ${wanted.toString(8)} to ${mode.toString(8)}.`;
    attempt(`group ${source.gid}`, keepGroup, mode === wanted ? "" : outcome);
  }
  attempt("mode", () => fchmodSync(descriptor, mode));
  attempt("time", () => copyTimes(descriptor, source));

  if (own.uid === source.uid) return;
  const keepOwner = (): void => fchownSync(descriptor, Number(source.uid), UNCHANGED);
  // Only root can give a file away, so nobody else expects it of a copy.
  if (inPlace || process.geteuid?.() === 0) attempt(`owner ${source.uid}`, keepOwner);
  else failureOf(keepOwner);
}
