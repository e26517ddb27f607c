// Numbers: reading them, writing them, and making grids of them.

import { toFloat } from "../finder/numbers.js";
import { readNumber } from "../finder/read.js";

const ROUND = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
const MAX_DENOMINATOR = 100;

/** A number as people type it. Throws an Error that says what is wrong. */
export function read(text) {
  const value = toFloat(readNumber(text));
  if (!Number.isFinite(value)) throw new Error("the number is too large");
  return value;
}

/** Text that reads back as the same number: 0.35, 4/3, or all its digits. */
export function exactly(value) {
  const tidy = Number(value.toPrecision(8));
  const matches = (other) => Math.abs(other - value) <= 4 * Number.EPSILON * Math.abs(value);
  if (matches(tidy)) return String(tidy);
  for (let below = 3; below <= MAX_DENOMINATOR; below++) {
    const above = Math.round(value * below);
    if (matches(above / below)) return `${above}/${below}`;
  }
  return String(value);
}

/** Three digits, for a sentence. */
export const roughly = (value) => String(Number(value.toPrecision(3))).replaceAll("-", "−");

/** The next round number at or above a positive one. */
export function roundedUp(value, choices = ROUND) {
  const unit = 10 ** Math.floor(Math.log10(value));
  return Number((unit * choices.find((each) => each * unit >= value * (1 - 1e-9))).toPrecision(2));
}

export const evenly = (first, last, count) =>
  Array.from({ length: count }, (_, index) => first + ((last - first) * index) / (count - 1));

export const geometrically = (first, last, count) =>
  evenly(0, 1, count).map((share) => first * (last / first) ** share);

/** The function from a share between 0 and 1 to that quantile of the finite values; NaN if there are none. */
export function quantiles(values) {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  return (share) => sorted[Math.round(share * (sorted.length - 1))] ?? NaN;
}
