// Real numbers: exact while one square root is enough, and floats beyond that.
// An exact number is { a, b, c, d } in BigInt, for (a + b √d)/c in lowest terms; a rational has b = 0, d = 1.

const TOLERANCE = 1e-11; // floats that agree to this relative size are equal
const MAX_BITS = 1000;
const PRINTED_DIGITS = 13;
const LARGEST_PRINTED_DENOMINATOR = 20n; // past it 1333/1000 is printed as 1.333
const LARGEST_TRIAL_DIVISOR = 100n;
const TOO_LARGE = 1n << BigInt(MAX_BITS);

/** Thrown for what has no real value. */
export class Undefined extends Error {}
export class Overflow extends Undefined {}

export const isFloat = (x) => typeof x === "number";
export const isRational = (x) => !isFloat(x) && !x.b;
const size = (whole) => (whole < 0n ? -whole : whole);
const bitLength = (whole) => (whole ? size(whole).toString(2).length : 0);
const shareARoot = (x, y) => !isFloat(x) && !isFloat(y) && (x.d === y.d || !x.b || !y.b);
const rootOf = (x, y) => (x.b ? x.d : y.d);

function gcd(x, y) {
  while (y) [x, y] = [y, x % y];
  return size(x);
}

function exact(a, b, c, d) {
  if (!c) throw new Undefined();
  const divisor = gcd(gcd(a, b), c) * (c > 0n ? 1n : -1n);
  const result = { a: a / divisor, b: b / divisor, c: c / divisor, d: b ? d : 1n };
  if (Object.values(result).some((part) => size(part) >= TOO_LARGE)) throw new Overflow();
  return result;
}

export const rational = (above, below = 1n) => exact(BigInt(above), 0n, BigInt(below), 1n);
export const bits = (x) => Math.max(...Object.values(x).map(bitLength));
export const toFloat = (x) =>
  isFloat(x) ? x : (Number(x.a) + Number(x.b) * Math.sqrt(Number(x.d))) / Number(x.c);

/** The fraction that a decimal such as 2.5 or 1e-3 stands for. */
export function fromDecimal(text) {
  const [digits, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, decimals = ""] = digits.split(".");
  const shift = BigInt(Number(exponent) - decimals.length);
  const above = BigInt(whole + decimals);
  return shift < 0n ? rational(above, 10n ** -shift) : rational(above * 10n ** shift);
}

export function finite(x) {
  if (Number.isNaN(x)) throw new Undefined();
  if (!Number.isFinite(x)) throw new Overflow();
  return x;
}

export function add(x, y) {
  if (shareARoot(x, y)) return exact(x.a * y.c + y.a * x.c, x.b * y.c + y.b * x.c, x.c * y.c, rootOf(x, y));
  const total = finite(toFloat(x) + toFloat(y));
  return Math.abs(total) <= TOLERANCE * Math.abs(toFloat(x)) ? 0 : total;
}

export function multiply(x, y) {
  if (!shareARoot(x, y)) return finite(toFloat(x) * toFloat(y));
  const d = rootOf(x, y);
  return exact(x.a * y.a + x.b * y.b * d, x.a * y.b + x.b * y.a, x.c * y.c, d);
}

export const negate = (x) => (isFloat(x) ? -x : { ...x, a: -x.a, b: -x.b });

export function invert(x) {
  return isFloat(x) ? finite(1 / x) : exact(x.a * x.c, -x.b * x.c, x.a * x.a - x.b * x.b * x.d, x.d);
}

export function power(base, exponent) {
  if (!isFloat(base) && isRational(exponent)) {
    if (exponent.c === 2n && !base.b) return power(squareRoot(base), rational(exponent.a));
    const count = Number(size(exponent.a));
    if (exponent.c === 1n && count * bits(base) <= MAX_BITS / 4) {
      const result = Array(count).fill(base).reduce(multiply, rational(1));
      return exponent.a < 0n ? invert(result) : result;
    }
  }
  return finite(toFloat(base) ** toFloat(exponent));
}

export function sign(x) {
  const leading = isFloat(x) ? x : x.a * x.a > x.b * x.b * x.d ? x.a : x.b;
  return (leading > 0) - (leading < 0);
}

export const compare = (x, y) => sign(add(x, negate(y)));

export function floor(x) {
  if (!isRational(x)) return rational(Math.floor(toFloat(x)));
  return rational(x.a / x.c - (x.a % x.c < 0n ? 1n : 0n));
}

/** 4/3, 1.333 or (1+sqrt(17))/2: text that every reader of numbers in the atlas takes. */
export function toText(number) {
  const { a, b, c, d } = isFloat(number) ? fromDecimal(number.toExponential(PRINTED_DIGITS - 1)) : number;
  if (!b) return rationalText(a, c);
  const root = `${size(b) === 1n ? "" : `${size(b)}*`}sqrt(${d})`;
  const above = `${a || ""}${b < 0n ? "-" : a ? "+" : ""}${root}`;
  if (c === 1n) return above;
  return a ? `(${above})/${c}` : `${above}/${c}`;
}

function rationalText(above, below) {
  if (below === 1n) return `${above}`;
  const places = bitLength(below);
  const scale = 10n ** BigInt(places);
  if (below <= LARGEST_PRINTED_DENOMINATOR || scale % below) return `${above}/${below}`;
  const digits = `${(size(above) * scale) / below}`.padStart(places + 1, "0");
  return `${above < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, "")}`;
}

function wholeSquareRoot(whole) {
  let root = 1n << BigInt((bitLength(whole) + 1) >> 1);
  while (root * root > whole) root = (root + whole / root) >> 1n;
  return root;
}

function squareRoot(x) {
  if (x.a < 0n) throw new Undefined();
  let [outside, inside] = [1n, x.a * x.c];
  const root = wholeSquareRoot(inside);
  if (root * root === inside) return rational(root, x.c);
  for (let divisor = 2n; divisor < LARGEST_TRIAL_DIVISOR; divisor += 1n) {
    while (inside % divisor ** 2n === 0n) [outside, inside] = [outside * divisor, inside / divisor ** 2n];
  }
  return exact(0n, outside, x.c, inside);
}
