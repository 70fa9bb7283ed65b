// Runs a workspace task on a machine that has only Node and npm, so it has no dependencies.
// It fetches the pinned pnpm, installs when the lockfile has changed, and builds what the task needs.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const tools = join(root, ".tools");
const callerDirectory = process.env.INIT_CWD ?? process.cwd();
const [task = "", ...taskArguments] = process.argv.slice(2);

/** @type {NodeJS.ProcessEnv} */
const env = {
  ...process.env,
  PATH: [join(tools, "node_modules/.bin"), join(root, "node_modules/.bin"), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  BITLOOM_BOOTSTRAPPING: "1",
};
// `npm install` passes these on to `prepare`, where they would send our tools elsewhere or leave them out.
for (const name of ["global", "prefix", "omit", "location", "dry_run"]) delete env[`npm_config_${name}`];

/**
 * Runs a program, and exits with its status if it fails.
 * @param {string} program
 * @param {string[]} programArguments
 * @param {{ cwd?: string, quiet?: boolean, variables?: NodeJS.ProcessEnv }} [options] A quiet program's output is shown only if it fails.
 * @returns {void}
 */
function run(program, programArguments, { cwd = root, quiet = false, variables = {} } = {}) {
  const result = spawnSync(program, programArguments, {
    cwd,
    env: { ...env, ...variables },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    maxBuffer: 2 ** 28,
    shell: process.platform === "win32" && program !== process.execPath,
  });
  if (result.status === 0) return;
  if (result.error) console.error(`Could not run ${program}: ${result.error.message}`);
  else if (quiet) process.stderr.write(Buffer.concat([result.stdout, result.stderr]));
  process.exit(result.signal ? 128 + constants.signals[result.signal] : (result.status ?? 1));
}

/**
 * Does a step unless its stamp file says that it was done for the same content.
 * @param {string} stamp
 * @param {string | Buffer} content
 * @param {() => void} step
 * @returns {void}
 */
function whenChanged(stamp, content, step) {
  const digest = createHash("sha256").update(content).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  step();
  writeFileSync(stamp, digest);
}

/** @returns {void} */
function installPnpm() {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  whenChanged(join(tools, "stamp"), packageManager, () => {
    mkdirSync(tools, { recursive: true });
    writeFileSync(join(tools, "package.json"), '{ "private": true }\n');
    run("npm", ["install", "--no-audit", "--no-fund", packageManager], { cwd: tools, quiet: true });
  });
}

/** @returns {void} */
function install() {
  installPnpm();
  whenChanged(join(root, "node_modules/.bitloom-stamp"), readFileSync(join(root, "pnpm-lock.yaml")), () => {
    console.error("Installing and building Bitloom. This happens once.");
    const flags = ["--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"];
    run("pnpm", ["install", ...flags], { quiet: true });
  });
}

/**
 * Writes a `pnpm` that sends a plain `pnpm run NAME` to run-script.mjs, and all else to the real one.
 * @returns {string} its folder, which Windows passes over
 */
function writeQuickPnpm() {
  const folder = join(tools, "quick");
  const script = `#!/bin/sh
here=$(dirname "$0")
[ "$1 $#" = "run 2" ] && exec node "$here/../../scripts/run-script.mjs" "$2"
exec "$here/../node_modules/.bin/pnpm" "$@"
`;
  whenChanged(join(tools, "quick-stamp"), script, () => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "pnpm"), script, { mode: 0o755 });
  });
  return folder;
}

/**
 * @param {string[]} turboArguments
 * @returns {void}
 */
function turbo(...turboArguments) {
  install();
  run("turbo", ["run", ...turboArguments, "--output-logs=errors-only", "--concurrency=100%"], {
    quiet: true,
    variables: { PATH: [writeQuickPnpm(), env.PATH].join(delimiter) },
  });
}

/**
 * Builds the command and a workspace package, and runs one of their scripts where the user stands.
 * @param {string} name
 * @param {string} script
 * @returns {void}
 */
function launch(name, script) {
  turbo("build", "--filter=@bitloom/cli", `--filter=${name}`);
  // Ctrl-C reaches the child too. Stay until it has cleaned up.
  process.on("SIGINT", () => {});
  run(process.execPath, [join(root, script), ...taskArguments], { cwd: callerDirectory });
}

/**
 * Builds the playground, and then the manual's pages into it.
 * @param {string[]} flags
 * @returns {void}
 */
function buildSite(...flags) {
  turbo("@bitloom/playground#build", "@bitloom/manual#reference");
  run(process.execPath, ["apps/manual/src/build.mjs", ...flags]);
}

/**
 * @param {string} message what is wrong with the call
 * @returns {never}
 */
function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** @type {Record<string, () => void>} */
const tasks = {
  start: () => launch("@bitloom/cli", "apps/cli/dist/bitloom.js"),
  bench: () => launch("@bitloom/bench", "bench/dist/main.js"),
  build: () => turbo("build", "types", ...taskArguments),
  test() {
    turbo("build", "--filter=!@bitloom/bench");
    run("vitest", ["run", ...taskArguments]);
  },
  "test:slow"() {
    env.BITLOOM_TEST_TIER = "slow";
    tasks.test();
  },
  lint() {
    install();
    run("biome", ["check", "--error-on-warnings", ...taskArguments]);
  },
  format() {
    install();
    run("biome", ["check", "--write", ...taskArguments]);
  },
  typecheck() {
    turbo("kernels");
    run("tsc", ["--project", "tsconfig.json"]);
  },
  tarballs() {
    if (taskArguments.length !== 1) refuse("Name the folder to write to: npm run tarballs -- FOLDER");
    turbo("build", "types");
    const destination = `--pack-destination=${resolve(callerDirectory, taskArguments[0])}`;
    const hook = `--config.pnpmfile=${join(root, "scripts/sibling-tarballs.cjs")}`;
    run("pnpm", ["--filter=./packages/*", "--filter=@bitloom/cli", "pack", destination, hook], {
      quiet: true,
    });
  },
  "check:install"() {
    run(process.execPath, ["scripts/install-check/main.mjs", ...taskArguments]);
  },
  api() {
    turbo("build", "types");
    run(process.execPath, ["scripts/api-report.mjs", ...taskArguments]);
  },
  "check:api"() {
    taskArguments.push("--check");
    tasks.api();
  },
  "record-release"() {
    tasks["check:api"]();
    run(process.execPath, ["scripts/record-release.mjs"]);
  },
  fixtures: () => launch("bitloom", "scripts/add-fixtures.mjs"),
  manual: () => buildSite(),
  "check:manual"() {
    buildSite("--check");
    run("vitest", ["run", "--config=apps/manual/vitest.config.ts"]);
  },
  playground() {
    buildSite();
    // The example plugin is ours to build.
    const paths = taskArguments.map((word) => resolve(callerDirectory, word.replace(/^--plugin=/, "")));
    if (paths.some((path) => path.startsWith(join(root, "examples"))))
      turbo("build", "--filter=./examples/*");
    // Ctrl-C reaches the child too. Stay until it has cleaned up.
    process.on("SIGINT", () => {});
    run(process.execPath, [join(root, "apps/playground/tools/serve.mjs"), ...taskArguments], {
      cwd: callerDirectory,
    });
  },
  "bench:peers"() {
    run("npm", ["install", "--no-audit", "--no-fund", "--ignore-scripts"], {
      cwd: join(root, "bench/peers"),
    });
  },
  pnpm() {
    installPnpm();
    run("pnpm", taskArguments);
  },
  prepare() {
    // Our own `pnpm install` runs this script again.
    if (!process.env.BITLOOM_BOOTSTRAPPING) turbo("build", "--filter=@bitloom/cli");
  },
};

if (!Object.hasOwn(tasks, task))
  refuse(`Unknown task "${task}". The tasks are: ${Object.keys(tasks).join(", ")}.`);
tasks[task]();
