// One hit: its link at once, and its formula, conditions and tags when it comes near the screen.

import { typeset } from "../mathematics.js";
import { ROOT, element, queryString, readable } from "./elements.js";
import { conditionTex, formulaTex, numberTex } from "./formula.js";
import { firstMatch, fixedValues } from "./matching.js";
import { isRational, toText } from "./numbers.js";
import { readNumber } from "./read.js";

const template = document.querySelector("#hit-template").content.firstElementChild;
const waiting = new Map();
const observer = new IntersectionObserver(fillIn, { rootMargin: "3000px" });

const math = (tex) => element("span", { className: "arithmatex" }, `\\(${tex}\\)`);

export function showHits(list, hits, query, index) {
  observer.disconnect();
  waiting.clear();
  window.MathJax?.typesetClear?.([list]);
  const entries = new Map(index.entries.map((entry) => [entry.id, entry]));
  list.replaceChildren(
    ...hits.map((hit) => {
      const [entry, item] = [entries.get(hit.id), template.cloneNode(true)];
      item.querySelector("a").href = new URL(`solutions/${hit.id}/${queryString(hit.values)}`, ROOT);
      item.querySelector(".hit-id").textContent = hit.id;
      item.querySelector(".hit-title").textContent = entry.title;
      const source = index.words.sources[entry.source];
      item.querySelector(".hit-source").textContent = entry.equation ? `${source}, (${entry.equation})` : source;
      waiting.set(item, () => describe(item, entry, hit, query, index));
      observer.observe(item);
      return item;
    }),
  );
}

function fillIn(sightings) {
  const items = sightings.filter((each) => each.isIntersecting && waiting.has(each.target)).map((each) => each.target);
  for (const item of items) {
    observer.unobserve(item);
    waiting.get(item)();
    waiting.delete(item);
  }
  if (items.length) typeset(...items);
}

function describe(item, entry, hit, query, index) {
  const { display } = entry;
  const settled = settledExponents(entry, hit, query);
  // An irrational n stays a letter in the formula, as on the family's page.
  const known = Object.fromEntries(Object.entries(settled).filter(([, value]) => isRational(value)));
  const lines =
    display.definitions && Object.keys(known).length
      ? display.definitions.map(([name, tree]) => `${name} = ${formulaTex(tree, known)}`)
      : display.lines;
  item.querySelector(".hit-formula").append(...lines.map((line) => math(`\\displaystyle ${line}`)));

  const exponents = ["n", "p"].flatMap((name) => exponentTex(entry, name, settled, query));
  const conditions = (list) => list.map((each) => conditionTex(each, known)).filter(Boolean);
  const clauses = { for: [...exponents, ...conditions(display.conditions)], where: conditions(display.domain) };
  for (const [word, texs] of Object.entries(clauses).filter(([, texs]) => texs.length)) {
    const listed = texs.map((tex, place) => math(place < texs.length - 1 ? `${tex},` : tex));
    item.querySelector(".hit-conditions").append(element("span", { className: "muted" }, word), ...listed);
  }

  const mayHave = (tag) => firstMatch(entry, { ...query, tags: [...query.tags, tag] });
  for (const tag of index.shapeTags.filter(mayHave)) {
    const words = element("span", { className: "muted" }, readable(entry.tags[tag].words));
    const chip = element("span", { className: "chip" }, index.words.tags[tag]);
    item.querySelector(".hit-tags").append(element("span", {}, chip, " ", words));
  }
}

/** The exponents that the query gives, and those that follow from them for this family. */
function settledExponents(entry, hit, query) {
  const settled = { ...query.exponents };
  const isSettled = {
    n: "p" in settled && (entry.inverse.length > 0 || (entry.n !== "n" && entry.p !== "p")),
    p: "n" in settled && entry.p !== "p",
  };
  for (const name of ["n", "p"].filter((name) => !(name in settled))) {
    const values = fixedValues(entry[name], {});
    if (values.length && new Set(values.map(toText)).size === 1) settled[name] = values[0];
    else if (isSettled[name]) settled[name] = readNumber(hit[name]);
  }
  return settled;
}

/** What the reader does not know already: an exponent that they left out, or the curve that they are on. */
function exponentTex(entry, name, settled, query) {
  const formula = entry[name] !== name && !fixedValues(entry[name], {}).length ? entry.display.locus[name] : null;
  const value = name in settled ? numberTex(toText(settled[name])) : null;
  if (formula) return [[name, formula, value].filter(Boolean).join(" = ")];
  if (name in query.exponents || (!value && entry[name] === name)) return [];
  return [`${name} = ${value ?? entry.display.locus[name]}`];
}
