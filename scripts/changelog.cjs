// How changesets word a changelog: each summary as it was written, as one item unless it is a list, and one line for
// the packages that moved.

/**
 * @param {{ summary: string }} changeset
 * @returns {Promise<string>}
 */
async function getReleaseLine({ summary }) {
  const text = summary.trim();
  return text.startsWith("- ") ? text : `- ${text.replaceAll("\n", "\n  ")}`;
}

/**
 * @param {unknown} _changesets
 * @param {{ name: string, newVersion: string }[]} dependencies
 * @returns {Promise<string>}
 */
async function getDependencyReleaseLine(_changesets, dependencies) {
  const names = dependencies.map(({ name, newVersion }) => `${name} ${newVersion}`);
  return names.length > 0 ? `- It needs ${names.join(", ")}.` : "";
}

module.exports = { getReleaseLine, getDependencyReleaseLine };
