// A family's page. One choice of convention and values drives the formula, the graphs and the code.

import { typeset } from "../mathematics.js";
import { readAddress } from "./address.js";
import { Explorer } from "./explorer.js";
import { completeCitations, showCode, startListings } from "./listings.js";
import { converted } from "./member.js";

const beside = (name) => new URL(name, location.href);
const switches = document.querySelector(".conventions");
const section = document.querySelector(".explorer"); // absent if the browser cannot compute the formula

function showConvention(convention) {
  switches.querySelector(`[value=${convention}]`).checked = true;
  const statement = document.querySelector(".statement");
  if (statement.dataset.convention === convention) return;
  statement.dataset.convention = convention;
  const { content } = document.querySelector(`template[data-convention=${convention}]`);
  typeset(statement, () => statement.replaceChildren(content.cloneNode(true)));
}

startListings();
completeCitations();

const [data, formula] = await Promise.all([
  fetch(beside("page.json")).then((response) => response.json()),
  section && import(beside("formula.js")),
]);
const family = { ...data, formula, example: { convention: "paper", values: data.example } };
const linked = readAddress(family, location.search);
showConvention(linked.choice.convention);

const showExample = (convention) => showCode(family, converted(family, family.example, convention));
const explorer = section && new Explorer(family, section, linked, (choice) => showCode(family, choice));
if (!explorer) showExample(linked.choice.convention);

switches.addEventListener("change", ({ target }) => {
  showConvention(target.value);
  if (explorer) explorer.switchTo(target.value);
  else showExample(target.value);
});
