// The graphs of one member of a family, and the controls for their ranges and for time.

import { draw, whenNear } from "../plot.js";
import { describePhase, describePlane, describeProfile, describeSpaceTime } from "./describe.js";
import { phaseFigure, planeFigure, profileFigure, spaceTimeFigure } from "./figures.js";
import { isDefined } from "./member.js";
import { exactly } from "./numbers.js";
import { fittedView } from "./ranges.js";
import { profile, spaceTime, tellingQuantity } from "./sampling.js";
import { onNumber } from "./sliders.js";

const PLAY_SECONDS = 10;
const TIME_STEPS = 240;
const GRID_DELAY_MS = 150;
const FEW_POINTS = 25;
const MAX_RANGE = 1e12;

const nextFrame = () => new Promise(requestAnimationFrame);

export class Graphs {
  view = {};
  #family;
  #section;
  #hooks;
  #shown; // { u, name, timeUnit }
  #grid;
  #gridTimer;
  #near;
  #playing = null;

  /** `hooks.onView()` hears that the view has changed, and `hooks.onProblem(message)` of a bad range. */
  constructor(family, section, hooks) {
    this.#family = family;
    this.#section = section;
    this.#hooks = hooks;
    this.#near = whenNear(section);
    for (const control of this.#controls()) this.#listen(control);
    section.querySelector("[data-action=fit]").addEventListener("click", () => {
      this.show(this.#shown, this.#scales);
      hooks.onView();
    });
    this.#playButton?.addEventListener("click", () => (this.#playing ? this.#pause() : this.#play()));
  }

  /** With `wishes`, or if little of the domain is in sight, the ranges are fitted afresh. */
  show(shown, wishes) {
    this.#shown = shown;
    if (!wishes && this.profile().grid.filter(isDefined).length < FEW_POINTS) wishes = this.#scales;
    if (wishes) {
      const fitted = { quantity: this.view.quantity, ...fittedView(shown.u, shown.timeUnit) };
      const problem = rangeProblem({ ...fitted, ...wishes });
      if (problem) this.#hooks.onProblem(`The link's ranges were left out: ${problem}.`);
      this.view = problem ? fitted : { ...fitted, ...wishes };
    }
    if (this.#family.timed) this.view.quantity ??= tellingQuantity(shown.u, this.view);
    this.#drawAll();
  }

  profile() {
    return profile(this.#shown.u, this.view);
  }

  get #scales() {
    return { logR: this.view.logR, logU: this.view.logU };
  }

  get #playButton() {
    return this.#section.querySelector("[data-action=play]");
  }

  #controls() {
    return this.#section.querySelectorAll("[data-view]");
  }

  #listen(control) {
    const key = control.dataset.view;
    const use = (value) => {
      const problem = rangeProblem({ ...this.view, [key]: value });
      if (problem) throw new Error(problem);
      this.view[key] = value;
      if (key === "t") {
        this.#pause();
        this.#drawMoment();
      } else this.#drawAll();
      this.#hooks.onView();
    };
    if (control.type === "text") onNumber(control, control.dataset.name, this.#hooks.onProblem, use);
    else if (control.type === "checkbox") control.addEventListener("change", () => use(control.checked));
    else if (control.type === "range") control.addEventListener("input", () => use(control.valueAsNumber));
    else control.addEventListener("change", () => use(control.value));
  }

  #showControls() {
    const { tMin, tMax } = this.view;
    for (const control of this.#controls()) {
      const value = this.view[control.dataset.view];
      if (control.type === "range") {
        Object.assign(control, {
          min: tMin,
          max: tMax,
          step: Number(((tMax - tMin) / TIME_STEPS).toPrecision(12)),
        });
      }
      if (control.type === "checkbox") control.checked = value;
      else control.value = control.type === "text" ? exactly(value) : value;
      control.removeAttribute("aria-invalid");
    }
  }

  #drawAll() {
    this.#drawMoment();
    if (!this.#family.timed) return;
    // The grid is slow to compute for special functions, so it waits until a slider rests.
    clearTimeout(this.#gridTimer);
    this.#gridTimer = setTimeout(() => {
      const { u, name } = this.#shown;
      const { view } = this;
      this.#grid = spaceTime(u, view);
      const figure = spaceTimeFigure(this.#grid, view, name, view.quantity);
      this.#put("space-time", figure, describeSpaceTime(this.#grid, view, name, view.quantity));
    }, GRID_DELAY_MS);
  }

  #drawMoment() {
    this.#showControls();
    const { name } = this.#shown;
    const { polar, timed } = this.#family;
    const view = { ...this.view };
    const now = this.profile();
    const ceiling = this.#playing && this.#grid?.ceiling;
    return Promise.all([
      this.#put("profile", profileFigure(now, view, name, ceiling), describeProfile(now, view, name, timed)),
      this.#put("phase", phaseFigure(now, view, name, polar), describePhase(now, polar)),
      this.#put("disc", planeFigure(now, view, name, ceiling), describePlane(now, view, name)),
    ]);
  }

  async #put(kind, figure, description) {
    const graph = this.#section.querySelector(`[data-graph=${kind}]`);
    graph.closest("figure").querySelector("figcaption").textContent = description.replaceAll(
      " = ",
      "\u00a0=\u00a0",
    );
    await this.#near;
    await draw(graph, figure).catch((error) =>
      this.#hooks.onProblem(`No graph was drawn: ${error.message}.`),
    );
  }

  async #play() {
    const run = (this.#playing = Symbol("this run"));
    this.#playButton.textContent = "Pause";
    let before = await nextFrame();
    while (true) {
      const now = await nextFrame();
      if (this.#playing !== run) return;
      const { t, tMin, tMax } = this.view;
      const later = t + ((tMax - tMin) * Math.min(now - before, 200)) / (1000 * PLAY_SECONDS);
      this.view.t = later > tMax || later < tMin ? tMin : Number(later.toPrecision(5));
      before = now;
      await this.#drawMoment();
    }
  }

  #pause() {
    if (!this.#playing) return;
    this.#playing = null;
    this.#playButton.textContent = "Play";
    this.#drawMoment();
    this.#hooks.onView();
  }
}

function rangeProblem({ rMax, tMin, tMax }) {
  if (!(rMax > 1 / MAX_RANGE && rMax < MAX_RANGE)) return "the greatest r must lie between 1e-12 and 1e12";
  return tMin < tMax ? "" : "the first time must come before the last";
}
