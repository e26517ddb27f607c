// The page's settings in its address, so that a link restores them.

import { quantityLabels } from "./figures.js";
import { converted } from "./member.js";
import { exactly, read } from "./numbers.js";

// The hyphens keep these apart from the names of parameters.
const VIEW_NUMBERS = { t: "t", rMax: "r-max", tMin: "t-min", tMax: "t-max" };
const VIEW_SWITCHES = { logR: "log-r", logU: "log-u" };
const QUANTITY = "t-r-view";

/** `{ choice, view, problems }`. The view holds only what the address gives. */
export function readAddress(family, search) {
  const query = new URLSearchParams(search);
  const problems = [];
  const numbers = (names) =>
    Object.entries(names).flatMap(([key, name]) => {
      try {
        return query.has(name) ? [[key, read(query.get(name))]] : [];
      } catch (error) {
        problems.push(`The link's value of ${name} was left out: ${error.message}.`);
        return [];
      }
    });
  const withGiven = ({ convention, values }) => {
    const names = Object.fromEntries(Object.keys(values).map((name) => [name, name]));
    return { convention, values: { ...values, ...Object.fromEntries(numbers(names)) } };
  };

  const asked = query.get("convention");
  const convention = Object.hasOwn(family.conventions, asked) ? asked : "paper";
  const choice = withGiven(converted(family, family.example, convention));

  const view = Object.fromEntries(numbers(VIEW_NUMBERS));
  for (const [key, name] of Object.entries(VIEW_SWITCHES))
    if (query.has(name)) view[key] = query.get(name) === "1";
  if (Object.hasOwn(quantityLabels(""), query.get(QUANTITY))) view.quantity = query.get(QUANTITY);
  return { choice, view, problems };
}

export function addressOf(family, choice, view) {
  const query = new URLSearchParams(choice.convention === "paper" ? {} : { convention: choice.convention });
  for (const [name, value] of Object.entries(choice.values)) query.set(name, exactly(value));
  for (const [key, name] of Object.entries(VIEW_NUMBERS)) {
    if (family.timed || key === "rMax") query.set(name, exactly(view[key]));
  }
  for (const [key, name] of Object.entries(VIEW_SWITCHES)) query.set(name, Number(view[key]));
  if (family.timed) query.set(QUANTITY, view.quantity);
  return `${location.origin}${location.pathname}?${query.toString().replaceAll("%2F", "/")}`;
}
