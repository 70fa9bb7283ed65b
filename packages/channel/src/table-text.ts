/** The numbers of a table that is kept as text, which takes fewer lines and costs nothing until it is used. */
export function numbersIn(text: string): number[] {
  return (text.match(/\d+/g) ?? []).map(Number);
}

/** The choices on either side of a value, for an error message: "The nearest are 40 and 48." */
export function nearest(value: number, choices: readonly number[]): string {
  const sorted = choices.toSorted((left, right) => left - right);
  const around = [sorted.findLast((choice) => choice < value), sorted.find((choice) => choice > value)];
  const found = around.filter((choice) => choice !== undefined);
  return found.length === 2
    ? `The nearest are ${found.join(" and ")}.`
    : `The nearest is ${found[0] ?? sorted[0]}.`;
}
