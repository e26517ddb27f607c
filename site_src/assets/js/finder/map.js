// Makes the map of the (n, p) plane answer the pointer and the arrow keys. Its dots are links without this.

import { placeText, queryString } from "./elements.js";
import { rational, toFloat, toText } from "./numbers.js";
import { valueOrNull } from "./trees.js";

// In pixels: how much nearer than it is a dot, or a place on a curve, counts as being.
const PULL = { dot: 14, curve: 7, plain: 0 };
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ROUND_VALUES = Array.from({ length: 61 }, (_, place) => place - 20)
  .filter((halves) => halves % 2 === 0 || Math.abs(halves - 3) < 8)
  .map((halves) => rational(halves, 2));

const figure = document.querySelector(".plane");
const svg = figure.querySelector("svg");
const readout = figure.querySelector(".plane-readout");
const invitation = readout.textContent;
const { axes, curves } = JSON.parse(figure.dataset.plane);

/** From 0 at the left or top edge to 1 at the other. */
function share(name, value) {
  const { centre, width, low, high } = axes[name];
  const along = (Math.asinh((toFloat(value) - centre) / width) - low) / (high - low);
  return name === "n" ? along : 1 - along;
}

const isInside = (share) => share >= 0 && share <= 1;

function target(n, p, pull, caption) {
  const exponents = { n: toText(n), p: toText(p) };
  const text = [placeText(exponents), caption].filter(Boolean).join(", ");
  return {
    x: share("n", n),
    y: share("p", p),
    pull,
    text,
    href: figure.dataset.finder + queryString(exponents),
  };
}

function onCurve(curve) {
  const pairs = ROUND_VALUES.flatMap((value) =>
    curve.p === "p"
      ? [[valueOrNull(curve.n, {}), value]]
      : [
          [value, valueOrNull(curve.p, { n: value })],
          ...curve.inverse.map((tree) => [valueOrNull(tree, { p: value }), value]),
        ],
  );
  return pairs
    .filter((pair) => !pair.includes(null))
    .map(([n, p]) => target(n, p, PULL.curve, curve.caption));
}

const dots = [...svg.querySelectorAll("a")].map((link) => {
  const [x, y] = ["cx", "cy"].map((name) => parseFloat(link.firstElementChild.getAttribute(name)) / 100);
  return {
    x,
    y,
    pull: PULL.dot,
    text: link.getAttribute("aria-label"),
    href: link.getAttribute("href"),
    link,
  };
});
const targets = [
  ...dots,
  ...curves.flatMap(onCurve),
  ...ROUND_VALUES.flatMap((n) => ROUND_VALUES.filter((p) => p.a).map((p) => target(n, p, PULL.plain))),
].filter(({ x, y }) => isInside(x) && isInside(y));

const least = (items, cost) =>
  items.reduce((best, each) => (cost(each) < cost(best) ? each : best), items[0]);

function targetOf(event) {
  const direct = dots.find((dot) => dot.link.contains(event.target));
  const { left, top, width, height } = svg.getBoundingClientRect();
  const distance = ({ x, y }) =>
    Math.hypot(left + x * width - event.clientX, top + y * height - event.clientY);
  return direct ?? least(targets, (each) => distance(each) - each.pull);
}

function move(selector, shares) {
  const shape = svg.querySelector(selector);
  const isShown = Object.values(shares).every(isInside);
  shape.setAttribute("visibility", isShown ? "visible" : "hidden");
  for (const [name, value] of isShown ? Object.entries(shares) : [])
    shape.setAttribute(name, `${100 * value}%`);
}

function point(at) {
  move(".pointed", { cx: at?.x, cy: at?.y });
  readout.textContent = at?.text ?? invitation;
}

/** Shows where a query lies: a line for each exponent given, and a ring where they cross. */
export function mark(exponents) {
  const [x, y] = ["n", "p"].map((name) => (name in exponents ? share(name, exponents[name]) : NaN));
  move("[data-cross=n]", { x1: x, x2: x });
  move("[data-cross=p]", { y1: y, y2: y });
  move(".chosen", { cx: x, cy: y });
}

svg.addEventListener("pointermove", (event) => point(targetOf(event)));
svg.addEventListener("pointerleave", () => point(null));
svg.addEventListener("focusout", () => point(null));
svg.addEventListener("click", (event) => {
  if (event.target.closest("a")) return;
  // Through a link, so that the finder's page can take it over as it does the dots.
  const link = figure.appendChild(Object.assign(document.createElement("a"), { href: targetOf(event).href }));
  link.click();
  link.remove();
});

// The dots are one stop of the Tab key, and the arrow keys move among them.
for (const dot of dots) {
  dot.link.tabIndex = dot === dots[0] ? 0 : -1;
  dot.link.addEventListener("focus", () => {
    dots.forEach((each) => (each.link.tabIndex = each === dot ? 0 : -1));
    point(dot);
  });
  dot.link.addEventListener("keydown", (event) => {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    const [right, down] = ARROWS[event.key];
    // Left and right go through every dot in the order of n; up and down go to the nearest that way.
    const ahead = dots.filter((each) => (each.y - dot.y) * down > 0);
    const next = right
      ? dots[dots.indexOf(dot) + right]
      : least(ahead, (each) => Math.hypot(2 * (each.x - dot.x), each.y - dot.y));
    next?.link.focus();
  });
}
