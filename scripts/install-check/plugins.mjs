import assert from "node:assert/strict";
import { join } from "node:path";
import { roundTrip } from "./command.mjs";
import { Project } from "./project.mjs";

/**
 * Does what the guide tells a plugin's author and its user to do, with nothing of Bitloom but the command.
 * @param {string} scratch
 * @param {string} command the command's tarball
 * @returns {void}
 */
export function checkPlugins(scratch, command) {
  const user = new Project(join(scratch, "plugins"));
  user.install("--global", command);
  const steps = user.bitloom("new-plugin bitloom-plugin-dna").match(/(?<=^ {2})\S.*/gm) ?? [];
  assert.ok(steps.length > 0);
  const checked = user.shell(["cd bitloom-plugin-dna", ...steps].join("\n"));
  assert.match(checked, /dna\/laplace \(channel\): passed/);
  user.shell("npm pack ./bitloom-plugin-dna && rm -r bitloom-plugin-dna && npm install -g ./*.tgz");

  assert.match(
    user.shell("BITLOOM_PLUGINS=bitloom-plugin-dna bitloom list dna/packbits"),
    /minRun=3\s+The shortest/,
  );
  user.bitloom("plugins add bitloom-plugin-dna");
  roundTrip(user, "dna/packbits+bwt+range:model=dna/sticky,model.rate=4");
  assert.match(user.bitloom("compare data"), /dna\/packbits.*verified/);
  assert.match(user.bitloom("explain -p dna/packbits --text aaaab"), /run[\s\S]*copy/);
  assert.ok(JSON.parse(user.bitloom("explain -p dna/sticky --text aaaab --json")).information > 0);
}
