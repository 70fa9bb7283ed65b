import { afterEach, expect, test, vi } from "vitest";
import { listPath, moduleOf } from "./standing.js";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each([
  ["linux", {}, "/home/u/.config"],
  ["linux", { XDG_CONFIG_HOME: "/settings", APPDATA: "/roaming" }, "/settings"],
  ["linux", { XDG_CONFIG_HOME: "relative" }, "/home/u/.config"],
  ["darwin", {}, "/home/u/Library/Application Support"],
  ["darwin", { XDG_CONFIG_HOME: "/settings" }, "/settings"],
  ["win32", { APPDATA: "/roaming" }, "/roaming"],
  ["win32", {}, "/home/u/AppData/Roaming"],
])("on %s with %o the list is in %s", (platform, variables, folder) => {
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  for (const [name, value] of Object.entries({
    HOME: "/home/u",
    XDG_CONFIG_HOME: "",
    APPDATA: "",
    ...variables,
  }))
    vi.stubEnv(name, value);
  expect(listPath()).toBe(`${folder}/bitloom/plugins.txt`);
});

test("a line may be quoted, or start at home", () => {
  vi.stubEnv("HOME", "/home/u");
  expect(["", " # note", "'/a b'", "~/p.mjs", "/a#b "].map(moduleOf)).toEqual([
    undefined,
    undefined,
    "/a b",
    "/home/u/p.mjs",
    "/a#b",
  ]);
});
