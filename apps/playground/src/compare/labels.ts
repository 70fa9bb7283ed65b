/** A rectangle, in pixels. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A dot, and the size of its label. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The room that a dot takes on each side of its centre. */
const DOT = 7;
/** A label tries these places round its dot, and then the same further out. */
const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const RINGS = 8;
const RING_STEP = 9;

function overlap(one: Box, other: Box): boolean {
  return (
    one.left < other.left + other.width &&
    other.left < one.left + one.width &&
    one.top < other.top + other.height &&
    other.top < one.top + one.height
  );
}

function placesAround({ x, y, width, height }: Point, frame: Box): Box[] {
  const within = (start: number, least: number, room: number): number =>
    Math.max(least, Math.min(start, least + room));
  return Array.from({ length: RINGS }, (_, ring) => DOT + ring * RING_STEP).flatMap((gap) =>
    DIRECTIONS.map(([across, down]) => ({
      left: within(x + across * (gap + width / 2) - width / 2, frame.left, frame.width - width),
      top: within(y + down * (gap + height / 2) - height / 2, frame.top, frame.height - height),
      width,
      height,
    })),
  );
}

/**
 * Gives each label the nearest place in the frame that covers no dot, no other label and no obstacle, or none if
 * there is no such place. The most crowded dots choose first.
 */
export function placeLabels(
  points: readonly Point[],
  frame: Box,
  obstacles: readonly Box[] = [],
): (Box | undefined)[] {
  const taken = [
    ...obstacles,
    ...points.map(({ x, y }) => ({ left: x - DOT, top: y - DOT, width: 2 * DOT, height: 2 * DOT })),
  ];
  const isFree = (box: Box): boolean => !taken.some((other) => overlap(box, other));
  const choices = points.map((point) => placesAround(point, frame));
  const freedom = choices.map((places) => places.slice(0, DIRECTIONS.length).filter(isFree).length);
  const placed: (Box | undefined)[] = points.map(() => undefined);
  for (const index of [...points.keys()].sort((left, right) => freedom[left] - freedom[right])) {
    const box = choices[index].find(isFree);
    if (box) taken.push(box);
    placed[index] = box;
  }
  return placed;
}
