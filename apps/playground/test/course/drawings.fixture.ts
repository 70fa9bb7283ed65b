import { pointsAt } from "../../src/course/drawings/plot.js";
import { select, texts } from "./lessons.fixture.js";

/** The rows of a `symbol-rows` drawing by their labels, with the lines of each joined again. */
export function rowsOf(markup) {
  const rows = {};
  for (const { inner } of select(markup, "div.symbol-row")) {
    const [label] = texts(inner, "small");
    const symbols = [...(rows[label]?.symbols ?? []), ...select(inner, ".symbol")];
    const cells = symbols.map(({ text }) => text);
    const marked = (tone) => symbols.flatMap((symbol, at) => (symbol.class.includes(tone) ? at + 1 : []));
    rows[label] = { symbols, cells, word: cells.join(""), note: texts(inner, "b")[0], marked };
  }
  return rows;
}

/** The points of a plot's series that a step shows. */
export function pointsOf({ series }, name, step) {
  return pointsAt(
    series.find((other) => other.name === name),
    step,
  ).map(({ x, y }) => [x, y]);
}
