// What to say beside the hits: which families just miss, what lies near, and what a decimal may mean.

import { firstMatch, fixedValues, matches, passesThrough } from "./matching.js";
import { add, compare, floor, multiply, negate, rational, sign, toFloat, toText } from "./numbers.js";
import { holds } from "./trees.js";

const NEAREST_CASES = 6;
const SIMPLE_DENOMINATORS = Array.from({ length: 12 }, (_, place) => place + 1);

export const asTexts = (numbers) =>
  Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, toText(value)]));

/** Why a family whose line or curve meets these exponents does not exist there. */
export function exclusion(entry, exponents) {
  if (!Object.keys(exponents).length || !passesThrough(entry, exponents)) return null;
  const isBroken = (limit) =>
    limit.names.every((name) => name in exponents) && !holds(limit.condition, exponents);
  const isOnIt = "n" in exponents && entry.n === "n" && fixedValues(entry.p, exponents).some(sign);
  return (
    entry.limits.find(isBroken)?.reason ?? (isOnIt ? "has no constants that meet its conditions here" : null)
  );
}

/** The closest other exponents at which one of these families exists, with the same filters. */
export function nearestCases(entries, query) {
  const cases = new Map();
  for (const entry of entries) {
    for (const exponents of nearExponents(entry, query)) {
      const texts = asTexts(exponents);
      const key = Object.values(texts).join(" ");
      const gaps = Object.entries(exponents).map(
        ([name, value]) => toFloat(value) - toFloat(query.exponents[name]),
      );
      if (!cases.has(key)) {
        cases.set(key, { texts, ids: new Set(), distance: gaps.reduce((sum, gap) => sum + gap * gap, 0) });
      }
      cases.get(key).ids.add(entry.id);
    }
  }
  const nearest = [...cases.values()].sort((one, other) => one.distance - other.distance);
  return nearest.slice(0, NEAREST_CASES).map(({ texts, ids }) => ({ ...texts, ids: [...ids] }));
}

/** A point offers itself. A line or a curve offers the place where it has the same n or the same p. */
function nearExponents(entry, query) {
  const wanted = Object.keys(query.exponents);
  const free = ["n", "p"].filter((name) => entry[name] === name);
  const anywhere = { ...query, exponents: {} };
  let found = [];
  if (wanted.length === 2 && free.length) {
    const isCurve = entry.inverse.length > 0;
    const names = free.length === 2 ? [] : isCurve ? wanted : free;
    found = names.map((name) =>
      firstMatch(entry, { ...query, exponents: { [name]: query.exponents[name] } }),
    );
  } else if (wanted.length && wanted.every((name) => fixedValues(entry[name], {}).length)) {
    found = free.length ? [firstMatch(entry, anywhere)] : [...matches(entry, anywhere)];
  }
  return found.filter(Boolean).map((match) => Object.fromEntries(wanted.map((name) => [name, match[name]])));
}

/** The exponents with each rounded decimal replaced by the exact value that it resembles. */
export function suggestion(entries, query) {
  const meant = { ...query.exponents };
  for (const [name, unit] of Object.entries(query.rounding)) {
    const { [name]: typed, ...others } = meant;
    const special = entries.flatMap((entry) => fixedValues(entry[name], others));
    meant[name] = unrounded(typed, unit, special);
  }
  return Object.keys(meant).some((name) => meant[name] !== query.exponents[name]) ? asTexts(meant) : null;
}

function unrounded(typed, unit, special) {
  const rounded = (below) => rational(floor(add(multiply(typed, rational(below)), rational(1, 2))).a, below);
  const exact = [...special, ...SIMPLE_DENOMINATORS.map(rounded)];
  if (exact.some((value) => compare(value, typed) === 0)) return typed;
  const [low, high] = [add(typed, negate(unit)), add(typed, unit)];
  return exact.find((value) => compare(low, value) < 0 && compare(high, value) > 0) ?? typed;
}
