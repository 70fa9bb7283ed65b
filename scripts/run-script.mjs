// Stands in for `pnpm run NAME` under turborepo, which starts it once for each task. pnpm takes most of a second to
// start, which would be a quarter of a whole build.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, resolve } from "node:path";

const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
const PATH = [resolve("node_modules/.bin"), process.env.PATH].join(delimiter);
const { status } = spawnSync(scripts[process.argv[2]], {
  shell: true,
  stdio: "inherit",
  env: { ...process.env, PATH },
});
process.exitCode = status ?? 1;
