// The two graphs of the blow-up page, from the ground states that the build computed.

import { draw, whenNear } from "./plot.js";

const DATA = new URL("../../theory/ground-state.json", import.meta.url);
const TIMES_LEFT = [1, 1 / 2, 1 / 4, 1 / 8];
// The curves differ in their dashes too, for print and for readers who cannot tell the colours apart.
const DASHES = ["solid", "dash", "dashdot", "dot"];

const states = fetch(DATA).then((response) => response.json());

async function show(id, curvesOf, { label, lastRadius }) {
  const element = document.getElementById(id);
  await whenNear(element);
  const curves = curvesOf(await states);
  await draw(element, () => ({
    data: curves.map((curve, index) => ({ ...curve, mode: "lines", line: { dash: DASHES[index] } })),
    layout: {
      xaxis: { title: { text: "r" }, range: [0, lastRadius] },
      yaxis: { title: { text: label }, rangemode: "tozero" },
    },
  }));
}

function groundStates({ r, Q }) {
  return Object.entries(Q).map(([n, profile]) => ({ name: `n = ${n}`, x: r, y: profile }));
}

function blowUp({ r, Q }) {
  return TIMES_LEFT.map((left) => ({
    name: `t = ${1 - left}`,
    x: r.map((radius) => radius * left),
    y: Q[2].map((value) => value / left),
  }));
}

show("ground-state-graph", groundStates, { label: "Q", lastRadius: 5 });
show("blow-up-graph", blowUp, { label: "|u|", lastRadius: 1.8 });
