// The fixtures of @bitloom/messages, for add-fixtures.mjs. test/message-format.test.ts reads them.
import { createHash } from "node:crypto";

/** @type {typeof import("@bitloom/messages")} */
const { createMessageCodec, trainDictionary } = await import(
  new URL("../packages/messages/dist/index.js", import.meta.url).href
);

/**
 * Lines of prose, JSON, CSV and logs.
 * @param {Buffer} source
 * @returns {string[]}
 */
function linesOf(source) {
  return String(source)
    .split("\n")
    .flatMap((line, index) => {
      const [word] = line.split(" ");
      return [
        line,
        JSON.stringify(
          { id: 37 * index, word, at: [index, 2, 3, 4, 5], note: 'Слово "it"' },
          undefined,
          index % 2,
        ),
        `${index};${word}|x\ty,level=info size=${line.length}`,
      ];
    });
}

/**
 * @param {Buffer} source
 * @returns {Uint8Array}
 */
export function fixtureDictionary(source) {
  return trainDictionary(linesOf(source).slice(0, 45));
}

/**
 * Each form of message, alone and in sessions, one of which outgrows its memory.
 * @param {Buffer} source
 * @returns {object[]}
 */
export function messageSamples(source) {
  const noise = createHash("sha512").update(source).digest();
  const everyByte = Buffer.from(Array.from({ length: 512 }, (_, index) => index));
  const long = Buffer.from(String(source).slice(0, 300).repeat(300));
  const lines = linesOf(source).slice(40, 70);
  const messages = ["", noise, everyByte, long, ...lines].map((message) => Buffer.from(message));
  const dictionary = fixtureDictionary(source);
  /** @type {{ check: 0 | 2 | 4, dictionary?: Uint8Array, memory?: number }[]} */
  const settings = [
    { check: 0 },
    { check: 2, dictionary },
    { check: 2, memory: 2_097_152 },
    { check: 4, dictionary, memory: 131_072 },
  ];
  return /** @type {const} */ (["small", "fast"]).flatMap((method) =>
    settings.map(({ memory, ...options }) => {
      const codec = createMessageCodec({ method, ...options });
      const { encode } = memory ? codec.createEncoder({ memory }) : codec;
      return {
        method,
        memory,
        check: options.check,
        dictionary: options.dictionary && Buffer.from(options.dictionary).toString("base64"),
        sha256: createHash("sha256").update(Buffer.concat(messages)).digest("hex"),
        codes: messages.map((message) => Buffer.from(encode(message)).toString("base64")).join(" "),
      };
    }),
  );
}
