// Formulas and conditions as the index holds them, and their values.
// A tree is a name ("n"), a fraction ("-4/3") or a list [operation, ...trees]. A condition is a list of
// alternatives, each a list of comparisons [left, operator, right].

import { gamma } from "../special/gamma.js";
import {
  Undefined,
  add,
  compare,
  finite,
  floor,
  invert,
  multiply,
  negate,
  power,
  rational,
  sign,
  toFloat,
} from "./numbers.js";

const SIGNS_ALLOWED = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1], "==": [0], "!=": [-1, 1] };
const constants = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
]);

const OPERATIONS = {
  add: (...terms) => terms.reduce(add),
  multiply: (...factors) => factors.reduce(multiply),
  negate,
  invert,
  power,
  abs: (x) => (sign(x) < 0 ? negate(x) : x),
  gamma: (x) => finite(gamma(toFloat(x))),
  sign: (x) => rational(sign(x)),
  mod: (x, period) => add(x, negate(multiply(period, floor(multiply(x, invert(period)))))),
};

/** Throws Undefined where the tree has no value, or uses a name that has none. */
export function evaluate(tree, values) {
  if (typeof tree === "string") return Object.hasOwn(values, tree) ? values[tree] : constant(tree);
  const [name, ...branches] = tree;
  const operands = branches.map((branch) => evaluate(branch, values));
  return name in OPERATIONS ? OPERATIONS[name](...operands) : finite(Math[name](...operands.map(toFloat)));
}

/** What `compute` returns, or null if it meets something undefined. */
export function orNull(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Undefined) return null;
    throw error;
  }
}

export const valueOrNull = (tree, values) => orNull(() => evaluate(tree, values));

/** A comparison of undefined quantities never holds. */
export function holds(condition, values) {
  const compares = ([left, operator, right]) =>
    SIGNS_ALLOWED[operator].includes(orNull(() => compare(evaluate(left, values), evaluate(right, values))));
  return condition.some((alternative) => alternative.every(compares));
}

export const mentions = (condition, name) => condition.flat(Infinity).includes(name);

// Made once, because a search asks for many open names and a new error records the whole stack.
const NO_VALUE = new Undefined();

function constant(text) {
  if (!constants.has(text)) {
    if (/^[a-z]/i.test(text)) throw NO_VALUE;
    constants.set(text, rational(...text.split("/")));
  }
  return constants.get(text);
}
