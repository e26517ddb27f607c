// The Coulomb wave functions F and G.

import { exp, log, plus, times } from "./complex.js";
import { logGamma } from "./gamma.js";
import { tricomi } from "./hypergeometric.js";

const SERIES_UP_TO = 6; // the series loses about x/2.3 digits
const MAX_TERMS = 1000;

/** G + iF. */
function outgoing(l, eta, x) {
  const a = [l + 1, eta];
  const z = [0, -2 * x];
  const angle = x - eta * Math.log(2 * x) - (l * Math.PI) / 2 + logGamma(a)[1];
  return times(exp(plus([0, angle], times(a, log(z)))), tricomi(a, 2 * l + 2, z));
}

function regularSeries(l, eta, x) {
  let [before, term, sum] = [0, 1, 1];
  for (let j = 1; j < MAX_TERMS && Math.abs(before) + Math.abs(term) > 1e-17 * Math.abs(sum); j++) {
    [before, term] = [term, (2 * eta * x * term - x * x * before) / (j * (j + 2 * l + 1))];
    sum += term;
  }
  const logScale =
    l * Math.LN2 - (Math.PI * eta) / 2 + logGamma([l + 1, eta])[0] - logGamma([2 * l + 2, 0])[0];
  return Math.exp(logScale + (l + 1) * Math.log(x)) * sum;
}

export function coulombf(l, eta, x) {
  if (!(x >= 0 && l > -1)) return NaN;
  // Below the turning point F is so much smaller than G that G + iF has none of its digits.
  const turningPoint = eta + Math.sqrt(eta * eta + Math.max(0, l * (l + 1)));
  return x < Math.max(SERIES_UP_TO, turningPoint) ? regularSeries(l, eta, x) : outgoing(l, eta, x)[1];
}

export function coulombg(l, eta, x) {
  return x > 0 && l > -1 ? outgoing(l, eta, x)[0] : NaN;
}
