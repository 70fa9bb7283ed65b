import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { setTimeout } from "node:timers/promises";
import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { forgePaths } from "../../../../../packages/container/src/recovery/forge.fixture.js";
import { workspace } from "../../command.fixture.js";

const TIME = 1_600_000_000.25;
const random = createRandom(1);
const PHOTOS = {
  "photos/a.jpg": random.bytes(300_000),
  "photos/лето 海 😀/b.jpg": random.bytes(6000),
  "photos/c.jpg": random.bytes(2000),
  "photos/empty": new Uint8Array(0),
};

/** A workspace whose `put` changes a file as decay does, leaving its time. */
function album(files = PHOTOS) {
  const space = workspace();
  const put = (name, bytes) => {
    mkdirSync(space.path(`${name}/..`), { recursive: true });
    space.write(name, bytes);
    utimesSync(space.path(name), TIME, TIME);
  };
  for (const [name, bytes] of Object.entries(files)) put(name, bytes);
  const tree = () => readdirSync(space.path("."), { recursive: true }).sort();
  return { ...space, put, tree, holds: (name, bytes = files[name]) => space.read(name).equals(bytes) };
}

test("a folder is protected, moved, damaged, tested and repaired", () => {
  const { run, put, path, read, holds, tree } = album(
    Object.fromEntries(Object.entries(PHOTOS).map(([name, bytes]) => [`old/${name}`, bytes])),
  );
  chmodSync(path("old/photos/лето 海 😀/b.jpg"), 0o750);
  expect(run("protect old/photos/ --json").json()).toMatchObject({
    file: "old/photos.blp",
    count: 4,
    size: 308_000,
  });
  expect(statSync(path("old/photos.blp")).mode & 0o777).toBe(0o640);
  renameSync(path("old"), path("new"));
  const [recovery, before] = [read("new/photos.blp"), tree()];

  put("new/photos/a.jpg", PHOTOS["photos/a.jpg"].subarray(5));
  put("new/photos.blp", recovery.subarray(3000));
  rmSync(path("new/photos/лето 海 😀"), { recursive: true });
  const tested = run("test new/photos");
  expect(tested).toMatchObject({ status: 0, stderr: "" });
  expect(tested.stdout).toMatch(
    /^new.photos.a.jpg: repairable\n.*c.jpg: clean\n.*empty: clean\n.*😀.b.jpg: missing\nnew.photos.blp: 2 files clean, 1 file repairable, 1 file missing, the recovery file repairable, with \d+% of the margin left\n$/,
  );
  expect(run("repair new/photos.blp --json").json()).toMatchObject({
    status: "repaired",
    recovery: { status: "repaired" },
  });
  for (const [name, bytes] of Object.entries(PHOTOS)) expect(holds(`new/${name}`, bytes), name).toBe(true);
  expect(statSync(path("new/photos/лето 海 😀/b.jpg"))).toMatchObject({
    mode: 0o100750,
    mtimeMs: 1000 * TIME,
  });
  expect([holds("new/photos.blp", recovery), tree()]).toEqual([true, before]);
  expect(run("test --json new/photos new/photos.blp").json()).toMatchObject([{ status: "clean", margin: 1 }]);
});

test("an edit needs -f and is kept; what is lost is named and left", () => {
  const { run, put, write, holds, tree } = album();
  run("protect photos");
  const before = tree();
  write("photos/c.jpg", "edited");
  expect(run("repair photos")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/c.jpg: changed.*-f/),
  });
  expect(run("repair -f photos").stdout).toMatch(
    /c.jpg: repaired; the one that it replaced is now photos.c.jpg.bak/,
  );
  expect([holds("photos/c.jpg"), holds("photos/c.jpg.bak", Buffer.from("edited"))]).toEqual([true, true]);

  const stump = PHOTOS["photos/a.jpg"].subarray(0, 200_000);
  put("photos/a.jpg", stump);
  for (const line of ["test -q photos", "repair -q photos"])
    expect(run(line)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^bitloom: photos.a.jpg: lost.*\n$/),
    });
  expect([holds("photos/a.jpg", stump), tree().length]).toEqual([true, before.length + 1]);
});

test("nothing is written outside the folder, by a path or through a link", async () => {
  const { run, put, path, tree } = album({ "outside/kept": Buffer.from("kept") });
  mkdirSync(path("inside"));
  symlinkSync("../outside", path("inside/link"));
  symlinkSync("../outside/new", path("inside/dangling"));
  for (const target of ["../outside/new", path("outside/new"), "link/new", "link/kept", "dangling"]) {
    put("inside/gift.blp", await forgePaths("harmless", target));
    const before = tree();
    expect(run("repair -f inside/gift.blp")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/refused/),
    });
    expect(tree()).toEqual(before);
  }
});

test("protect refuses what it could not restore, and passes over links and itself", () => {
  const { run, path } = album();
  for (const [line, status, message] of [
    ["protect photos/a.jpg photos/c.jpg", 2, /-o backup.blp/],
    ["protect photos -o photos/a.jpg -f", 2, /must end in .blp/],
    ["protect . -o photos/up.blp", 2, /is not within/],
    ["protect photos --percent 0", 2, /from 1 to 100/],
    ["protect nothing", 1, /nothing: no such file/],
  ])
    expect(run(line), line).toMatchObject({ status, stderr: expect.stringMatching(message) });
  symlinkSync("a.jpg", path("photos/link"));
  expect(run("protect photos -o photos/all.blp").stderr).toMatch(/link: passed over/);
  expect(run("protect photos -o photos/all.blp")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Use -f/),
  });
  expect(run("protect photos photos/a.jpg -fo photos/all.blp --json").json().count).toBe(4);
});

test("a name that is not UTF-8 is restored, and a folder in a file's place is left", ({ skip }) => {
  skip(process.platform !== "linux", "other systems take only UTF-8");
  const { run, path, holds } = album();
  const legacy = Buffer.concat([Buffer.from(path("photos/caf")), Buffer.of(0xe9)]);
  writeFileSync(legacy, "old");
  run("protect photos");
  rmSync(legacy);
  rmSync(path("photos/empty"));
  mkdirSync(path("photos/empty"));
  expect(run("repair photos")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("caf\\xe9: repaired"),
    stderr: expect.stringMatching(/empty: left untouched/),
  });
  expect([
    statSync(legacy).size,
    statSync(path("photos/empty")).isDirectory(),
    holds("photos/a.jpg"),
  ]).toEqual([3, true, true]);
});

test("a .blm file is tested and repaired as such, and only then by the recovery file beside it", () => {
  const { run, put, read, holds } = album({ data: random.bytes(100_000) });
  const file = run("-c -p store --protect 1 data").bytes;
  put("named.blp", file);
  expect(run("test named.blp --json").json()).toMatchObject([{ format: "blm", status: "clean" }]);
  put("data.blm", file);
  run("protect data.blm");
  put("data.blm", read("data.blm").fill(1, 500, 503));
  expect(run("repair data.blm").stdout).toMatch(/^data.blm: repaired \d+ damaged bytes/);
  put("data.blm", read("data.blm").fill(1, 500, 5000));
  const tested = run("test data.blm --json");
  expect([tested.status, ...tested.json().map(({ status }) => status)]).toEqual([1, "lost", "repairable"]);
  expect([run("repair data.blm").status, holds("data.blm", file)]).toEqual([0, true]);
});

test("an interrupt leaves nothing behind", async () => {
  const { start, write, path, list } = workspace();
  write("large", "");
  truncateSync(path("large"), 2 ** 31);
  const child = start("protect large");
  while (list().length < 2 && child.exitCode === null) await setTimeout(10);
  child.kill("SIGINT");
  expect((await once(child, "exit"))[1]).toBe("SIGINT");
  expect([list(), existsSync(path("large.blp"))]).toEqual([["large"], false]);
});

test("the recovery file is closed to those whom a folder on the way keeps out", () => {
  const { run, path } = album();
  for (const name of Object.keys(PHOTOS)) chmodSync(path(name), 0o644);
  const modes = [0o755, 0o750, 0o700].map((mode) => {
    chmodSync(path("photos/лето 海 😀"), mode);
    run("protect photos -f");
    return statSync(path("photos.blp")).mode & 0o777;
  });
  expect(modes).toEqual([0o644, 0o640, 0o600]);
});

test.runIf(process.geteuid?.() === 0)(
  "the recovery file does not pass one group's right to read to another",
  () => {
    const { run, path } = album();
    chmodSync(path("photos/c.jpg"), 0o640);
    chownSync(path("photos/c.jpg"), 0, 4242);
    run("protect photos");
    expect(statSync(path("photos.blp")).mode & 0o777).toBe(0o600);
  },
);
