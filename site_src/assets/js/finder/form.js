// The finder's form, to and from the parameters of an address.

const SIGNS_OF_TAGS = { focusing: 1, defocusing: -1 };

export const form = document.querySelector("#query");
const [dimension, power, notation, kSign, source] = ["n", "power", "notation", "k", "source"].map((name) =>
  form.querySelector(`#query-${name}`),
);

function followNotation() {
  power.name = notation.value;
  form.querySelector("#power-letter").textContent = notation.selectedOptions[0].dataset.letter;
}

export function parametersOfForm() {
  followNotation();
  return new URLSearchParams(
    [...new FormData(form)].map(([name, text]) => [name, text.trim()]).filter(([, text]) => text),
  );
}

/** The numbers stay as they were typed. `query` is null if the parameters cannot be read. */
export function fillForm(parameters, query) {
  notation.value = [...notation.options].find((option) => parameters.get(option.value))?.value ?? "p";
  followNotation();
  dimension.value = parameters.get("n") ?? "";
  power.value = parameters.get(notation.value) ?? "";
  const tags = query?.tags ?? parameters.getAll("tag");
  const sign = query?.kSign || tags.map((tag) => SIGNS_OF_TAGS[tag]).find(Boolean);
  kSign.value = sign > 0 ? "positive" : sign < 0 ? "negative" : "";
  source.value = query?.source ?? "";
  for (const box of form.querySelectorAll("[name=tag]")) box.checked = tags.includes(box.value);
}

/** A message begins with the name of the field that it is about. */
export function markInvalid(message) {
  for (const field of [dimension, power])
    field.ariaInvalid = message.startsWith(`${field.name}:`) ? "true" : null;
}
