/** Turns functions that import modules into functions that give those modules' default exports. */
export function defaultOf<Item = never>(
  imports: Readonly<Record<string, () => Promise<{ default: NoInfer<Item> }>>>,
): Record<string, () => Promise<Item>> {
  return Object.fromEntries(
    Object.entries(imports).map(([id, load]) => [id, async (): Promise<Item> => (await load()).default]),
  );
}
