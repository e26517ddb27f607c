// One member of a family, in the reader's convention: ψ(t, r) = u(−a t, r) with k = g/a.
//
// `family` is the page's page.json, with the generated module as `formula`. A choice is
// `{ convention, values }`, where the values are those that the convention shows: g in place of k, and a.

import * as special from "../special/index.js";

export function dispersion(family, { convention, values }) {
  return family.conventions[convention].a ?? values[family.names.a];
}

function paperValues(family, choice) {
  if (choice.convention === "paper") return choice.values;
  const { [family.names.g]: g, [family.names.a]: _, ...others } = choice.values;
  return { ...others, k: g / dispersion(family, choice) };
}

/** The same solution in another convention. */
export function converted(family, choice, convention) {
  const { k, ...others } = paperValues(family, choice);
  if (convention === "paper") return { convention, values: { ...others, k } };
  const fixed = family.conventions[convention].a;
  const a = fixed ?? (choice.convention === "paper" ? 1 : dispersion(family, choice));
  const values = { ...others, [family.names.g]: a * k };
  return { convention, values: fixed === null ? { ...values, [family.names.a]: a } : values };
}

/** The keys of the conditions that the choice breaks, as in the page's `data-condition`. */
export function brokenConditions(family, choice) {
  if (dispersion(family, choice) === 0) return ["a"];
  const verdicts = family.formula.conditions(paperValues(family, choice), special);
  return verdicts.flatMap((holds, index) => (holds ? [] : [String(index)]));
}

/** The function from (t, r) to `{ r, re, im, modulus, phase }`, whose values are NaN outside the domain. */
export function member(family, choice) {
  const u = family.formula.solution(paperValues(family, choice), special);
  const a = dispersion(family, choice);
  return (t, r) => {
    const { re, im, phase } = u(-a * t, r);
    const modulus = Math.hypot(re, im);
    return Number.isFinite(modulus) ? { r, re, im, modulus, phase } : undefinedAt(r);
  };
}

export const undefinedAt = (r) => ({ r, re: NaN, im: NaN, modulus: NaN, phase: NaN });

export const isDefined = (point) => !Number.isNaN(point.modulus);
