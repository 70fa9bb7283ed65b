import { createHash } from "node:crypto";
import { xxHash32 } from "@bitloom/bitio";
import { concatBytes, createRandom, decodeName, encodeName } from "@bitloom/core";
import { describe, expect, test, vi } from "vitest";
import { forgeAround, forgeCatalogue, forgePaths } from "./forge.fixture.js";
import { writeHeader } from "./format/header.js";
import { blobFolder, checkFiles, protectFiles, repairFiles } from "./index.js";
import { planRecovery } from "./plan.js";
import { createSha256 } from "./sha256.js";

const NAME = "set.blp";
const TIME = 1_600_000_000_000;
const random = createRandom(1);
const statuses = ({ files }) => Object.fromEntries(files.map(({ path, status }) => [path, status]));
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

async function protect(contents, options) {
  const files = new Map();
  const put = (path, bytes, lastModified = TIME) =>
    files.set(path, new File([bytes], path, { lastModified }));
  const read = async (path) => new Uint8Array(await files.get(path).arrayBuffer());
  for (const [path, bytes] of Object.entries(contents)) put(path, bytes);
  const folder = blobFolder(files);
  await protectFiles(folder, NAME, files.keys(), options);
  const holds = async (path, bytes = contents[path]) => Buffer.compare(await read(path), bytes) === 0;
  return { files, folder, put, read, holds };
}

const photos = {
  "a.jpg": random.bytes(200_000),
  "b.jpg": random.bytes(5000),
  "c/d.jpg": random.bytes(3000),
  empty: new Uint8Array(0),
};
const dented = (bytes) => bytes.slice().fill(7, 100, 200);

describe("on Blobs", () => {
  test("names the state of each file, and restores bytes and times", async () => {
    const { files, folder, put, holds } = await protect(photos);
    expect(await checkFiles(folder, NAME)).toMatchObject({ status: "clean", margin: 1 });
    put("a.jpg", dented(photos["a.jpg"]));
    put("b.jpg", photos["b.jpg"], TIME + 9999);
    files.delete("c/d.jpg");
    files.delete("empty");
    const before = new Map(files);
    const report = await checkFiles(folder, NAME);
    expect(statuses(report)).toEqual({
      "a.jpg": "repairable",
      "b.jpg": "clean",
      "c/d.jpg": "missing",
      empty: "missing",
    });
    expect([report.status, report.margin > 0.5, report.margin < 1, files.size]).toEqual([
      "repairable",
      true,
      true,
      3,
    ]);
    expect((await repairFiles(folder, NAME)).status).toBe("repaired");
    for (const path of Object.keys(photos)) expect(await holds(path), path).toBe(true);
    expect(files.get("c/d.jpg")).toMatchObject({ name: "d.jpg", lastModified: TIME });
    for (const path of ["b.jpg", NAME]) expect(files.get(path)).toBe(before.get(path));
  });

  test("an edit is kept, and with force is kept as a backup", async () => {
    const { files, folder, put, holds } = await protect(photos);
    const edit = random.bytes(100);
    put("b.jpg", edit, TIME + 5);
    put("b.jpg.bak", Uint8Array.of(1));
    files.delete("c/d.jpg");
    expect(statuses(await repairFiles(folder, NAME))).toMatchObject({
      "b.jpg": "changed",
      "c/d.jpg": "repaired",
    });
    expect([await holds("b.jpg", edit), await holds("c/d.jpg")]).toEqual([true, true]);
    expect((await repairFiles(folder, NAME, { force: true })).files[1]).toMatchObject({
      status: "repaired",
      backup: "b.jpg.bak2",
    });
    expect([await holds("b.jpg"), await holds("b.jpg.bak2", edit), files.get("b.jpg.bak").size]).toEqual([
      true,
      true,
      1,
    ]);
  });

  test("an older file that was moved over a protected one is kept as a backup", async () => {
    const { files, folder, put, holds } = await protect(photos);
    const other = random.bytes(40_000);
    for (const path of ["b.jpg", "empty"]) put(path, other, TIME - 60_000);
    // A copy on FAT has its time cut to two seconds.
    put("a.jpg", dented(photos["a.jpg"]), TIME - 1999);
    expect((await repairFiles(folder, NAME)).status).toBe("repaired");
    for (const path of ["b.jpg", "empty"])
      expect([await holds(path), await holds(`${path}.bak`, other)]).toEqual([true, true]);
    expect(files.has("a.jpg.bak")).toBe(false);
  });

  test("a time that the format cannot hold does not make the recovery file unreadable", async () => {
    const { files, folder, put, holds } = await protect(photos);
    put("b.jpg", photos["b.jpg"], 9e15);
    await protectFiles(folder, NAME, files.keys(), { force: true });
    files.delete("b.jpg");
    await repairFiles(folder, NAME);
    expect(await holds("b.jpg")).toBe(true);
  });

  test("what is beyond repair is left, and the rest is mended", async () => {
    const { files, folder, put, holds } = await protect(photos);
    put("a.jpg", photos["a.jpg"].slice().fill(0, 0, 90_000));
    put("b.jpg", concatBytes([photos["b.jpg"], random.bytes(10)]));
    const lost = files.get("a.jpg");
    expect(statuses(await checkFiles(folder, NAME))).toMatchObject({
      "a.jpg": "lost",
      "b.jpg": "repairable",
    });
    expect(statuses(await repairFiles(folder, NAME))).toMatchObject({ "a.jpg": "lost", "b.jpg": "repaired" });
    expect([files.get("a.jpg") === lost, await holds("b.jpg")]).toEqual([true, true]);
  });

  test("a file is restored from its twin, and blocks are found wherever they have moved", async () => {
    const bytes = photos["a.jpg"];
    const { files, folder, put, holds } = await protect({
      one: bytes,
      two: bytes,
      three: bytes.toReversed(),
    });
    files.delete("one");
    put(
      "three",
      concatBytes([bytes.subarray(0, 77_777), random.bytes(3e6), bytes.subarray(77_777)]).reverse(),
    );
    expect((await repairFiles(folder, NAME)).margin).toBeGreaterThan(0.9);
    expect([await holds("one"), await holds("three")]).toEqual([true, true]);
  });

  test("the recovery file comes back byte for byte, after junk, a shift and a piece of another", async () => {
    const { folder, put, read, holds } = await protect(photos);
    const [file, other] = [await read(NAME), await forgePaths("x")];
    put(
      NAME,
      concatBytes([other.subarray(0, 200), file.subarray(0, 9000), file.subarray(9003), random.bytes(50)]),
    );
    expect((await checkFiles(folder, NAME)).recovery.status).toBe("repairable");
    expect((await repairFiles(folder, NAME)).recovery.status).toBe("repaired");
    expect(await holds(NAME, file)).toBe(true);
  });

  test.each([1, 10, 50, 100])(
    "%i percent restores a burst of two thirds of that, less two rows",
    async (percent) => {
      const bytes = random.bytes(300_000);
      const { folder, put, holds } = await protect({ bytes }, { percent });
      put("bytes", bytes.slice().fill(0, 4096, 4096 + Math.max(1, 2000 * percent - 2600)));
      await repairFiles(folder, NAME);
      expect(await holds("bytes")).toBe(true);
    },
  );

  test.each([0, 1, 2, 63, 64, 65, 127])("a lone file of %i bytes comes back from nothing", async (size) => {
    const { files, folder, holds } = await protect({ tiny: random.bytes(size) });
    files.delete("tiny");
    await repairFiles(folder, NAME);
    expect(await holds("tiny")).toBe(true);
  });
});

describe("when things go wrong", () => {
  test("damage that keeps a short digest is caught by its group's", async () => {
    const contents = Object.fromEntries(
      Array.from({ length: 400 }, (_, index) => [index + 100, Buffer.from(`file ${index}`.padEnd(12))]),
    );
    const head = (bytes) => createHash("sha256").update(bytes).digest().readUIntLE(0, 3);
    const seen = new Map();
    let twin = null;
    for (let number = 0; !twin; number++) {
      contents[100] = Buffer.from(String(number).padEnd(12));
      twin = seen.get(head(contents[100]));
      seen.set(head(contents[100]), contents[100]);
    }
    // So many files with such short names leave room for only three bytes of each digest.
    const { folder, put, holds } = await protect(contents);
    put("100", twin);
    expect(statuses(await checkFiles(folder, NAME))).toMatchObject({
      100: "repairable",
      163: "repairable",
      164: "clean",
    });
    await repairFiles(folder, NAME);
    expect(await holds("100")).toBe(true);
  });

  test("with room for 8 bytes of each digest, lost files do not hold up their group", async () => {
    const path = (index) => `notes/note-${1000 + index}.txt`;
    const contents = Object.fromEntries(
      Array.from({ length: 400 }, (_, index) => [path(index), random.bytes(300)]),
    );
    const { files, folder, put, holds } = await protect(contents);
    for (let index = 0; index < 400; index += 2) files.delete(path(index));
    put(path(1), concatBytes([contents[path(1)], Uint8Array.of(9)]));
    expect(statuses(await checkFiles(folder, NAME))).toMatchObject({
      [path(0)]: "lost",
      [path(1)]: "repairable",
    });
    await repairFiles(folder, NAME);
    expect([files.has(path(0)), await holds(path(1))]).toEqual([false, true]);
  });

  test("an unreadable sector is damage, but stops protect", async () => {
    const { folder, holds } = await protect(photos);
    const failing = {
      ...folder,
      async open(path) {
        const file = await folder.open(path);
        const readInto = (target, position) =>
          path === "a.jpg" && position <= 9000 && position + target.length > 9000
            ? Promise.reject(Object.assign(new Error("i/o error"), { code: "EIO" }))
            : file.readInto(target, position);
        return file && { ...file, readInto };
      },
    };
    expect(statuses(await repairFiles(failing, NAME))["a.jpg"]).toBe("repaired");
    expect(await holds("a.jpg")).toBe(true);
    await expect(protectFiles(failing, "other.blp", ["a.jpg"])).rejects.toThrow("i/o error");
  });

  test("a file that is saved during the work is not recorded, and not replaced", async () => {
    const { files, folder, put, holds } = await protect(photos);
    const edit = random.bytes(5000);
    const saving = (when) => ({ onProgress: ({ stage }) => stage === when && put("b.jpg", edit, TIME + 9) });
    await expect(protectFiles(folder, "other.blp", ["b.jpg"], saving("protecting"))).rejects.toThrow(
      /b.jpg changed/,
    );
    expect(files.has("other.blp")).toBe(false);
    put("b.jpg", dented(photos["b.jpg"]));
    expect((await repairFiles(folder, NAME, saving("verifying"))).files[1]).toMatchObject({
      status: "repairable",
      error: expect.stringMatching(/changed/),
    });
    expect(await holds("b.jpg", edit)).toBe(true);
  });

  test("a signal stops a repair, with every draft discarded", async () => {
    const { files, folder } = await protect(photos);
    files.delete("b.jpg");
    const discard = vi.fn();
    const watched = {
      ...folder,
      create: async (...given) => ({ ...(await folder.create(...given)), discard }),
    };
    const stop = new AbortController();
    const onProgress = ({ stage }) => stage === "decoding" && stop.abort(new Error("enough"));
    await expect(repairFiles(watched, NAME, { signal: stop.signal, onProgress })).rejects.toThrow("enough");
    expect([discard.mock.calls.length, files.has("b.jpg")]).toEqual([1, false]);
  });

  test("bad arguments are named", async () => {
    const { folder } = await protect(photos);
    for (const [call, message] of [
      [() => protectFiles(folder, NAME, ["a.jpg"]), /already exists/],
      [() => protectFiles(folder, "x.blp", "a.jpg"), /list of strings/],
      [() => protectFiles(folder, "x.blp", []), /no files/],
      [() => protectFiles(folder, "x.blp", ["nothing"]), /no such file/],
      [() => protectFiles(folder, "x.blp", ["../a.jpg"]), /climbs/],
      [() => protectFiles(folder, "c/x.blp", ["a.jpg"]), /plain name/],
      [() => protectFiles(folder, "x.blp", ["a.jpg"], { percent: 0 }), /from 1 to 100/],
      [() => checkFiles(new Map(), NAME), /open and create/],
      [() => checkFiles(folder, "a.jpg"), /not a recovery file/],
      [() => repairFiles(folder, NAME, { forse: true }), /no option "forse"/],
    ])
      await expect(call()).rejects.toEqual(failure(expect.any(String), message));
  });
});

describe("a stranger's file", () => {
  const read = (file, options) => repairFiles(blobFolder(new Map([[NAME, new Blob([file])]])), NAME, options);

  test("is obeyed if it is harmless", async () => {
    expect(statuses(await read(await forgePaths("a/..b", "c\\d")))).toEqual({
      "a/..b": "repaired",
      "c\\d": "repaired",
    });
  });

  test.each([
    "/etc/x",
    "../x",
    "a/../../x",
    "a/..",
    "..\\x",
    "\\\\host\\x",
    "C:\\x",
    "c:/x",
    "a//b",
    "./a",
    "",
    "ok",
    NAME,
  ])("is refused for the path %j", async (path) =>
    expect(read(await forgePaths("ok", path))).rejects.toEqual(failure("BAD_INPUT", /refused/)),
  );

  test("cannot claim more than its size allows, nor more memory than is given", async () => {
    const rows = { dataRows: 254, mainRows: 1, crossRows: 1, guardRows: 1 };
    const huge = writeHeader(
      { ...rows, total: 2 ** 47, catalogueSize: 2 ** 31, packets: 2 ** 20, catalogueCheck: 0 },
      0,
    );
    await expect(read(huge)).rejects.toEqual(failure("UNCORRECTABLE", /too little is left/));
    const list = new Uint8Array(5_000_000);
    await expect(read(await forgeAround(forgeCatalogue([], list, 2 ** 40)))).rejects.toEqual(
      failure("LIMIT_EXCEEDED", /--memory/),
    );
    await expect(read(await forgeAround(forgeCatalogue([], list, 10)))).rejects.toEqual(
      failure("CORRUPT_DATA", /stated size/),
    );
    const paths = Array.from({ length: 100 }, (_, index) => "x".repeat(4000) + index);
    await expect(read(await forgePaths(...paths), { memory: 1e6 })).rejects.toEqual(
      failure("LIMIT_EXCEEDED", /--memory/),
    );
  });

  test("of a later version asks for a newer Bitloom", async () => {
    const header = Buffer.from((await forgePaths("x")).subarray(0, 34)).fill(2, 4, 5);
    header.writeUInt32LE(xxHash32(header, 0, 0, 30), 30);
    await expect(read(header)).rejects.toEqual(failure("UNSUPPORTED", /version 2/));
  });
});

test("the size is within 13%, 2 KiB and the names, from one byte to a terabyte", async () => {
  for (let trial = 0; trial < 150; trial++) {
    const count = Math.ceil(2000 ** random.float());
    const mean = 2 ** (40 * random.float()) / count;
    const files = Array.from({ length: count }, (_, index) => ({
      path: `photos/IMG_${1000 + index}.jpg`,
      size: Math.floor(2 * mean * random.float()),
      mode: 0o644,
      modified: TIME + 1e10 * random.float(),
    }));
    const { total, fileSize } = (await planRecovery(files, 10)).layout;
    expect(fileSize, `${count} files, ${total} bytes`).toBeLessThanOrEqual(0.13 * total + 2048 + 19 * count);
  }
});

test("any bytes make a path, and come back", () => {
  expect(decodeName(Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9, 0xc3, 0xa9, 0xf0, 0x9f, 0x98, 0x80))).toBe(
    "\ufeff\udce9é😀",
  );
  for (let trial = 0; trial < 500; trial++) {
    const bytes = random.bytes(trial % 20);
    expect(encodeName(decodeName(bytes))).toEqual(bytes);
  }
});

test("without Node's hash, the digest is still SHA-256", () => {
  const absent = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  const hash = createSha256();
  absent.mockRestore();
  expect(
    Buffer.from(hash.update(Buffer.from("a")).update(Buffer.from("bc")).digest()).toString("hex"),
  ).toMatch(/^ba7816bf8f01cfea.*f20015ad$/);
});
