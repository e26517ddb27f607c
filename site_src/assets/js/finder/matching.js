// Search one family for values at which it answers a query. A match is { n, p, values }.

import { add, compare, floor, multiply, rational, sign } from "./numbers.js";
import { evaluate, holds, orNull, valueOrNull } from "./trees.js";

const ROUND_VALUES = [3, 2, 1, 4, 0].map((value) => rational(value));
const HALF = rational(1, 2);
// Where a domain is looked for: near r = 1 first, and then from 10^-12 to 10^12.
const RADII = [1, ...[0.5, 1, 2, 3, 5, 10, 20].flatMap((step) => [4 ** -step, 4 ** step])];
const TIMES = [0.75, -0.75, 2 ** -10, -(2 ** -10), 48, -48];

const agrees = (value, wanted) => wanted === undefined || compare(value, wanted) === 0;
const defined = (trees, values) => trees.map((tree) => valueOrNull(tree, values)).filter((x) => x !== null);

export const firstMatch = (entry, query) => matches(entry, query).next().value ?? null;

export function* matches(entry, query) {
  if (!["", entry.source].includes(query.source) || !passesThrough(entry, query.exponents)) return;
  const candidates = entry.candidates.filter((each) => query.tags.every((tag) => each.tags.includes(tag)));
  if (!candidates.length) return;
  const demands = [entry, ...query.tags.map((tag) => entry.tags[tag])];
  const conditions = demands.flatMap((each) => each.conditions);
  const given = Object.fromEntries(Object.entries(query.exponents).filter(([name]) => entry.parameters.includes(name)));
  const unknown = entry.parameters
    .filter((name) => !Object.hasOwn(given, name))
    .map((name) => [name, demands.filter((each) => Object.hasOwn(each.boundaries, name))])
    .filter(([, bounding]) => bounding.length)
    .map(([name, bounding]) => [name, bounding.flatMap((each) => each.boundaries[name])]);
  for (const candidate of candidates) {
    const own = entry.parameters.map((name, place) => [name, evaluate(candidate.values[place], {})]);
    const start = { ...Object.fromEntries(own), ...given };
    if (query.kSign && !unknown.some(([name]) => name === "k") && sign(start.k) !== query.kSign) continue;
    for (const values of varied(entry, query, start, unknown)) {
      const [n, p] = [valueOrNull(entry.n, values), valueOrNull(entry.p, values)];
      if (
        n !== null &&
        p !== null &&
        agrees(n, query.exponents.n) &&
        agrees(p, query.exponents.p) &&
        (!query.kSign || sign(values.k) === query.kSign) &&
        conditions.every((condition) => holds(condition, values)) &&
        hasDomain(entry, values)
      ) {
        yield { n, p, values };
      }
    }
  }
}

/** Whether the family's point, line or curve meets these exponents, its conditions aside. */
export function passesThrough(entry, exponents) {
  return Object.entries(exponents).every(([name, wanted]) => {
    const possible = fixedValues(entry[name], exponents);
    return !possible.length || possible.some((value) => agrees(value, wanted));
  });
}

/** The values of a family's n or p, for both signs s; none if these exponents leave it open. */
export function fixedValues(tree, exponents) {
  return [1, -1].flatMap((s) => defined([tree], { ...exponents, s: rational(s) }));
}

function* varied(entry, query, values, unknown) {
  if (!unknown.length) {
    yield values;
    return;
  }
  const [[name, boundaries], ...rest] = unknown;
  const onCurve = name === "n" && "p" in query.exponents && entry.inverse.length;
  const trials = onCurve
    ? defined(entry.inverse, { ...values, p: query.exponents.p })
    : trialValues(name, boundaries, values);
  for (const trial of trials) yield* varied(entry, query, { ...values, [name]: trial }, rest);
}

/** A condition changes only at a boundary, so each boundary and a value in each gap cover all cases. */
function* trialValues(name, boundaries, values) {
  yield values[name];
  yield* ROUND_VALUES;
  yield* orNull(() => cutsAndGaps([...ROUND_VALUES, ...defined(boundaries, values)])) ?? [];
}

function cutsAndGaps(cuts) {
  cuts.sort(compare);
  const ends = [add(cuts[0], rational(-2)), ...cuts, add(cuts.at(-1), rational(2))];
  return ends.slice(1).flatMap((high, place) => {
    const low = ends[place];
    if (compare(low, high) >= 0) return [];
    const whole = add(floor(low), rational(1));
    const inside = [whole, add(whole, HALF), multiply(add(low, high), HALF)];
    return [...inside.filter((value) => compare(value, high) < 0), high];
  });
}

function hasDomain(entry, values) {
  const contains = (t, r) => entry.domain.every((condition) => holds(condition, { ...values, t, r }));
  return (entry.timed ? TIMES : [0]).some((t) => RADII.some((r) => contains(t, r)));
}
