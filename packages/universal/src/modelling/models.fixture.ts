import { createRandom } from "@bitloom/core";

export const PROVERB = new TextEncoder().encode("IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN");

/** Skewed symbols with repeated stretches, so that contexts of every order recur. */
export function repetitiveMessage(length, alphabetSize, seed) {
  const random = createRandom(seed);
  const message = [];
  while (message.length < length) {
    const from = random.below(message.length);
    if (random.below(4) === 0) message.push(...message.slice(from, from + random.below(9)));
    else message.push(Math.floor(random.float() ** 2 * alphabetSize));
  }
  return message.slice(0, length);
}

/** How often each letter has followed the last `order` symbols before `position`, from `first` on. */
export function followers(message, position, order, first = 0) {
  const contextAt = (end) => String(message.slice(Math.max(0, end - order), end));
  const counts = new Map();
  for (let earlier = Math.max(0, first); earlier < position; earlier++) {
    if (contextAt(earlier) === contextAt(position))
      counts.set(message[earlier], (counts.get(message[earlier]) ?? 0) + 1);
  }
  return counts;
}

export const sum = (values) => [...values].reduce((total, value) => total + value, 0);
