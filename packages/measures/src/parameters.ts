import { BadInputError } from "@bitloom/core";

function check(valid: boolean, value: number, name: string, rule: string): void {
  if (typeof value === "number" && valid) return;
  throw new BadInputError(
    `${name} must be ${rule}, not ${typeof value === "string" ? `the text "${value}"` : value}.`,
  );
}

export function checkProbability(value: number, name: string): void {
  check(value >= 0 && value <= 1, value, name, "from 0 to 1");
}

export function checkPositive(value: number, name: string): void {
  check(value > 0 && value < Infinity, value, name, "a finite number above 0");
}

export function checkNonNegative(value: number, name: string): void {
  check(value >= 0 && value < Infinity, value, name, "a finite number, 0 or more");
}

export function checkNumber(value: number, name: string): void {
  check(!Number.isNaN(value), value, name, "a number");
}

export function checkInteger(value: number, name: string, least: number, most: number = Infinity): void {
  const bounds = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  check(Number.isSafeInteger(value) && value >= least && value <= most, value, name, `an integer ${bounds}`);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== "function") throw new BadInputError(`${name} must be a function.`);
}
