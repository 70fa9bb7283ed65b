import { expect, test } from "vitest";
import { workspace } from "../apps/cli/src/command.fixture.js";
import { MANUAL, needsCheckout, root } from "./manual.fixture.js";

test("the manual's npm commands run in a fresh clone", () => {
  const { shell, write } = workspace();
  expect(shell(`git clone -q "${root}" clone`).status).toBe(0);
  const certificates = process.env.NODE_EXTRA_CA_CERTS
    ? `NODE_EXTRA_CA_CERTS="${process.env.NODE_EXTRA_CA_CERTS}"`
    : "";
  const scripts = new Set(
    MANUAL.flatMap(({ blocks }) => blocks.filter(needsCheckout).map(({ code }) => code)),
  );
  for (const code of scripts) {
    write("script.sh", code);
    const result = shell(
      `cd clone && env -u BITLOOM_TEST_TIER -u INIT_CWD ${certificates} bash -eo pipefail ../script.sh 2>&1`,
    );
    expect(result.status, `${code}\n${result.stdout.slice(-4000)}`).toBe(0);
  }
});
