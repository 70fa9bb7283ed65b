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
goes with a coder: \`range:model=ID,model.OPTION=VALUE\`. The methods and their byte formats are described in
[coding](algorithms/coding.md), [transforms](algorithms/transforms.md), [programs and tables](algorithms/programs-and-tables.md),
[models](algorithms/models.md), [Lempel-Ziv](algorithms/lempel-ziv.md),
[presets](guides/presets.md), [context mixing](algorithms/context-mixing.md), [standard formats](guides/standard-formats.md),
[lossy coding](algorithms/lossy.md) and [channel coding](algorithms/channel.md).`;

function describe({ id, package: name, summary, options, pipeline }) {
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
    `${summary} ${pipeline ? `It stands for \`${pipeline}\`.` : `In \`${name}\`.`}`,
    ...table,
  ];
}

test("docs/codecs.md says what the registry does", async () => {
  const listings = (await createRegistry().load()).list();
  const sections = Object.entries(SECTIONS).flatMap(([role, title]) => [
    `## ${title}`,
    ...listings.filter((listing) => listing.role === role).flatMap(describe),
  ]);
  await expect(`${[INTRODUCTION, ...sections].join("\n\n")}\n`).toMatchFileSnapshot("../docs/codecs.md");
});
