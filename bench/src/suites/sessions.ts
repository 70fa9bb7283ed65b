import { formatCount } from "@bitloom/core";
import { createMessageCodec, trainDictionary } from "@bitloom/messages";
import { inNewProcess } from "../messages/costs.js";
import { messageSets } from "../messages/sets.js";
import { type Compression, loadWs, runFeed } from "../messages/websockets.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";

const SESSIONS = 1000;
/** Each client of the crowd is sent this many messages. */
const CROWD_MESSAGES = 20;
const LEAST_MEMORY = 131_072;

/** The resident memory that sessions add, in MiB: for each while they live, and for all once they are dropped. */
function sessionMemory(dictionary: Uint8Array, memory: number | undefined): [number, number] {
  return inNewProcess(
    dictionary,
    `async function resident() {
       for (let turn = 0; turn < 5; turn++) { gc(); await new Promise((done) => setTimeout(done, 100)); }
       return process.memoryUsage.rss() / 2 ** 20;
     }
     const codec = createMessageCodec({ dictionary });
     const sessions = [codec.createEncoder({ memory: ${memory} })];
     const before = await resident();
     while (sessions.length <= ${SESSIONS}) sessions.push(codec.createEncoder({ memory: ${memory} }));
     sessions.forEach((session) => session.encode("a message"));
     const during = await resident();
     sessions.length = 0;
     console.log(JSON.stringify([(during - before) / ${SESSIONS}, (await resident()) - before]));`,
  );
}

const suite: Suite = {
  summary:
    "Each file's lines through a WebSocket on loopback, beside permessage-deflate, and the memory of sessions",
  needsFiles: true,
  async run({ corpora }) {
    const sets = messageSets(corpora).map((set) => ({ ...set, dictionary: trainDictionary(set.samples) }));
    printTable(
      `Resident memory of ${formatCount(SESSIONS)} sessions with a dictionary, in MiB`,
      ["memory", "each", "all, once dropped"],
      [undefined, LEAST_MEMORY].map((memory) => [
        memory ? formatCount(memory) : "default",
        ...sessionMemory(sets[0].dictionary, memory).map(figure),
      ]),
    );
    const ws = loadWs();
    if (!ws) return console.log("\nws is absent. Run: npm run bench:peers");

    const rows: string[][] = [];
    const crowd = { ...sets[0], messages: sets[0].messages.slice(0, CROWD_MESSAGES) };
    for (const { name, messages, dictionary } of [...sets, crowd]) {
      const clients = messages === crowd.messages ? SESSIONS : 1;
      const codec = createMessageCodec({ check: 0 });
      const ways: Record<string, Compression> = {
        "permessage-deflate": { deflate: true },
        uncompressed: {},
        session: { codec },
        "session of 128 KiB": { codec, memory: LEAST_MEMORY },
        "session with a dictionary": { codec: createMessageCodec({ dictionary, check: 0 }) },
        "fast session": { codec: createMessageCodec({ method: "fast", check: 0 }) },
      };
      let peerBytes: number | undefined;
      for (const [way, compression] of Object.entries(ways).slice(0, clients > 1 ? 3 : undefined)) {
        const { bytes, seconds } = await runFeed(ws, messages, clients, compression);
        peerBytes ??= bytes;
        const rate = Math.round((clients * messages.length) / seconds);
        rows.push([
          `${name}: ${way}`,
          formatCount(clients),
          formatCount(bytes),
          figure(bytes / peerBytes),
          formatCount(rate),
        ]);
      }
    }
    printTable(
      "From a server to its clients in one process, with no check. Bytes include the frames' headers",
      ["", "clients", "bytes", "ratio", "messages a second"],
      rows,
    );
  },
};
export default suite;
