// A pnpm hook for `npm run tarballs`. Each tarball asks for our other packages by the names of their files, which npm
// looks for in the folder of that tarball. So one installs with no registry, and several share their dependencies.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");

/**
 * @param {{ dependencies?: Record<string, string> }} manifest as it would be published
 * @returns {object}
 */
function beforePacking(manifest) {
  if (!manifest.dependencies) return manifest;
  const dependencies = Object.entries(manifest.dependencies).map(([name, range]) => {
    const folder = /^@bitloom\/(.+)/.exec(name)?.[1];
    if (!folder) return [name, range];
    const { version } = JSON.parse(
      readFileSync(join(__dirname, "../packages", folder, "package.json"), "utf8"),
    );
    return [name, `file:bitloom-${folder}-${version}.tgz`];
  });
  return { ...manifest, dependencies: Object.fromEntries(dependencies) };
}

module.exports = { hooks: { beforePacking } };
