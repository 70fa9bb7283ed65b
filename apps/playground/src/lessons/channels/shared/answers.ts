import type { Random } from "@bitloom/core";
import type { Problem } from "../../../course/lesson.js";

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random.below(items.length)];
}

/** An answer that is a number, to two decimals, with a point or a comma. */
export function nearly(value: number): Pick<Problem, "answer" | "check"> {
  return {
    answer: String(Number(value.toFixed(2))),
    check(answer) {
      const text = answer.replace(",", ".").replace("−", "-");
      if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(text)) return "Write a number, such as 0.25.";
      return Math.abs(Number(text) - value) < 0.01;
    },
  };
}
