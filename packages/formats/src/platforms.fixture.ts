import { vi } from "vitest";

/** Runs some work as a browser would, with no `node:zlib`. */
export async function withoutNodeZlib(work) {
  const spy = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  try {
    return await work();
  } finally {
    spy.mockRestore();
  }
}

/** Each platform's name, and a function that runs work on it. */
export const PLATFORMS = [
  ["Node", async (work) => work()],
  ["a browser", withoutNodeZlib],
];
