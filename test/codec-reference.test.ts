import { readdirSync, readFileSync } from "node:fs";
import { describeValues } from "@bitloom/registry";
import { createRegistry } from "bitloom";
import { expect, test } from "vitest";

const SECTIONS = {
  preset: "Presets",
  transform: "Transforms",
  compress: "Compressors",
  model: "Models",
  lossy: "Lossy stages",
  protect: "Channel codes",
};

const INTRODUCTION = `# Codec reference

<!-- Generated from the registry. To update it: npm test -- codec-reference -u -->

Everything that a [pipeline](guides/presets.md) can name. \`bitloom list\` and \`bitloom list ID\` print the same. A model
goes with a coder: \`range:model=ID,model.OPTION=VALUE\`. Each stage links to its byte format, which links to its method.`;

const FORMATS = new URL("../docs/formats/", import.meta.url);

/** The headings of the byte formats, and then the first cells of their tables, each with the link to its section. */
function placesInFormats() {
  const [headings, cells] = [[], []];
  for (const page of readdirSync(FORMATS).sort()) {
    let link = `formats/${page}`;
    for (const line of readFileSync(new URL(page, FORMATS), "utf8").split("\n")) {
      if (line.startsWith("|")) cells.push({ text: line.split("|")[1], link });
      if (!line.startsWith("##")) continue;
      const title = line.replace(/^#+ /, "").toLowerCase();
      link = `formats/${page}#${title.replace(/[^\w -]/g, "").replaceAll(" ", "-")}`;
      headings.push({ text: line, link });
    }
  }
  return [...headings, ...cells];
}

const PLACES = placesInFormats();
const registry = await createRegistry().load();

function describeStage({ id, package: name }) {
  const place = PLACES.find(({ text }) => text.includes(`\`${id}\``));
  expect(place, `no heading or table in docs/formats/ specifies ${id}`).toBeDefined();
  return `In \`${name}\`. [Byte format](${place.link}).`;
}

function describePreset({ id, pipeline }) {
  return registry.presets.find((preset) => preset.id === id).select
    ? `In a .blm file it chooses the stages for each block. Raw data cannot record a choice, and gets \`${pipeline}\`.`
    : `It stands for \`${pipeline}\`.`;
}

function describe(listing) {
  const { id, role, summary, options } = listing;
  const row = (...cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  const rows = Object.entries(options).map(([option, info]) =>
    row(
      `\`${option}\``,
      info.default === undefined ? "" : `\`${info.default}\``,
      describeValues(info),
      info.description ?? "",
    ),
  );
  const table =
    rows.length > 0
      ? [["| option | default | values | meaning |", "|---|---|---|---|", ...rows].join("\n")]
      : [];
  return [
    `### ${id}`,
    `${summary} ${role === "preset" ? describePreset(listing) : describeStage(listing)}`,
    ...table,
  ];
}

test("docs/codecs.md says what the registry does, and every id has a byte format", async () => {
  const listings = registry.list();
  const sections = Object.entries(SECTIONS).flatMap(([role, title]) => [
    `## ${title}`,
    ...listings.filter((listing) => listing.role === role).flatMap(describe),
  ]);
  await expect(`${[INTRODUCTION, ...sections].join("\n\n")}\n`).toMatchFileSnapshot("../docs/codecs.md");
});
