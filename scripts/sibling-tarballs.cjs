// A pnpm hook for `npm run tarballs`. Each tarball asks for our other packages by the names of their files, which npm
// looks for in the folder of that tarball. So one installs with no registry, and several share their dependencies.

/**
 * @param {{ dependencies?: Record<string, string> }} manifest as it would be published
 * @returns {object}
 */
function beforePacking(manifest) {
  if (!manifest.dependencies) return manifest;
  const dependencies = Object.entries(manifest.dependencies).map(([name, range]) => {
    const folder = /^@bitloom\/(.+)/.exec(name)?.[1];
    if (!folder) return [name, range];
    const { version } = require(`../packages/${folder}/package.json`);
    return [name, `file:bitloom-${folder}-${version}.tgz`];
  });
  return { ...manifest, dependencies: Object.fromEntries(dependencies) };
}

module.exports = { hooks: { beforePacking } };
