import { expect, test } from "vitest";
import { workspace } from "../apps/cli/src/command.fixture.js";
import { MANUAL, needsCheckout, root } from "./manual.fixture.js";

/** Each of these takes minutes, and is run in full elsewhere, so here it only shows that it starts and ends well. */
const SHORTENED = [
  // .ci/run runs all of the tests.
  [/^npm test$/gm, "npm test -- changesets"],
  // The install check runs these very lines, in a project of their own.
  [/^npm install .*/gm, ":"],
];

test("the manual's npm commands run in a fresh clone", () => {
  const { shell, write } = workspace();
  expect(shell(`git clone -q "${root}" clone`).status).toBe(0);
  const certificates = process.env.NODE_EXTRA_CA_CERTS
    ? `NODE_EXTRA_CA_CERTS="${process.env.NODE_EXTRA_CA_CERTS}"`
    : "";
  // The install check builds a clone from nothing. This one takes what the checkout has built.
  const cache = `TURBO_CACHE_DIR="$(git -C "${root}" rev-parse --path-format=absolute --git-common-dir)/../.turbo/cache"`;
  const scripts = new Set(
    MANUAL.flatMap(({ blocks }) => blocks.filter(needsCheckout).map(({ code }) => code)),
  );
  for (const code of scripts) {
    write(
      "script.sh",
      SHORTENED.reduce((text, [from, to]) => text.replace(from, to), code),
    );
    const result = shell(
      `cd clone && env -u BITLOOM_TEST_TIER -u INIT_CWD ${certificates} ${cache} bash -eo pipefail ../script.sh 2>&1`,
    );
    expect(result.status, `${code}\n${result.stdout.slice(-4000)}`).toBe(0);
  }
});
