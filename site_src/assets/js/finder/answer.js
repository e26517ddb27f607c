// The whole answer to a query, as plain data. finder/answer.py gives the very same.

import { asTexts, exclusion, nearestCases, suggestion } from "./advice.js";
import { firstMatch } from "./matching.js";
import { toText } from "./numbers.js";
import { hasFilters, withoutFilters } from "./query.js";

export function answer({ entries, groundStates }, query) {
  const [hits, filtered, exclusions, absent] = [[], [], [], []];
  for (const entry of entries) {
    const match = firstMatch(entry, query);
    if (match) {
      hits.push({ id: entry.id, n: toText(match.n), p: toText(match.p), values: asTexts(match.values) });
      continue;
    }
    absent.push(entry);
    if (hasFilters(query) && firstMatch(entry, withoutFilters(query))) {
      filtered.push(entry.id);
    } else if (["", entry.source].includes(query.source)) {
      const reason = exclusion(entry, query.exponents);
      if (reason) exclusions.push({ id: entry.id, reason });
    }
  }
  const exponents = asTexts(query.exponents);
  return {
    exponents,
    hits,
    filtered, // these exist here, but not with the tags, sign or source asked for
    exclusions,
    nearest: nearestCases(absent, query),
    suggestion: suggestion(entries, query),
    linear: exponents.p === "0",
    ground_state: groundStates.some(([n, p]) => n === exponents.n && p === exponents.p) && query.kSign >= 0,
  };
}
