// One hit: its link at once, and its formula, conditions and tags when it comes near the screen.

import { typeset } from "../mathematics.js";
import { ROOT, element, queryString } from "./elements.js";
import { conditionTex, formulaTex, numberTex } from "./formula.js";
import { firstMatch, fixedValues } from "./matching.js";
import { isRational, toText } from "./numbers.js";
import { readNumber } from "./read.js";

const template = document.querySelector("#hit-template").content.firstElementChild;
const waiting = new Map();
const observer = new IntersectionObserver(fillIn, { rootMargin: "3000px" });

const math = (tex) => element("span", { className: "arithmatex" }, `\\(${tex}\\)`);
const muted = (text) => element("span", { className: "muted" }, text);

/** A word and a list of formulas after it, or nothing if the list is empty. */
function clause(word, texs) {
  return texs.length
    ? [muted(word), ...texs.map((tex, place) => math(place < texs.length - 1 ? `${tex},` : tex))]
    : [];
}

export function showHits(list, hits, query, index) {
  observer.disconnect();
  waiting.clear();
  const entries = new Map(index.entries.map((entry) => [entry.id, entry]));
  list.replaceChildren(
    ...hits.map((hit) => {
      const [entry, item] = [entries.get(hit.id), template.cloneNode(true)];
      item.querySelector("a").href = new URL(`solutions/${hit.id}/${queryString(hit.values)}`, ROOT);
      item.querySelector(".hit-id").textContent = hit.id;
      item.querySelector(".hit-title").textContent = entry.title;
      const source = index.words.sources[entry.source];
      item.querySelector(".hit-source").textContent = entry.equation
        ? `${source}, (${entry.equation})`
        : source;
      waiting.set(item, () => describe(item, entry, hit, query, index));
      observer.observe(item);
      return item;
    }),
  );
}

function fillIn(sightings) {
  const items = sightings
    .filter((each) => each.isIntersecting && each.target.isConnected)
    .map((each) => each.target);
  if (!items.length) return;
  items.forEach((item) => observer.unobserve(item));
  // By the time that MathJax is free, a newer query may have replaced these hits.
  typeset(items[0].parentElement, () => items.forEach((item) => waiting.get(item)?.()));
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
  const onConstants = clause("for", [...exponents, ...conditions(display.conditions)]);
  item
    .querySelector(".hit-conditions")
    .append(...onConstants, ...clause("where", conditions(display.domain)));

  const mayHave = (tag) => firstMatch(entry, { ...query, tags: [...query.tags, tag] });
  for (const tag of index.shapeTags.filter(mayHave)) {
    const { conditions: needed, proviso } = display.tags[tag];
    const chip = element("span", { className: "chip" }, index.words.tags[tag]);
    const provided = proviso ? [muted(`provided that ${proviso}`)] : [];
    item
      .querySelector(".hit-tags")
      .append(element("span", {}, chip, ...clause("for", conditions(needed)), ...provided));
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
  const formula =
    entry[name] !== name && !fixedValues(entry[name], {}).length ? entry.display.locus[name] : null;
  const value = name in settled ? numberTex(toText(settled[name])) : null;
  if (formula) return [[name, formula, value].filter(Boolean).join(" = ")];
  if (name in query.exponents || (!value && entry[name] === name)) return [];
  return [`${name} = ${value ?? entry.display.locus[name]}`];
}
