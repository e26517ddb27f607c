import { log, minus, plus, reciprocal, scaled, shifted, times } from "./complex.js";

// B(2j) / (2j (2j − 1)), the coefficients of Stirling's series.
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];
const STIRLING_FROM = 15;
const LOWEST = -1000;

/** ln Γ(z) for complex z. */
export function logGamma(z) {
  if (z[0] < LOWEST) return [NaN, NaN];
  let sum = [Math.log(2 * Math.PI) / 2, 0];
  for (; z[0] < STIRLING_FROM; z = shifted(z, 1)) sum = minus(sum, log(z));
  sum = plus(sum, minus(times(shifted(z, -0.5), log(z)), z));
  let power = reciprocal(z);
  const step = times(power, power);
  for (const coefficient of STIRLING) {
    sum = plus(sum, scaled(power, coefficient));
    power = times(power, step);
  }
  return sum;
}

export function gamma(x) {
  if (x <= 0 && Number.isInteger(x)) return NaN;
  const [size, angle] = logGamma([x, 0]);
  return Math.exp(size) * Math.sign(Math.cos(angle));
}
