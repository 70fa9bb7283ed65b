// Running under `ulimit -v`. V8 reserves 10 GB of address space for each WebAssembly memory, so that the processor checks
// its bounds. Only a flag at Node's start turns that off, and even then a memory reserves all that it can get, up to 4 GB.
import { readdirSync, readFileSync } from "node:fs";

const FLAG = "--disable-wasm-trap-handler";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
/** V8 asks for 4, 3, 2 and 1 GiB. If less is free it takes only what the memory holds, and moves it when it grows. */
const LEFT_FREE = 939_524_096;
/** With this much free, no number of memories that we make can use it up. */
const PLENTY = 2 ** 40;
/** The most that one empty, resizable buffer is asked to reserve. */
const MAX_BALLAST = 2 ** 31;
const TURN = "bitloom.turn";
/** A thread that is stopped in its turn never ends it. */
const LONGEST_TURN_MS = 5000;

function readNumber(file: string, pattern: RegExp): number {
  return Number(pattern.exec(readFileSync(file, "latin1"))?.[1] ?? Number.POSITIVE_INFINITY);
}

/** The limit in bytes, if there is one. */
export function readAddressLimit(): number | undefined {
  try {
    const limit = readNumber("/proc/self/limits", /^Max address space +(\d+)/m);
    return Number.isFinite(limit) ? limit : undefined;
  } catch {
    return undefined;
  }
}

export function mustRestart(): boolean {
  return !process.execArgv.includes(FLAG) && process.allowedNodeEnvironmentFlags.has(FLAG);
}

/** The standard streams, and the descriptors that the arguments name, as `<(...)` does. */
function sharedDescriptors(): (number | "ignore")[] {
  const open = readdirSync("/proc/self/fd");
  const named = [...process.argv.join(" ").matchAll(/\/fd\/(\d+)/g)].map(([, digits]) => digits);
  const shared = [0, 1, 2, ...named.filter((digits) => open.includes(digits)).map(Number)];
  return Array.from({ length: Math.max(...shared) + 1 }, (_, number) =>
    shared.includes(number) ? number : "ignore",
  );
}

/** Runs the command again in a Node that has the flag, and ends as that does. */
export function restart(): void {
  const { spawn } = process.getBuiltinModule("node:child_process");
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: sharedDescriptors(),
    // The C library would reserve 64 MB for each thread.
    env: { MALLOC_ARENA_MAX: "2", ...process.env },
  });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  child.on("error", ({ message }) => {
    process.stderr.write(`bitloom: cannot start Node with ${FLAG}, which ulimit -v calls for: ${message}.\n`);
    process.exit(1);
  });
  child.on("exit", (status, signal) => {
    for (const name of SIGNALS) process.off(name, forward);
    process.exitCode = status ?? 1;
    if (signal) process.kill(process.pid, signal);
  });
}

/** Makes each WebAssembly memory of this thread reserve only what it uses, by leaving no more while it is made. */
export function reserveSparingly(limit: number): void {
  if (typeof WebAssembly === "undefined" || limit > PLENTY || TURN in WebAssembly) return;
  const threads = process.getBuiltinModule("node:worker_threads");
  // The address space is the process's, so its threads take turns.
  if (threads.isMainThread) threads.setEnvironmentData(TURN, new SharedArrayBuffer(4));
  const turn = new Int32Array(threads.getEnvironmentData(TURN) as SharedArrayBuffer);
  const closedPort = new threads.MessageChannel().port1;
  closedPort.close();

  function inTurn<Result>(step: () => Result): Result {
    while (Atomics.exchange(turn, 0, 1) === 1)
      if (Atomics.wait(turn, 0, 1, LONGEST_TURN_MS) === "timed-out") break;
    try {
      return step();
    } finally {
      Atomics.store(turn, 0, 0);
      Atomics.notify(turn, 0);
    }
  }

  function withLittleFree<Result>(step: () => Result): Result {
    const free = limit - 1024 * readNumber("/proc/self/status", /^VmSize:\s*(\d+)/m);
    const ballast: ArrayBuffer[] = [];
    try {
      for (let left = free - LEFT_FREE; left > 0; left -= MAX_BALLAST)
        ballast.push(Reflect.construct(ArrayBuffer, [0, { maxByteLength: Math.min(left, MAX_BALLAST) }]));
      return step();
    } finally {
      // A buffer that is sent to a closed port is freed at once.
      closedPort.postMessage(undefined, ballast);
    }
  }

  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (this: WebAssembly.Memory, pages: number): number {
    return inTurn(() => grow.call(this, pages));
  };
  const sparing: ProxyHandler<never> = {
    construct: (target, values) => inTurn(() => withLittleFree(() => Reflect.construct(target, values))),
  };
  Object.assign(WebAssembly, {
    // A thread may run two launchers.
    [TURN]: turn,
    Instance: new Proxy(WebAssembly.Instance, sparing),
    Memory: new Proxy(WebAssembly.Memory, sparing),
    async instantiate(
      source: WebAssembly.Module | BufferSource,
      imports?: WebAssembly.Imports,
    ): Promise<unknown> {
      if (source instanceof WebAssembly.Module) return new WebAssembly.Instance(source, imports);
      const module = await WebAssembly.compile(source as BufferSource);
      return { module, instance: new WebAssembly.Instance(module, imports) };
    },
  });
}
