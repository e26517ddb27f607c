// TeX for a hit, with the values of n and p put in and the arithmetic on them worked out.
// The trees are those of finder/display.py. A piece is { tex, level }, where the level says how tightly the TeX
// holds together, and has a `value` too if it is a fraction.

import {
  add,
  compare,
  invert,
  isRational,
  multiply,
  negate,
  power,
  rational,
  sign,
  toText,
} from "./numbers.js";
import { holds, orNull, valueOrNull } from "./trees.js";

const OPERATORS = { "<": "<", "<=": "\\le", ">": ">", ">=": "\\ge", "==": "=", "!=": "\\ne" };
const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
const LONGEST_POWER = 8; // characters; a longer number stays a power

const equals = (piece, above, below = 1) => piece.value && compare(piece.value, rational(above, below)) === 0;
const size = (value) => (sign(value) < 0 ? negate(value) : value);
const bracketed = ({ tex }) => `\\left(${tex}\\right)`;

/** The TeX of a number's text, such as (1+sqrt(17))/2. */
export const numberTex = (text) => text.replace(/\*?sqrt\((\d+)\)/g, "\\sqrt{$1}");

/** `known` holds those of n and p that are fractions. */
export const formulaTex = (tree, known) => piece(tree, known, false).tex;

/** Null if these values of n and p leave nothing of the condition. */
export function conditionTex(condition, known) {
  if (!condition.names?.some((name) => name in known)) return condition.tex;
  const alternatives = condition.alternatives
    .map((comparisons) => comparisons.map((each) => comparison(each, known)).filter((each) => each !== true))
    .filter((comparisons) => !comparisons.includes(false));
  if (alternatives.some((comparisons) => !comparisons.length)) return null;
  const implies = (one, other) => other.every((each) => one.includes(each));
  const isRedundant = (one, place) =>
    alternatives.some(
      (other, otherPlace) => implies(one, other) && (otherPlace < place || !implies(other, one)),
    );
  const weakest = alternatives.filter((one, place) => !isRedundant(one, place));
  return weakest.map((comparisons) => comparisons.join("\\ \\text{and}\\ ")).join("\\quad\\text{or}\\quad ");
}

/** True or false if that is decided; otherwise TeX, in which -3k > 0 has become k < 0. */
function comparison([leftTree, operator, rightTree], known) {
  let [left, right] = [piece(leftTree, known, false), piece(rightTree, known, false)];
  if (left.value && right.value) return holds([[["x", operator, "y"]]], { x: left.value, y: right.value });
  if (right.value && left.factors) {
    if (sign(left.coefficient) < 0) operator = MIRRORED[operator] ?? operator;
    right = number(multiply(right.value, invert(left.coefficient)), true);
    left = product(left.factors, false);
  }
  return `${left.tex} ${OPERATORS[operator]} ${right.tex}`;
}

function piece(tree, known, small) {
  if (typeof tree === "string") {
    const value = valueOrNull(tree, known);
    return value ? number(value, small) : { tex: tree, level: "atom" };
  }
  if (!Array.isArray(tree)) {
    // An order or a modulus is set small; what stands in brackets is not.
    const fill = (_, place, offset) =>
      piece(tree.slots[place], known, small || !tree.tex.slice(0, offset).endsWith("(")).tex;
    return { tex: tree.tex.replace(/#(\d)/g, fill), level: tree.level };
  }
  const [operation, ...branches] = tree;
  if (operation === "power")
    return raised(piece(branches[0], known, small), piece(branches[1], known, true), small);
  const pieces = branches.map((branch) => piece(branch, known, small));
  if (operation === "abs") return modulus(pieces[0], small);
  return operation === "add" ? sum(pieces, small) : product(pieces, small);
}

function number(value, small) {
  const text = toText(value);
  const tex = small ? text : text.replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}");
  return { tex, value, level: /^\d+$/.test(text) ? "atom" : "product" };
}

function modulus({ tex, value }, small) {
  return value ? number(size(value), small) : { tex: `\\left\\lvert ${tex}\\right\\rvert`, level: "atom" };
}

function sum(pieces, small) {
  const total = number(
    pieces.reduce((soFar, each) => (each.value ? add(soFar, each.value) : soFar), rational(0)),
    small,
  );
  const first = pieces.find((each) => each.value);
  const terms = pieces.flatMap((each) =>
    !each.value ? [each] : each === first && sign(total.value) ? [total] : [],
  );
  if (terms.length < 2) return terms[0] ?? total;
  const signed = terms.map((each, place) => {
    const tex = each.level === "sum" ? bracketed(each) : each.tex;
    return !place ? tex : tex.startsWith("-") ? `- ${tex.slice(1)}` : `+ ${tex}`;
  });
  return { tex: signed.join(" "), level: "sum" };
}

function product(pieces, small) {
  const coefficient = pieces.map((each) => each.value ?? each.coefficient ?? rational(1)).reduce(multiply);
  const factors = pieces.flatMap((each) => (each.value ? [] : (each.factors ?? [each])));
  if (!factors.length || !sign(coefficient)) return number(coefficient, small);
  if (factors.length === 1 && equals({ value: coefficient }, 1) && !factors[0].divisor) return factors[0];
  const row = (whole, rest) => [...(whole === 1n ? [] : [number(rational(whole), small)]), ...rest];
  const below = row(
    coefficient.c,
    factors.filter((each) => each.divisor).map((each) => each.divisor),
  );
  const staysOutside = (each) =>
    !small && each.tex.includes("^") && (each.tex.includes("\\left") || each.tex.includes("/"));
  const upper = factors.filter((each) => !each.divisor);
  const above = row(
    size(coefficient).a,
    upper.filter((each) => !below.length || !staysOutside(each)),
  );
  let tex = sideBySide(above);
  if (below.length && small) {
    tex += `/${below.length > 1 ? bracketed({ tex: sideBySide(below) }) : sideBySide(below)}`;
  } else if (below.length) {
    const alone = (each) => (each.length === 1 ? each[0].tex : sideBySide(each));
    tex = [
      `\\frac{${alone(above)}}{${alone(below)}}`,
      ...upper.filter(staysOutside).map((each) => sideBySide([each])),
    ].join(" ");
  }
  return { tex: (sign(coefficient) < 0 ? "-" : "") + tex, level: "product", coefficient, factors };
}

function sideBySide(pieces) {
  const texts = pieces.map((each) => (["sum", "product"].includes(each.level) ? bracketed(each) : each.tex));
  return texts.map((tex, place) => (place && /^\d/.test(tex) ? `\\cdot ${tex}` : tex)).join(" ") || "1";
}

function raised(base, exponent, small) {
  const value = base.value && exponent.value && orNull(() => power(base.value, exponent.value));
  if (value && isRational(value) && (exponent.value.c === 1n || toText(value).length <= LONGEST_POWER)) {
    return number(value, small);
  }
  if (equals(exponent, 0) || equals(base, 1)) return number(rational(1), small);
  if (equals(exponent, 1)) return base;
  if (equals(exponent, 1, 2)) return { tex: `\\sqrt{${base.tex}}`, level: "power" };
  if (equals(exponent, -1)) {
    const factors = (base.factors ?? [base]).map((each) => each.divisor ?? { divisor: each, tex: "" });
    return product([number(invert(base.coefficient ?? rational(1)), small), ...factors], small);
  }
  return { tex: `${base.level === "atom" ? base.tex : bracketed(base)}^{${exponent.tex}}`, level: "power" };
}
