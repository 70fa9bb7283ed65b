const WORDS = "to be or not that is the question whether tis nobler in mind suffer slings and arrows é".split(
  " ",
);

export function sampleText(length) {
  let text = "";
  for (let state = 1; text.length < length; state = (state * 48_271) % 2_147_483_647)
    text += `${WORDS[state % WORDS.length]} `;
  return text;
}

const bytesOf = (data) => (typeof data === "string" ? new TextEncoder().encode(data) : new Uint8Array(data));

export function digest(data) {
  const bytes = bytesOf(data);
  return `${bytes.length} bytes, ${bytes.reduce((hash, byte) => (Math.imul(hash, 31) + byte) >>> 0, 0)}`;
}

export function assertSame(actual, expected, what) {
  if (digest(actual) !== digest(expected))
    throw new Error(`${what}: ${digest(actual)}, not ${digest(expected)}.`);
}

/** Runs a task while this thread has no WebAssembly, so that only workers can do it. */
export async function onWorkersOnly(task) {
  const saved = globalThis.WebAssembly;
  globalThis.WebAssembly = undefined;
  try {
    return await task();
  } finally {
    globalThis.WebAssembly = saved;
  }
}
