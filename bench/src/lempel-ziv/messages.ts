import { formatCount } from "@bitloom/core";
import { bareStages, bitloom, type Contender } from "../contenders.js";
import { roundTrip } from "../contest.js";
import type { SuiteContext } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

const MESSAGES = 1000;
const MESSAGE_SIZE = 1000;

/** Prints what it costs to code a megabyte as a thousand messages, with and without the container. */
export function measureMessages(pipeline: string, { joined, rounds }: SuiteContext): void {
  const whole = Uint8Array.from(
    { length: MESSAGES * MESSAGE_SIZE },
    (_, index) => joined[index % joined.length],
  );
  const messages = Array.from({ length: MESSAGES }, (_, index) =>
    whole.subarray(index * MESSAGE_SIZE, (index + 1) * MESSAGE_SIZE),
  );
  const forms = { "in the container": bitloom(pipeline), bare: bareStages(pipeline) };
  const rows = Object.entries(forms).map(([form, contender]) => {
    const present = contender as Required<Contender>;
    const { codec } = present;
    const one = roundTrip(present, whole, "the joined messages");
    const many = messages.map((message) => roundTrip(present, message, "a message"));
    const [encodeMany, encodeOne, decodeMany, decodeOne] = race(
      [
        () => messages.map((message) => codec.encode(message)),
        () => codec.encode(whole),
        () => many.map((encoded) => codec.decode(encoded, MESSAGE_SIZE)),
        () => codec.decode(one, whole.length),
      ],
      rounds,
    );
    return [
      form,
      formatCount(many.reduce((sum, { length }) => sum + length, 0)),
      ...[encodeMany, decodeMany].map((seconds) => figure((1e6 * seconds) / MESSAGES)),
      ...[encodeMany / encodeOne, decodeMany / decodeOne].map(figure),
    ];
  });
  printTable(
    `${pipeline} on 1,000 messages of 1 kB: microseconds for each, and time as a multiple of that for one piece`,
    ["", "bytes", "encode µs", "decode µs", "encode", "decode"],
    rows,
  );
}
