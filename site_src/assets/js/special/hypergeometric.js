// Hypergeometric functions, to which the other special functions reduce.

import { log, minus, plus, reciprocal, scaled, shifted, times } from "./complex.js";
import { logGamma } from "./gamma.js";

const MAX_TERMS = 20000;
const MAX_INDEX = 1000;

/** The generalised hypergeometric series, or NaN if it has not settled or has lost most of its digits. */
export function series(upper, lower, x) {
  const settlesAfter = Math.max(0, ...lower.map((each) => -each));
  let [sum, term, largest] = [1, 1, 1];
  for (let j = 0; j < MAX_TERMS && Number.isFinite(sum); j++) {
    term *= x / (j + 1);
    for (const each of upper) term *= each + j;
    for (const each of lower) term /= each + j;
    sum += term;
    largest = Math.max(largest, Math.abs(term));
    if (term === 0 || (j > settlesAfter && Math.abs(term) < 1e-17 * largest)) {
      return largest < 1e11 * Math.max(1, Math.abs(sum)) ? sum : NaN;
    }
  }
  return NaN;
}

export function hyp1f1(a, b, x) {
  return x < 0 ? Math.exp(x) * series([b - a], [b], -x) : series([a], [b], x);
}

export function hyp2f1(a, b, c, x) {
  return x < 0 ? (1 - x) ** -a * series([a, c - b], [c], x / (x - 1)) : series([a, b], [c], x);
}

/**
 * U(a, b, z) and U(a + 1, b, z) for Re a ≥ 3, from z^(−a)/Γ(a) ∫ exp(−s) s^(a−1) (1 + s/z)^(b−a−1) ds by the
 * trapezoidal rule in ln s. Graphs spend their time in this loop, so its complex arithmetic is written out.
 */
function tricomiIntegrals(a, b, z) {
  const factor = scaled(plus(times(a, log(z)), logGamma(a)), -1);
  const exponent = minus([b - 1, 0], a);
  const overZ = reciprocal(z);
  const peak = Math.max(a[0], b);
  const step = 0.5 / Math.sqrt(peak + 2);
  const last = Math.max(-60, Math.min(0, log(z)[0])) - 10;
  const here = [0, 0];
  const next = [0, 0];
  for (let logS = Math.log(35 + 3 * peak); logS > last; logS -= step) {
    const s = Math.exp(logS);
    const x = 1 + s * overZ[0];
    const y = s * overZ[1];
    const square = x * x + y * y;
    const logSize = Math.log(square) / 2;
    const turn = Math.atan2(y, x);
    const size = step * Math.exp(factor[0] + a[0] * logS - s + exponent[0] * logSize - exponent[1] * turn);
    const angle = factor[1] + a[1] * logS + exponent[0] * turn + exponent[1] * logSize;
    const re = size * Math.cos(angle);
    const im = size * Math.sin(angle);
    here[0] += re;
    here[1] += im;
    next[0] += (s * (re * x + im * y)) / square;
    next[1] += (s * (im * x - re * y)) / square;
  }
  return [here, times(next, reciprocal(times(a, z)))];
}

/** Tricomi's U(a, b, z) for complex a, real b and Re z ≥ 0. Its recurrence in a is stable downwards. */
export function tricomi(a, b, z) {
  const shift = Math.max(0, Math.ceil(3 - a[0]));
  if (!(Math.abs(a[0]) + Math.abs(b) <= MAX_INDEX)) return [NaN, NaN];
  a = shifted(a, shift);
  let [here, next] = tricomiIntegrals(a, b, z);
  for (let j = 0; j < shift; j++, a = shifted(a, -1)) {
    const middle = shifted(plus(scaled(a, 2), z), -b);
    [here, next] = [minus(times(middle, here), times(times(a, shifted(a, 1 - b)), next)), here];
  }
  return here;
}

export function hyperu(a, b, x) {
  return x > 0 ? tricomi([a, 0], b, [x, 0])[0] : NaN;
}
