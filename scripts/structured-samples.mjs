// Made-up programs and tables, with each of the parts that the transforms for them look for. Tests, fixtures and the
// mutation run share them.

/**
 * @param {number} seed
 * @returns {(bound: number) => number} a source of whole numbers below a bound
 */
function dice(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/**
 * @param {readonly number[]} values
 * @returns {Buffer} them as 32-bit little-endian words
 */
function words(values) {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeInt32LE(value | 0, 4 * index);
  return bytes;
}

/**
 * Code that calls eight functions at its start, and reads eight variables after its end.
 * @param {number} calls
 * @param {32 | 64} bits
 * @returns {Buffer}
 */
export function x86Code(calls, bits = 64) {
  const roll = dice(bits);
  const fillers =
    bits === 64
      ? [
          "4889c7",
          "488b4424083c05",
          "66c7000100",
          "c5fd6f07",
          "c4e37d39c101",
          "62f17c481007",
          "660f3a0fc108",
          "f6c301",
        ]
      : ["8b4424083c05", "83c410", "89442404", "8b0d00100000"];
  /** @type {number[]} */
  const code = [];
  /** @type {(opcode: string, goal: number, rest?: string) => void} */
  const refer = (opcode, goal, rest = "") => {
    const next = code.length + (opcode.length + rest.length) / 2 + 4;
    code.push(...Buffer.from(opcode, "hex"), ...words([goal - next]), ...Buffer.from(rest, "hex"));
  };
  for (let call = 0; call < calls; call++) {
    code.push(...Buffer.from(fillers[0] + fillers[roll(fillers.length)], "hex"));
    const [opcode, rest] = roll(2) ? ["488d35", ""] : ["833d", "00"];
    if (bits === 64) refer(opcode, 1e6 + 8 * roll(8), rest);
    refer("e8", 16 * roll(8));
    if (roll(3) === 0) refer(roll(2) ? "0f84" : "e9", code.length + roll(900));
  }
  return Buffer.from(code);
}

/**
 * The same for ARM64, as it would be at `address`.
 * @param {number} calls
 * @param {number} address
 * @returns {Buffer}
 */
export function arm64Code(calls, address = 0x1230) {
  const roll = dice(3);
  /** @type {number[]} */
  const code = [];
  for (let call = 0; call < calls; call++) {
    const pages = 0x300 - ((address + 4 * code.length) >> 12);
    code.push(0x90000000 | ((pages & 3) << 29) | ((pages >> 2) << 5), 0xf9400000 | (roll(8) << 10));
    if (roll(2)) code.push(0xaa0003e0 | (roll(4) << 16));
    code.push(0x94000000 | ((4 * roll(8) - code.length) & 0x3ffffff));
  }
  return words(code);
}

/**
 * An .eh_frame section, for functions that follow each other in two parts of a program.
 * @param {number} functions
 * @returns {Buffer}
 */
export function unwindTable(functions) {
  const roll = dice(4);
  const table = [20, 0, 0x00527a01, 0x01107801, 0x08070c1b, 0x0190];
  const places = [-900_000, -2_000_000];
  for (let index = 0, handlers = 50_000; index < functions; index++) {
    const [entry, part, size] = [4 * table.length, Number(roll(5) === 0), 1 + roll(200)];
    handlers += 4 * roll(4);
    const distance = handlers - entry;
    const extra = roll(3) ? [0] : [4 | (distance << 8), distance >> 24];
    table.push(12 + 4 * extra.length, entry + 4, places[part] - entry - 8, size, ...extra);
    places[part] += part === 0 ? 16 * Math.ceil(size / 16) : size;
  }
  return words([...table, 0]);
}

/**
 * A .rela.dyn section: a rising place, a type and a slowly rising value, each in 64 bits.
 * @param {number} count
 * @returns {Buffer}
 */
export function relocations(count) {
  const roll = dice(5);
  let value = 0x45678;
  return words(
    Array.from({ length: count }, (_, index) => {
      value += 16 * roll(4);
      return [0x209000 + 8 * index, 0, 8, 0, value, 0];
    }).flat(),
  );
}

/**
 * Every part of a program, in about 130 bytes for each unit of `size`.
 * @param {number} size
 * @returns {Buffer}
 */
export function program(size) {
  const names = Buffer.from(
    Array.from({ length: size }, (_, index) => `bitloom_symbol_${index % 97}\0`).join(""),
  );
  return Buffer.concat([relocations(size), names, x86Code(size), unwindTable(size), arm64Code(size)]);
}

/**
 * Hourly readings of three stations, with a title, quotes, gaps and short rows.
 * @param {number} rows
 * @returns {Buffer}
 */
export function table(rows) {
  const roll = dice(6);
  const stations = ['"Bergen, Florida"', "Tromsø", '"The ""Old""\nMill"'];
  const levels = [1013.2, -4.5, 250_000];
  const lines = Array.from({ length: rows }, (_, row) => {
    const station = roll(3);
    const time = new Date(Date.UTC(2023, 11, 30, row));
    levels[station] += (roll(2001) - 1000) / 100;
    const fields = [
      time.toISOString(),
      `${time.getUTCDate()}/${time.getUTCMonth() + 1}/${time.getUTCFullYear()}`,
      stations[station],
      String(row).padStart(6, "0"),
      levels[station].toFixed(2),
      `$${(levels[station] + roll(3)).toFixed(2)}`,
      row % 50 === 7 ? "n/a" : String(((row % 24) ** 3 % 41) / 4),
    ];
    return fields.slice(0, row % 61 === 60 ? 4 : 7).join(",");
  });
  return Buffer.from(`Readings\r\ntime,day,station,number,level,price,wind\r\n${lines.join("\r\n")}\r\n`);
}

/**
 * Two DWARF units that describe functions, and then their abbreviations.
 * @param {4 | 5} version
 * @param {number} functions in each unit
 * @returns {Buffer}
 */
export function debuggingInformation(version, functions) {
  // A name as text, an address, a list of locations, a line in the table itself, an expression, an origin and a sibling.
  const table = Buffer.from(
    "012e00" + "0308" + "1101" + "0217" + "3b2105" + "4018" + "3113" + "0113" + "000000",
    "hex",
  );
  const units = [0, 1].map((unit) => {
    const header = Buffer.from(version === 4 ? "0000000004000000000008" : "000000000500010800000000", "hex");
    const entries = Array.from({ length: functions }, (_, index) => {
      const entry = Buffer.from(
        `01${Buffer.from(`f${index % 10}`).toString("hex")}00${"00".repeat(12)}019c${"00".repeat(8)}`,
        "hex",
      );
      entry.writeUInt32LE(0x1000 + 48 * (unit * functions + index), 4);
      entry.writeUInt32LE(12 + 20 * (unit * functions + index), 12);
      entry.writeUInt32LE(header.length + entry.length * (index >> 1), 18);
      entry.writeUInt32LE(header.length + entry.length * (index + 1), 22);
      return entry;
    });
    const whole = Buffer.concat([header, ...entries]);
    whole.writeUInt32LE(whole.length - 4);
    return whole;
  });
  return Buffer.concat([...units, table]);
}

/**
 * Input on which a codec does more than pass bytes through, by the codec's id.
 * @type {Readonly<Record<string, () => Buffer[]>>}
 */
export const SUITED_INPUTS = {
  addresses: () => [
    x86Code(60),
    x86Code(60, 32),
    arm64Code(400),
    unwindTable(40),
    debuggingInformation(4, 60),
    debuggingInformation(5, 60),
  ],
  records: () => [relocations(150)],
  bwtparts: () => [Buffer.concat([table(150).subarray(0, 12_288), relocations(530)])],
  runfast: () => [
    Buffer.concat([
      table(60),
      ...Array.from({ length: 13 }, (_, bits) => Buffer.alloc(2 ** bits + 3 * bits, bits)),
    ]),
    Buffer.concat([table(700), Buffer.alloc(140_000), table(20)]),
    Buffer.alloc(3000, "aaaaaaabbbbb"),
  ],
  columns: () => [table(200), Buffer.from(String(table(30)).replaceAll(",", ";").replaceAll(".", ","))],
};
