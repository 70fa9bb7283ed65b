import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { defineBuild } from "./code-build.js";
import { defineCheck } from "./code-check.js";
import { defineFromLengths } from "./code-from-lengths.js";
import { defineCost, defineDecode, defineEncode } from "./code-given.js";
import { defineInfo } from "./code-info.js";

export function define(command: Command): void {
  command
    .description("build, check and use codes of words, or describe a block code")
    .addHelpText(
      "after",
      examples(
        "bitloom code build huffman 0.5 0.3 0.2",
        "bitloom code check 0 1 10 01",
        "bitloom code info --hamming 4",
      ),
    );
  defineBuild(command.command("build"));
  defineFromLengths(command.command("from-lengths"));
  defineCheck(command.command("check"));
  defineEncode(command.command("encode"));
  defineDecode(command.command("decode"));
  defineCost(command.command("cost"));
  defineInfo(command.command("info"));
}
