// A WebAssembly memory reserves gigabytes of addresses and never shrinks, so states neither have one each nor all
// share one. They live in arenas: instances of a kernel with room for a few dozen. A place is reused once its owner
// has been collected, and an arena is itself collected when it has no owners left.
import { type Kernel, keptUntilRelease } from "@bitloom/core";
import { KERNELS, type MessageMethod, type MethodExports } from "./methods.js";

const ARENA_SIZE = 67_108_864;

/** Where a state lives, for as long as this object does. */
export interface Place {
  readonly kernel: Kernel<MethodExports>;
  readonly address: number;
}

interface Arena {
  readonly kernel: Kernel<MethodExports>;
  /** Addresses that were given back. */
  readonly vacant: number[];
  /** The arena owns this, so it needs no turn of the event loop to be collected when full. Some runtimes lack it. */
  readonly owners: FinalizationRegistry<number> | undefined;
  /** How many places have been laid out. */
  count: number;
}

/** For each kind of state, the arenas that have room. */
const pools: () => Map<string, Set<Arena>> = /* @__PURE__ */ keptUntilRelease(() => new Map());

function createArena(method: MessageMethod, pool: Set<Arena>): Arena {
  const vacate = (address: number): void => {
    if (arena.vacant.push(address) < arena.count) pool.add(arena);
    else pool.delete(arena);
  };
  const arena: Arena = {
    kernel: KERNELS[method](),
    vacant: [],
    owners: typeof FinalizationRegistry === "undefined" ? undefined : new FinalizationRegistry(vacate),
    count: 0,
  };
  pool.add(arena);
  return arena;
}

/**
 * Finds room for a state. It holds whatever was there before.
 *
 * @param isSession sessions come and go, and are kept apart so that a lasting state does not hold on to their arena
 */
export function findPlace(method: MessageMethod, size: number, isSession: boolean): Place {
  const kind = [method, size, isSession].join();
  const pool = pools().get(kind) ?? new Set();
  pools().set(kind, pool);
  const arena = pool.values().next().value ?? createArena(method, pool);
  let address = arena.vacant.pop();
  if (address === undefined) {
    address = arena.kernel.layout((arena.count + 1) * size)[0] + arena.count * size;
    arena.count++;
  }
  if (arena.vacant.length === 0 && (arena.count + 1) * size > ARENA_SIZE) pool.delete(arena);
  const place = { kernel: arena.kernel, address, arena };
  arena.owners?.register(place, address);
  return place;
}
