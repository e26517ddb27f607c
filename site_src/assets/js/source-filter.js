// Narrows the table of families to one source. The choice lives in the address, as ?source=paper.

const options = [...document.querySelectorAll(".source-filter input")];

function show(source) {
  for (const row of document.querySelectorAll("tr[data-source]")) {
    row.hidden = source !== "all" && row.dataset.source !== source;
  }
}

for (const option of options) {
  option.addEventListener("change", () => {
    show(option.value);
    history.replaceState(null, "", option.value === "all" ? location.pathname : `?source=${option.value}`);
  });
}

const asked = new URLSearchParams(location.search).get("source");
const chosen = options.find((option) => option.value === asked) ?? options[0];
chosen.checked = true;
show(chosen.value);
