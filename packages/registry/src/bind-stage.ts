import {
  BadOptionsError,
  type Codec,
  type Descriptor,
  messageOf,
  type Options,
  type OptionValue,
  PluginError,
  UnsupportedError,
} from "@bitloom/core";
import type { Catalog, CodecEntry } from "./catalog.js";
import { resolveOptions } from "./options.js";
import { type BoundModel, MODEL_PREFIX, Stage } from "./stage.js";
import { parsePipeline, type StageSpec } from "./syntax.js";

/** How options would change if they were read back from what a file records of them. */
function findChange(owner: Descriptor, options: Options, recorded: Options): string | undefined {
  let read: Options;
  try {
    read = resolveOptions(owner, { ...owner.implied, ...recorded });
  } catch (error) {
    if (!(error instanceof BadOptionsError)) throw error;
    return `its options change when parsed, and are then refused: ${error.message.replace(/\.$/, "")}`;
  }
  const name = Object.keys({ ...options, ...read }).find((key) => read[key] !== options[key]);
  if (name === undefined) return undefined;
  const [before, after] = [options[name], read[name]].map((value) => JSON.stringify(value) ?? "nothing");
  return `option ${name} of ${owner.id} changes when parsed, from ${before} to ${after}`;
}

/** A stage's own options, and those of its model. */
function splitOptions(options: Options): [Options, Options] {
  const own: [string, OptionValue][] = [];
  const forModel: [string, OptionValue][] = [];
  for (const [key, value] of Object.entries(options)) {
    if (key.toLowerCase().startsWith(MODEL_PREFIX)) forModel.push([key.slice(MODEL_PREFIX.length), value]);
    else own.push([key, value]);
  }
  return [Object.fromEntries(own), Object.fromEntries(forModel)];
}

function createStage(entry: CodecEntry, options: Options, model?: BoundModel): Stage {
  return new Stage(entry, options, model, (text) => {
    const [own, forModel] = splitOptions(parsePipeline(text)[0].options);
    return (
      findChange(entry.codec, options, own) ?? (model && findChange(model.model, model.options, forModel))
    );
  });
}

/**
 * Has an encoder of another codec's format decode as a reader of its files will. Its own `decode` could pass a round
 * trip for data that the other codec cannot read.
 */
function withItsReader(catalog: Catalog, entry: CodecEntry): CodecEntry {
  const { id, storedAs } = entry.codec;
  if (storedAs === undefined || entry.trusted) return entry;
  let reader: Stage;
  try {
    const [spec, ...more] = parsePipeline(storedAs);
    if (more.length > 0) throw new BadOptionsError("it must be one stage.");
    reader = bindStage(catalog, spec, true);
  } catch (cause) {
    throw new PluginError(`${id} is stored as ${storedAs}, which cannot read it: ${messageOf(cause)}`, {
      cause,
    });
  }
  const decode: Codec["decode"] = (input, _options, context) => reader.decode(input, context);
  return { ...entry, codec: Object.create(entry.codec, { decode: { value: decode } }) };
}

/** Looks a stage up and validates its options. In a stage that a file `stored`, no default applies. */
export function bindStage(catalog: Catalog, { id, options }: Required<StageSpec>, stored: boolean): Stage {
  const entry = stored ? catalog.codec(id) : withItsReader(catalog, catalog.codec(id));
  const resolve = stored ? resolveStoredOptions : resolveOptions;
  if (!entry.codec.usesModel) return createStage(entry, resolve(entry.codec, options));

  const [own, forModel] = splitOptions(options);
  const resolved = resolve(entry.codec, own);
  const model = catalog.model(String(resolved.model).toLowerCase());
  const bound = { ...model, options: resolve(model.model, forModel) };
  return createStage(entry, { ...resolved, model: model.model.id }, bound);
}

function resolveStoredOptions(owner: Descriptor, recorded: Options): Options {
  const given = { ...owner.implied, ...recorded };
  let resolved: Options;
  try {
    resolved = resolveOptions(owner, given);
  } catch (cause) {
    if (!(cause instanceof BadOptionsError)) throw cause;
    throw new UnsupportedError(`the file needs another version of ${owner.id}: ${cause.message}`, { cause });
  }
  const missing = Object.keys(resolved).find((name) => !Object.hasOwn(given, name));
  if (missing === undefined) return resolved;
  throw new UnsupportedError(
    `the file does not record the option ${missing} of ${owner.id}, and its default may have changed. ` +
      'Use the version of the codec that wrote the file, or one that lists the option under "implied".',
  );
}
