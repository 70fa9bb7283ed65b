import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeEach, expect, test, vi } from "vitest";

const ran = vi.hoisted(() => []);

vi.mock("./commands/index.js", () => {
  const recording = (name) => async () => ({
    define: (command) => command.argument("[file...]").action((files) => void ran.push([name, ...files])),
  });
  return {
    COMMANDS: { compress: recording("compress"), list: recording("list"), later: recording("later") },
  };
});

// Test files share their modules, so the mock needs fresh ones, and must leave none behind.
vi.resetModules();
const { runProgram } = await import("./program.js");
afterAll(() => {
  vi.restoreAllMocks();
  vi.resetModules();
});

const home = process.cwd();
let folder = "";
const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "bitloom-test-"));
  process.chdir(folder);
  ran.length = 0;
});

afterEach(() => {
  stderr.mockClear();
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

test("a command that came after the first release gives way to a file of its name, and says so", async () => {
  writeFileSync("later", "data");
  await runProgram(["later", "other"]);
  expect(ran).toEqual([["compress", "later", "other"]]);
  expect(stderr.mock.calls.join()).toContain('"later" is taken as the file');
});

test("it gives way to no folder, and a command of the first release to nothing", async () => {
  await runProgram(["later", "a"]);
  mkdirSync("later");
  writeFileSync("list", "data");
  await runProgram(["later", "b"]);
  await runProgram(["list"]);
  expect(ran).toEqual([["later", "a"], ["later", "b"], ["list"]]);
  expect(stderr).not.toHaveBeenCalled();
});
