// How changesets word a changelog: each summary as it was written, and one line for the packages that moved.

/**
 * @param {{ summary: string }} changeset
 * @returns {Promise<string>}
 */
async function getReleaseLine({ summary }) {
  return `- ${summary.trim().replaceAll("\n", "\n  ")}`;
}

/**
 * @param {unknown} _changesets
 * @param {{ name: string, oldVersion: string, newVersion: string }[]} dependencies
 * @returns {Promise<string>}
 */
async function getDependencyReleaseLine(_changesets, dependencies) {
  const moved = dependencies.filter(({ oldVersion }) => oldVersion !== "0.0.0");
  const names = moved.map(({ name, newVersion }) => `${name} ${newVersion}`);
  return names.length > 0 ? `- It now uses ${names.join(", ")}.` : "";
}

module.exports = { getReleaseLine, getDependencyReleaseLine };
