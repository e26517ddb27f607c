// Each graph in words, from the numbers that it shows.

import { phases, quantityLabels } from "./figures.js";
import { isDefined } from "./member.js";
import { quantiles, roughly } from "./numbers.js";

const MAX_LISTED = 4;

function listed(items) {
  const shown = items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED), "more"] : items;
  return new Intl.ListFormat("en-GB").format(shown);
}

const nearZeroOr = (value, scale) => (Math.abs(value) < 2e-3 * scale ? "about 0" : roughly(value));

const isConstant = (low, high) => high - low <= 1e-9 * Math.max(Math.abs(low), Math.abs(high));

function shape({ grid, points, poles }, name) {
  if (poles.length) return `|${name}| is unbounded at r = ${listed(poles.map(roughly))}.`;
  const defined = points.filter(isDefined);
  const [first, last] = [defined[0], defined.at(-1)];
  const modulus = quantiles(grid.map((point) => point.modulus));
  if (isConstant(modulus(0), modulus(1))) return `|${name}| is ${roughly(first.modulus)} at every radius.`;
  const peak = defined.reduce((best, point) => (point.modulus > best.modulus ? point : best));
  const value = ({ modulus, r }) => `${nearZeroOr(modulus, peak.modulus)} at r = ${roughly(r)}`;
  if (peak.r > first.r && peak.r < last.r && !isConstant(first.modulus, peak.modulus)) {
    return `|${name}| is greatest inside the range, ${value(peak)}, and ends at ${value(last)}.`;
  }
  const [low, high] = [first.modulus, last.modulus].sort((a, b) => a - b);
  const dips = modulus(0) < low - 0.01 * high ? `, and dips to ${nearZeroOr(modulus(0), high)}` : "";
  return `|${name}| goes from ${value(first)} to ${value(last)}${dips}.`;
}

export function describeProfile(profile, view, name, timed) {
  const when = timed ? ` at t = ${roughly(view.t)}` : "";
  if (!profile.pieces.length) {
    return `No radius up to ${roughly(view.rMax)} is in the domain${when}, so there is nothing to draw.`;
  }
  const scale = view.logU ? ", in absolute value on a logarithmic axis" : "";
  const sentences = [
    `Modulus, real part and imaginary part of ${name} against r${when}${scale}.`,
    shape(profile, name),
  ];
  if (!profile.grid.slice(1).every(isDefined)) {
    const pieces = profile.pieces
      .map((piece) => piece.map((radius) => roughly(radius)))
      .map(([start, end]) => (start === end ? `near ${start}` : `from ${start} to ${end}`));
    sentences.push(`The domain here is r ${listed(pieces)}; the rest is shaded.`);
  }
  return sentences.join(" ");
}

export function describePhase(profile, polar) {
  const all = phases(profile, polar);
  const values = all.filter(Number.isFinite);
  if (!values.length) return "The phase is not defined in this range.";
  const phase = quantiles(values);
  if (isConstant(phase(0), phase(1))) return `The phase is ${roughly(phase(0))} at every radius.`;
  const onGrid = all.filter(
    (value, index) => Number.isFinite(value) && profile.grid.includes(profile.points[index]),
  );
  const [first, last] = [onGrid[0], onGrid.at(-1)].map((each) => nearZeroOr(each, phase(0.9) - phase(0.1)));
  if (first === last)
    return `The phase in radians varies between ${roughly(phase(0))} and ${roughly(phase(1))}.`;
  return `The phase in radians goes from ${first} to ${last} across the graph.`;
}

export function describePlane(profile, view, name) {
  const limit = profile.points.some((point) => point.modulus > profile.ceiling)
    ? ` Values above ${roughly(profile.ceiling)} share the top colour.`
    : "";
  return `|${name}| over a disc of radius ${roughly(view.rMax)} about the origin, blank outside the domain.${limit}`;
}

export function describeSpaceTime(grid, view, name, quantity) {
  const label = quantityLabels(name)[quantity];
  const opening = `${label} against r and t, for t from ${roughly(view.tMin)} to ${roughly(view.tMax)}.`;
  if (Number.isNaN(grid.highest)) return `${opening} None of this region is in the domain.`;
  const cut =
    grid.highest > grid.ceiling && quantity !== "phase"
      ? `; the colours stop at ${roughly(grid.ceiling)}`
      : "";
  const gaps = grid.rows.some((row) => !row.slice(1).every(isDefined))
    ? " Shaded points are outside the domain."
    : "";
  return `${opening} The greatest modulus on the grid is ${roughly(grid.highest)}${cut}.${gaps}`;
}
