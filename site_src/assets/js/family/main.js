// A family's page. One choice of convention and values drives the formula, the graphs and the code.

import { typeset, whenTypeset } from "../mathematics.js";
import { addressOf, readAddress } from "./address.js";
import { Graphs } from "./graphs.js";
import { completeCitations, showCode, startListings } from "./listings.js";
import { brokenConditions, converted, dispersion, member } from "./member.js";
import { Sliders } from "./sliders.js";
import { copy, download, profileCsv } from "./take-away.js";

const ADDRESS_DELAY_MS = 300; // browsers limit how often a page may rewrite its address

const find = (selector) => document.querySelector(selector);
const action = (name, listener) => find(`[data-action=${name}]`).addEventListener("click", listener);
const beside = (name) => new URL(name, location.href);

startListings();
completeCitations();

const [family, formula] = await Promise.all([
  fetch(beside("page.json")).then((response) => response.json()),
  import(beside("formula.js")),
]);
family.formula = formula;

const example = { convention: "paper", values: family.example };
let admitted = example; // what the graphs and the code show
let wanted = example; // what the controls show, which may break a condition
let addressTimer;

const explorer = find(".explorer");
const sliders = new Sliders(family, explorer, setValue, showProblem);
const graphs = new Graphs(family, explorer, { onView: settle, onProblem: showProblem });

function showProblem(message) {
  find(".problem").textContent = message;
}

/** The reader has changed something: an old complaint goes, and the address follows. */
function settle() {
  showProblem("");
  clearTimeout(addressTimer);
  addressTimer = setTimeout(
    () => history.replaceState(null, "", addressOf(family, admitted, graphs.view) + location.hash),
    ADDRESS_DELAY_MS,
  );
}

function setValue(name, value) {
  settle();
  choose({ ...wanted, values: { ...wanted.values, [name]: value } });
}

/** Takes the choice if it meets the conditions. With `view`, the ranges are fitted afresh around it. */
function choose(choice, view) {
  wanted = choice;
  const broken = brokenConditions(family, choice);
  showRefusal(broken);
  if (!broken.length) admitted = choice;
  else if (!view) return;
  const name = admitted.convention === "paper" ? "u" : "ψ";
  graphs.show({ u: member(family, admitted), name, timeUnit: -1 / dispersion(family, admitted) }, view);
  showCode(family, admitted);
}

async function showRefusal(broken) {
  explorer.classList.toggle("refused", broken.length > 0);
  await whenTypeset(); // the conditions are copied as they are typeset
  const conditions = broken.map((key) => find(`.statement [data-condition="${key}"]`)?.cloneNode(true) ?? "");
  find(".refusal ul").replaceChildren(...conditions);
  find(".refusal p").hidden = !broken.length;
}

function showConvention(convention) {
  for (const option of document.querySelectorAll(".conventions input")) option.checked = option.value === convention;
  const statement = find(".statement");
  if (statement.dataset.convention === convention) return;
  statement.dataset.convention = convention;
  const content = find(`template[data-convention=${convention}]`).content;
  typeset(statement, () => statement.replaceChildren(content.cloneNode(true)));
}

/** Starts again from a choice, which falls back on the last admitted values if it is refused. */
function open(choice, view) {
  admitted = converted(family, admitted, choice.convention);
  showConvention(choice.convention);
  sliders.show(choice);
  choose(choice, view);
}

for (const group of document.querySelectorAll(".conventions")) {
  group.addEventListener("change", ({ target }) => {
    settle();
    open(converted(family, admitted, target.value), { rMax: graphs.view.rMax });
  });
}
action("reset", () => {
  settle();
  open(converted(family, example, admitted.convention), { logR: false, logU: false });
});
action("link", ({ target }) => copy(target, addressOf(family, admitted, graphs.view)));
action("csv", () => download(`${family.id}.csv`, profileCsv(graphs.profile(), graphs.view.t, admitted.values)));

const linked = readAddress(family, location.search);
showProblem(linked.problems.join(" "));
open(linked.choice, linked.view);
explorer.dataset.ready = "";
