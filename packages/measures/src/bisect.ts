/** The point between `low` and `high` where `isPast` turns from false to true, to the last bit. */
export function bisect(low: number, high: number, isPast: (point: number) => boolean): number {
  let [below, above] = [low, high];
  for (;;) {
    const middle = below / 2 + above / 2;
    if (!(middle > below && middle < above)) return above;
    if (isPast(middle)) above = middle;
    else below = middle;
  }
}
