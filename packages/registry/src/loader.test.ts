import { defineCodec, defineModel, PluginError } from "@bitloom/core";
import { expect, test, vi } from "vitest";
import * as z from "zod/mini";
import { Registry } from "./registry.js";

const flip = (input) => input.map((byte) => ~byte);
const codec = (id, more = {}) =>
  defineCodec({ id, role: "transform", summary: "Flips.", encode: flip, decode: flip, ...more });
const loaderOf = (item) => vi.fn(async () => item);

test("loads only what a pipeline names, and each once", async () => {
  const [one, two] = [loaderOf(codec("one")), loaderOf(codec("two"))];
  const registry = new Registry().register({ name: "acme", lazyCodecs: { one, two } });
  expect(() => registry.resolve("one")).toThrow('await registry.load("one")');
  expect(() => registry.resolve("twp")).toThrow(/Did you mean "?two/);
  await Promise.all([registry.load("ONE + one"), registry.load([{ id: "one" }])]);
  expect([...registry.resolve("one").encode(Uint8Array.of(1))]).toEqual([254]);
  expect([one.mock.calls.length, two.mock.calls.length]).toEqual([1, 0]);
  expect([registry.isLoaded("one"), registry.isLoaded()]).toEqual([true, false]);
  expect((await registry.load()).list().map(({ id }) => id)).toEqual(["one", "two"]);
});

test("follows presets, what they may pick, and a coder's model", async () => {
  const options = z.strictObject({ model: z._default(z.string(), "usual") });
  const model = (id) => loaderOf(defineModel({ id, summary: "", create: () => ({}) }));
  const registry = new Registry().register({
    name: "acme",
    presets: [{ id: "best", summary: "", pipeline: "coder", uses: ["rare", "best"] }],
    lazyCodecs: {
      coder: loaderOf(codec("coder", { usesModel: true, options })),
      rare: loaderOf(codec("rare")),
    },
    lazyModels: { usual: model("usual"), other: model("other") },
  });
  const ids = () => registry.list().map(({ id }) => id);
  await registry.load("best");
  expect(ids()).toEqual(["coder", "rare", "usual", "best"]);
  await registry.load("coder:Model=Other");
  expect(ids()).toContain("other");
});

test("a failed load names its plugin, and is tried again", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue(codec("one"));
  const lazyCodecs = { one: load, two: loaderOf(codec("three")) };
  const registry = new Registry().register({ name: "acme", lazyCodecs });
  await expect(registry.load("one")).rejects.toThrow("plugin acme could not load one: offline");
  expect((await registry.load("one")).isLoaded("one")).toBe(true);
  await expect(registry.load("two")).rejects.toThrow(PluginError);
});

test("only the plugin that listed an id may supply it", () => {
  const registry = new Registry().register({ name: "acme", lazyCodecs: { one: loaderOf(codec("one")) } });
  expect(() => registry.register({ name: "other", codecs: [codec("one")] })).toThrow("acme already has");
  expect(registry.register({ name: "acme", codecs: [codec("one")] }).isLoaded()).toBe(true);
  expect(() => registry.register({ name: "acme", codecs: [codec("one")] })).toThrow("acme already has");
});

test("the list keeps the plugin's order, whichever loads first", async () => {
  const lazyCodecs = { one: loaderOf(codec("one")), two: loaderOf(codec("two")) };
  const registry = await new Registry().register({ name: "acme", lazyCodecs }).load("two");
  expect((await registry.load()).list().map(({ id }) => id)).toEqual(["one", "two"]);
});
