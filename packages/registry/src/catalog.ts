import {
  type Codec,
  type Descriptor,
  type ModelDefinition,
  type Plugin,
  PluginError,
  type Preset,
  UnknownCodecError,
} from "@bitloom/core";
import { didYouMean } from "./suggest.js";
import { STORE } from "./syntax.js";

/** Where something registered came from. */
export interface Origin {
  /** Its plugin's name. */
  readonly package: string;
  /** Whether its output may be stored without being decoded and compared first. */
  readonly trusted: boolean;
}

export interface CodecEntry extends Origin {
  readonly codec: Codec;
}

export interface ModelEntry extends Origin {
  readonly model: ModelDefinition;
}

export interface PresetEntry extends Origin {
  readonly preset: Preset;
}

/** A codec or a model that is listed, and has not been loaded. */
export interface LazyEntry extends Origin {
  readonly id: string;
  readonly kind: "codec" | "model";
  readonly load: () => Promise<Codec | ModelDefinition>;
}

const ID = /^[a-z0-9][a-z0-9._-]*(\/[a-z0-9][a-z0-9._-]*)?$/;
const OPTION_NAME = /^[a-z][\w-]*$/i;
const ROLES = ["transform", "compress", "protect", "lossy"];

/** The codecs, models and presets of a registry. Codecs and presets share one set of ids; models have their own. */
export class Catalog {
  readonly codecs: Map<string, CodecEntry> = new Map();
  readonly models: Map<string, ModelEntry> = new Map();
  readonly presets: Map<string, PresetEntry> = new Map();
  readonly lazyCodecs: Map<string, LazyEntry> = new Map();
  readonly lazyModels: Map<string, LazyEntry> = new Map();
  /** The place of each codec and model by when it was registered or listed, whenever it may load. */
  readonly #places = new Map<string, number>();

  /** The entries of `codecs` or `models`, in an order that does not depend on which loaded first. */
  inOrder<Entry>(kind: LazyEntry["kind"], entries: ReadonlyMap<string, Entry>): Entry[] {
    const placeOf = (id: string): number => this.#places.get(`${kind} ${id}`) ?? 0;
    return [...entries].sort(([left], [right]) => placeOf(left) - placeOf(right)).map(([, entry]) => entry);
  }

  /** Adds all of a plugin or, if any of it is faulty, none. It may supply what a plugin of its name has listed. */
  add(plugin: Plugin, trusted: boolean): void {
    checkShape(plugin);
    const { name, codecs = [], models = [], presets = [], lazyCodecs = {}, lazyModels = {} } = plugin;
    const listedBy = (entry: LazyEntry | undefined, supplied: readonly Descriptor[]): string | undefined =>
      entry?.package === name && supplied.some(({ id }) => id === entry.id) ? undefined : entry?.package;
    checkIds(name, [...idsOf(codecs), ...idsOf(presets), ...Object.keys(lazyCodecs)], (id) =>
      id === STORE
        ? "the registry"
        : ((this.codecs.get(id) ?? this.presets.get(id))?.package ??
          listedBy(this.lazyCodecs.get(id), codecs)),
    );
    checkIds(
      name,
      [...idsOf(models), ...Object.keys(lazyModels)],
      (id) => this.models.get(id)?.package ?? listedBy(this.lazyModels.get(id), models),
    );
    const keys = [
      ...[...idsOf(codecs), ...Object.keys(lazyCodecs)].map((id) => `codec ${id}`),
      ...[...idsOf(models), ...Object.keys(lazyModels)].map((id) => `model ${id}`),
    ];
    for (const key of keys) if (!this.#places.has(key)) this.#places.set(key, this.#places.size);
    const origin = { package: name, trusted };
    for (const codec of codecs) {
      this.codecs.set(codec.id, { ...origin, codec });
      this.lazyCodecs.delete(codec.id);
    }
    for (const model of models) {
      this.models.set(model.id, { ...origin, model });
      this.lazyModels.delete(model.id);
    }
    for (const preset of presets) this.presets.set(preset.id, { ...origin, preset });
    for (const [id, load] of Object.entries(lazyCodecs))
      this.lazyCodecs.set(id, { ...origin, id, kind: "codec", load });
    for (const [id, load] of Object.entries(lazyModels))
      this.lazyModels.set(id, { ...origin, id, kind: "model", load });
  }

  codec(id: string): CodecEntry {
    const entry = this.codecs.get(id);
    if (entry) return entry;
    if (this.lazyCodecs.has(id)) throw notLoaded(id, id);
    const coder = [...this.codecs.values()].find(({ codec }) => codec.usesModel)?.codec.id;
    if (coder && (this.models.has(id) || this.lazyModels.has(id))) {
      throw new UnknownCodecError(`"${id}" is a model, not a codec. Give it a coder: ${coder}:model=${id}.`);
    }
    const known = [...this.codecs.keys(), ...this.lazyCodecs.keys(), ...this.presets.keys(), STORE];
    throw unknown("codec", id, known);
  }

  model(id: string): ModelEntry {
    const entry = this.models.get(id);
    if (entry) return entry;
    if (this.lazyModels.has(id)) throw notLoaded(id, `range:model=${id}`);
    throw unknown("model", id, [...this.models.keys(), ...this.lazyModels.keys()]);
  }
}

function idsOf(items: readonly { id: string }[]): string[] {
  return items.map(({ id }) => id);
}

function notLoaded(id: string, pipeline: string): UnknownCodecError {
  return new UnknownCodecError(
    `"${id}" loads on demand, which a synchronous call cannot wait for. Use an asynchronous call or a stream, ` +
      `or give it a registry that has loaded it: await registry.load("${pipeline}").`,
  );
}

function unknown(kind: string, id: string, known: readonly string[]): UnknownCodecError {
  const advice = "If it comes from a plugin, load that with --plugin or register it.";
  return new UnknownCodecError(`unknown ${kind} ${JSON.stringify(id)}.${didYouMean(id, known)} ${advice}`);
}

function checkIds(name: string, ids: readonly string[], ownerOf: (id: string) => string | undefined): void {
  const seen = new Set<string>();
  for (const id of ids) {
    const owner = seen.has(id) ? name : ownerOf(id);
    if (owner) throw new PluginError(`plugin ${name} registers "${id}", which ${owner} already has.`);
    seen.add(id);
  }
}

/** Plugins may be plain JavaScript, so their types are checked here. */
function checkShape(plugin: Plugin): void {
  if (typeof plugin?.name !== "string" || plugin.name === "") {
    throw new PluginError("a plugin must be an object with a name, as definePlugin({ name, codecs }) makes.");
  }
  const demand = (holds: boolean, fault: string): void => {
    if (!holds) throw new PluginError(`plugin ${plugin.name} ${fault}.`);
  };
  const { codecs = [], models = [], presets = [] } = plugin;
  demand(
    [codecs, models, presets].every(Array.isArray),
    "must list its codecs, models and presets in arrays",
  );
  const lazy = [...Object.entries(plugin.lazyCodecs ?? {}), ...Object.entries(plugin.lazyModels ?? {})];
  for (const [id, load] of lazy) demand(typeof load === "function", `must give a function that loads ${id}`);
  for (const item of [...codecs, ...models, ...presets, ...lazy.map(([id]) => ({ id }))]) {
    const rule = "Use lower-case letters, digits and hyphens, as in vendor/name";
    demand(
      typeof item?.id === "string" && ID.test(item.id),
      `has the id ${JSON.stringify(item?.id)}. ${rule}`,
    );
  }
  for (const { id, options } of [...codecs, ...models] as Descriptor[]) {
    demand(
      !options || options._zod?.def.type === "object",
      `must give ${id} a zod 4 object schema as its options`,
    );
    for (const name of Object.keys(options?._zod.def.shape ?? {})) {
      demand(OPTION_NAME.test(name), `gives ${id} the option "${name}". Use letters, digits and hyphens`);
    }
  }
  for (const { id, role, encode, decode } of codecs) {
    demand(ROLES.includes(role), `must give ${id} one of the roles ${ROLES.join(", ")}`);
    demand(typeof encode === "function" && typeof decode === "function", `must give ${id} encode and decode`);
  }
  for (const { id, create } of models)
    demand(typeof create === "function", `must give ${id} a create function`);
  for (const { id, pipeline } of presets) demand(typeof pipeline === "string", `must give ${id} a pipeline`);
}
