// Puts a shortcut on top of the results of the theme's search box, and lets Enter follow it.

import { ROOT, element } from "./elements.js";
import { mayBeShortcut, shortcut } from "./shortcuts.js";

const input = document.querySelector("[data-md-component=search-query]");
const list = document.querySelector(".md-search-result__list");
const link = element("a", { className: "md-search-result__link", tabIndex: -1 });
const item = element("li", { className: "md-search-result__item finder-shortcut" }, link);
let vocabulary = null;

async function show() {
  if (mayBeShortcut(input.value)) vocabulary ??= (await import("./generated-shortcuts.js")).default;
  const found = vocabulary && shortcut(input.value, vocabulary);
  if (!found) return item.remove();
  link.href = new URL(found.path, ROOT);
  const heading = element("h1", {}, found.title);
  link.replaceChildren(element("article", { className: "md-search-result__article md-typeset" }, heading));
  list.prepend(item);
}

async function followOnEnter(event) {
  const isUnknown = vocabulary && !shortcut(input.value, vocabulary);
  if (event.key !== "Enter" || event.target !== input || !mayBeShortcut(input.value) || isUnknown) return;
  event.preventDefault();
  event.stopPropagation(); // or the theme would open its own best result
  await show();
  if (item.isConnected) location.assign(link.href);
}

if (input && list) {
  input.addEventListener("input", show);
  window.addEventListener("keydown", followOnEnter, { capture: true });
  // The theme empties the list for each new search.
  new MutationObserver(() => list.firstChild === item || show()).observe(list, { childList: true });
}
