import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { defineBuild } from "./code-build.js";
import { defineCheck } from "./code-check.js";

export function define(command: Command): void {
  command
    .description("build a prefix code from weights, or check a list of codewords")
    .addHelpText("after", examples("bitloom code build huffman 0.5 0.3 0.2", "bitloom code check 0 1 10 01"));
  defineBuild(command.command("build"));
  defineCheck(command.command("check"));
}
