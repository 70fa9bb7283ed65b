import { baselines } from "@bitloom/measures/named";
import { type ChannelChoice, channelOptions } from "./channel-option.js";
import { byPipeline, type Result } from "./simulate-results.js";

/** Where a falling curve passes a frame error rate, by a straight line between the logarithms on either side. */
export function crossingOf(
  results: readonly Pick<Result, "at" | "fer">[],
  target: number,
): number | undefined {
  const points = results.filter(({ fer }) => fer > 0).sort((left, right) => left.at - right.at);
  const index = points.findLastIndex(({ fer }) => fer >= target);
  const [above, below] = [points[index], points[index + 1]];
  if (above?.fer === target) return above.at;
  if (!above || !below) return undefined;
  return above.at + ((below.at - above.at) * Math.log(above.fer / target)) / Math.log(above.fer / below.fer);
}

const rounded = (value: number): number => Number(value.toFixed(3));

/** Adds each code's limit and, on an axis in dB, its distances from that. */
export function withLimits(results: readonly Result[], choice: ChannelChoice, target: number): Result[] {
  return byPipeline(results).flatMap((curve) => {
    const [{ at, rate }] = curve;
    const { limit } = baselines(
      choice.model,
      channelOptions(choice, choice.model.parameter ? at : undefined),
      rate,
    );
    if (limit === undefined) return curve;
    if (choice.model.parameter !== "ebN0")
      return curve.map((result) => ({ ...result, limit: Number(limit.toPrecision(6)) }));
    const crossing = crossingOf(curve, target);
    const targetGap = crossing === undefined ? undefined : rounded(crossing - limit);
    return curve.map((result) => ({
      ...result,
      limit: rounded(limit),
      gap: rounded(result.at - limit),
      target,
      targetGap,
    }));
  });
}
