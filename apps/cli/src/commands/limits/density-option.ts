import { type KnownDensity, namedDensities } from "@bitloom/measures/named";
import { chooseNamed, resolveOptions } from "@bitloom/registry";
import { asUsage } from "../../failure.js";
import { describeNamed, spell } from "../named.js";

/** Reads a text such as `laplace:variance=2`, and spells it with all its options. */
export function chooseDensity(text: string): [name: string, density: KnownDensity] {
  const [kind, given] = chooseNamed(text, namedDensities(), "density");
  const options = resolveOptions(kind, given);
  return [spell(kind, options), asUsage(() => kind.open(options))];
}

/** The densities and their options, for a command's help. */
export function describeDensities(): string {
  return describeNamed("Densities, written like gaussian:variance=4:", namedDensities());
}
