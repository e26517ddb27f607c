// What the search box cannot look up as words: "n=3 p=4", "(3, 4)", "n=1 cubic", and "7.22".

import { queryString } from "./elements.js";

const EQUATION = /^(?:eq(?:uation|n)?\.?)?\s*\(?\s*(\d{1,3}\.\d{1,3}[a-z]?)\s*\)?$/;
const PAIR = /^(?:\(\s*n\s*,\s*p\s*\)\s*=\s*)?\(([^,]+),([^,]+)\)$/;
const ASSIGNMENT = /(?:^|[\s,;&]+)(?:and\s+)?(n|p|q|σ|sigma|k)\s*(=|(?=[<>]))\s*/;

/** Whether it is worth loading the vocabulary. */
export const mayBeShortcut = (text) => [EQUATION, PAIR, ASSIGNMENT].some((form) => form.test(tidy(text)));

const tidy = (text) => text.trim().toLowerCase();

/** { path, title } of the place that the text names, or null. */
export function shortcut(typed, { equations, words }) {
  let text = tidy(typed).replace(PAIR, "n=$1 p=$2");
  const number = text.match(EQUATION)?.[1];
  if (number) {
    const id = equations[number];
    return id ? { path: `solutions/${id}/`, title: `Equation (${number}) of the paper: ${id}` } : null;
  }
  if (!ASSIGNMENT.test(text)) return null;
  const named = [];
  const takeWord = (name, word) => {
    const pattern = new RegExp(`(?<!=\\s*)\\b${word.replace("-", "[- ]")}s?\\b`);
    if (pattern.test(text)) named.push([name, word]);
    text = text.replace(pattern, " ");
  };
  Object.keys(words.powers).forEach((word) => takeWord("p", word));
  Object.keys(words.tags).forEach((word) => takeWord("tag", word));
  const pieces = text.split(ASSIGNMENT).slice(1);
  const given = [];
  while (pieces.length) {
    const [name, , value] = pieces.splice(0, 3);
    given.push([name.replace("σ", "sigma"), value.replace(/\s+[a-z]{3,}(?:\s.*)?$|[\s,;]+$/, "")]);
  }
  const parameters = [...given, ...named].filter(([, value]) => value);
  if (!parameters.length) return null;
  const said = parameters.map(([name, value]) =>
    name === "tag" ? value : `${name} ${/^[<>]/.test(value) ? "" : "= "}${value}`,
  );
  return { path: `find/${queryString(parameters)}`, title: `Find the families with ${said.join(", ")}` };
}
