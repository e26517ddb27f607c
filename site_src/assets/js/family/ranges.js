// Ranges of t and r that show what a solution does, found from its values alone.

import { isDefined } from "./member.js";
import { evenly, geometrically, roundedUp } from "./numbers.js";

const USUAL_RADIUS = 5;
const USUAL_TIME = 3;
const ENOUGH_LANDMARKS = 7;
const SEARCHES = [
  [0.02, 40],
  [40, 1e5],
  [1e-6, 0.02],
];

/** `timeUnit` is 1/|a|, with the sign of −a: the reader's time that the paper's t = 1 becomes. */
export function fittedView(u, timeUnit) {
  for (const [first, last] of SEARCHES) {
    for (const t of [0, 1, -1, 10, -10].map((each) => each * timeUnit + 0)) {
      const scan = geometrically(first, last, 400).map((r) => u(t, r));
      if (!scan.some(isDefined)) continue;
      const rMax = fittedRadius((r) => u(t, r), withoutOverflow(scan));
      return { t, rMax, ...fittedTimes(u, t, rMax, Math.abs(timeUnit)) };
    }
  }
  return { t: 0, rMax: USUAL_RADIUS, tMin: -USUAL_TIME, tMax: USUAL_TIME };
}

/** Where numbers overflow the formula is undefined too, but that is no edge of its domain. */
function withoutOverflow(scan) {
  const end = scan.findIndex((point) => point.r > 1 && point.modulus > 1e30);
  return end > 0 ? scan.slice(0, end) : scan;
}

/** The indices at which the domain begins or ends, or the values turn. */
function landmarks(values) {
  const slope = (index) => {
    const rise = values[index + 1] - values[index];
    return Math.abs(rise) > 1e-9 * Math.abs(values[index]) ? Math.sign(rise) : 0;
  };
  return [...values.keys()].slice(1, -1).filter((index) => {
    const isEdge = Number.isNaN(values[index]) !== Number.isNaN(values[index - 1]);
    return isEdge || slope(index - 1) * slope(index) < 0;
  });
}

function fittedRadius(at, scan) {
  const marks = landmarks(scan.map((point) => point.modulus)).map((index) => scan[index].r);
  const wide = marks.filter((r) => r > USUAL_RADIUS / 10);
  if (wide.length >= ENOUGH_LANDMARKS) return roundedUp(wide[ENOUGH_LANDMARKS - 1]);
  if (!isDefined(scan.at(-1))) return roundedUp(1.05 * scan.findLast(isDefined).r);

  let radius = Math.max(2.5 * (marks.at(-1) ?? 0), 5 * halfWay(scan)) || USUAL_RADIUS;
  radius = Math.min(radius, Math.max(1.5 * (marks.at(-1) ?? 0), scan.at(-1).r / 2));
  // Exponential growth would flatten everything before it.
  const tooSteep = () => radius > 1.2 * (marks.at(-1) ?? 1) && at(radius).modulus > 4 * at(0.85 * radius).modulus;
  while (tooSteep()) radius *= 0.9;
  return roundedUp(radius);
}

/** For a profile that is level at both ends, the radius at which it is half way between them; else 0. */
function halfWay(scan) {
  const [first, last] = [scan[0].modulus, scan.at(-1).modulus];
  const rise = Math.abs(last - first);
  const isLevel = (end, nearby) => Math.abs(nearby.modulus - end) < 0.02 * rise;
  if (!(rise > 1e-6 * first && isLevel(first, scan.at(20)) && isLevel(last, scan.at(-20)))) return 0;
  return scan.find((point) => Math.abs(point.modulus - first) > rise / 2).r;
}

function fittedTimes(u, start, rMax, unit) {
  const inDomain = evenly(rMax / 20, rMax, 20).find((r) => isDefined(u(start, r))) ?? rMax;
  let reach = Math.max(USUAL_TIME * unit, 2 * Math.abs(start));
  const history = () => evenly(-reach, reach, 200).map((t) => u(t, inDomain).modulus);
  for (let step = 0; step < 2 && landmarks(history()).length > 2 * ENOUGH_LANDMARKS; step++) reach /= 1.5;
  reach = roundedUp(Math.max(reach, Math.abs(start)));

  const lives = (t) => evenly(rMax / 40, rMax, 40).some((r) => isDefined(u(t, r)));
  const times = evenly(-reach, reach, 13);
  const first = Math.max(0, times.findIndex((t) => t >= start || lives(t)) - 1);
  const last = Math.min(times.length - 1, times.findLastIndex((t) => t <= start || lives(t)) + 1);
  return { tMin: Number(times[first].toPrecision(3)), tMax: Number(times[last].toPrecision(3)) };
}
