import { BitloomError, messageOf } from "@bitloom/core";
import { showRawBytes } from "./io/names.js";

/** The command was called wrongly: exit status 2. */
export class UsageError extends Error {}

/** Runs a step that only reads the command line, so that whatever it refuses is bad usage. */
export function asUsage<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (cause) {
    throw cause instanceof BitloomError ? new UsageError(cause.message, { cause }) : cause;
  }
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EBADF: "it is not open for that",
  EBUSY: "it is in use",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large for this disk or its limits",
  EILSEQ: "this file system takes only names in UTF-8",
  EIO: "input/output error",
  EISDIR: "it is a directory",
  ELOOP: "too many levels of symbolic links",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or directory",
  ENOSPC: "the disk is full: no space left on device",
  ENOTDIR: "part of the path is not a directory",
  EPERM: "operation not permitted",
  EROFS: "the file system is read-only",
};

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** An error in words, without the names of system calls. */
export function describeError(error: unknown): string {
  const words = SYSTEM_ERRORS[systemCode(error) ?? ""];
  return words ? `${words}.` : messageOf(error);
}

/** Names the output in an error, which would otherwise seem to be about the input. */
export function writeFailure(name: string, cause: unknown): unknown {
  return systemCode(cause) === "EPIPE"
    ? cause
    : new Error(`cannot write ${name}: ${describeError(cause)}`, { cause });
}

/** Waits for a step of writing, and names the output if it fails. */
export function writing<Result>(name: string, step: Promise<Result>): Promise<Result> {
  return step.catch((cause: unknown) => Promise.reject(writeFailure(name, cause)));
}

/** Text that came from a file or a name must not steer the terminal. */
export function printable(text: string): string {
  return showRawBytes(text).replace(
    /[^\P{Cc}\n]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Writes a message to standard error. */
export function say(message: string): void {
  // With nowhere to send messages, the work can still finish.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(`bitloom: ${printable(message)}\n`);
}

let quiet = false;

/** Obeys `-q` from here on. */
export function silenceWarnings(): void {
  quiet = true;
}

/** Writes a message that is no error, unless `-q` was given. */
export function warn(message: string): void {
  if (!quiet) say(message);
}

/** Prints an error, about `subject` if one is given, and sets the exit status. */
export function reportFailure(error: unknown, subject?: string): void {
  const usage =
    error instanceof UsageError || (error instanceof BitloomError && error.code === "BAD_OPTIONS");
  process.exitCode = Math.max(Number(process.exitCode ?? 0), usage ? 2 : 1);
  // A reader such as `head` closes the pipe on purpose.
  if (systemCode(error) !== "EPIPE")
    say(subject ? `${subject}: ${describeError(error)}` : describeError(error));
}
