// Targets of the mutation run: small messages, sessions, URLs and dictionaries. No check stands in the way, so the
// damage reaches the decoders.
import { xxHash32 } from "@bitloom/bitio";
import { sampleText } from "@bitloom/core/testing";
import { compressToUrl, createMessageCodec, decompressFromUrl, trainDictionary } from "@bitloom/messages";
import { expect } from "vitest";
import { records } from "../packages/messages/src/records.fixture.js";

const maxOutput = 40_000;
const [message, ...samples] = records(6);
const dictionary = trainDictionary(samples);
const messages = [message, sampleText(300), Uint8Array.of(200, 7, 99), new Uint8Array(33_000)];

function withChecksum(body) {
  const sealed = Buffer.concat([body, Buffer.alloc(4)]);
  sealed.writeUint32LE(xxHash32(body), body.length);
  return sealed;
}

function methodReaders(method) {
  const codec = createMessageCodec({ dictionary, method, check: 0, maxOutput });
  const intact = codec.encode(message);
  const memory = 131_072;
  const [, second] = [message, message].map(codec.createEncoder({ memory }).encode);
  return [
    {
      name: `a message of ${method}`,
      seeds: () => messages.map(codec.encode),
      read(bytes) {
        try {
          expect(codec.decode(bytes).length).toBeLessThanOrEqual(maxOutput);
        } finally {
          expect(String(Buffer.from(codec.decode(intact)))).toBe(message);
        }
      },
    },
    {
      name: `a session of ${method}`,
      seeds: () => messages.slice(0, 3).map((first) => codec.createEncoder({ memory }).encode(first)),
      read(bytes) {
        const { decode } = codec.createDecoder({ memory });
        for (const code of [bytes, second]) expect(decode(code).length).toBeLessThanOrEqual(maxOutput);
      },
    },
  ];
}

export function messageReaders() {
  return [
    ...["small", "fast"].flatMap(methodReaders),
    {
      name: "text from a URL",
      text: true,
      seeds: () => [Buffer.from(compressToUrl(message, { check: 0 }))],
      read: (bytes) => decompressFromUrl(String(Buffer.from(bytes)), { check: 0, maxOutput }),
    },
    {
      name: "a dictionary whose checksum is right",
      seeds: () => [dictionary.subarray(0, -4)],
      read(bytes) {
        const codec = createMessageCodec({ dictionary: withChecksum(bytes), method: "fast" });
        expect(String(Buffer.from(codec.decode(codec.encode(message))))).toBe(message);
      },
    },
  ];
}
