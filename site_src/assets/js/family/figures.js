// The four graphs, each as a function of the theme's colours. `name` is u or ψ.

import { evenly, quantiles } from "./numbers.js";
import { radii, unwrapped } from "./sampling.js";

const PLANE_PIXELS = 161;
const BARE = { displayModeBar: false };

const italic = (text) => `<i>${text}</i>`;
const finiteOrGap = (value) => (Number.isFinite(value) ? value : null);
const axisRange = (ends, log) => (log ? ends.map(Math.log10) : ends);

function radialAxis(view) {
  const range = axisRange(radii(view, 2), view.logR);
  return { title: { text: italic("r") }, type: view.logR ? "log" : "linear", range, zeroline: false };
}

/** Grey where the solution is not defined, and a dotted line at each pole. */
function domainShapes({ pieces, poles }, view, theme) {
  const [first, last] = radii(view, 2);
  const ends = [first, ...pieces.flat(), last];
  const upright = { yref: "paper", y0: 0, y1: 1, layer: "below" };
  const outside = ends.flatMap((x0, index) =>
    index % 2 || x0 === ends[index + 1]
      ? []
      : [{ ...upright, type: "rect", x0, x1: ends[index + 1], fillcolor: theme.shade, line: { width: 0 } }],
  );
  const line = { color: theme.muted, width: 1, dash: "dot" };
  return [...outside, ...poles.map((r) => ({ ...upright, type: "line", x0: r, x1: r, line }))];
}

function curve(name, points, values, line) {
  const [x, y] = [points.map((point) => point.r), values.map(finiteOrGap)];
  return { name, x, y, line, mode: "lines", hovertemplate: "%{y:.6g}" };
}

/** `ceiling` holds the vertical axis still while time plays. */
export function profileFigure(profile, view, name, ceiling = profile.ceiling) {
  const part = (key) => profile.points.map((point) => point[key]);
  const lowest = quantiles([...part("re"), ...part("im")])(0);
  const floor = ceiling === profile.ceiling ? Math.min(0, Math.max(lowest, -ceiling)) : -ceiling;
  const margin = 0.06 * (ceiling - floor);
  const linear = { type: "linear", range: margin > 0 ? [floor - margin, ceiling + margin] : [-1, 1] };
  return (theme) => {
    const style = (index, width, dash) => ({ color: theme.series[index], width, dash });
    const data = [
      curve(`|${italic(name)}|`, profile.points, part("modulus"), style(0, 3, "solid")),
      curve(`Re ${italic(name)}`, profile.points, part("re"), style(1, 1.6, "dash")),
      curve(`Im ${italic(name)}`, profile.points, part("im"), style(2, 1.6, "dot")),
    ];
    const layout = {
      xaxis: radialAxis(view),
      yaxis: view.logU ? { type: "log", autorange: true } : linear,
      shapes: domainShapes(profile, view, theme),
      hovermode: "x unified",
      showlegend: true,
    };
    return { data: view.logU ? data.slice(0, 1) : data, layout };
  };
}

export function phases(profile, polar) {
  return polar ? profile.points.map((point) => point.phase) : unwrapped(profile.points);
}

export function phaseFigure(profile, view, name, polar) {
  const values = phases(profile, polar);
  const phase = quantiles(values);
  const spread = phase(0.95) - phase(0.05);
  const [low, high] = [Math.max(phase(0), phase(0.05) - spread), Math.min(phase(1), phase(0.95) + spread)];
  const margin = 0.06 * (high - low) > 1e-6 ? 0.06 * (high - low) : 1;
  return (theme) => ({
    data: [curve("phase", profile.points, values, { color: theme.series[3], width: 2 })],
    layout: {
      xaxis: radialAxis(view),
      yaxis: {
        title: { text: polar ? "phase Φ" : `phase of ${italic(name)}` },
        range: Number.isNaN(low) ? [-1, 1] : [low - margin, high + margin],
      },
      shapes: domainShapes(profile, view, theme),
      hovermode: "x",
      margin: { t: 12 },
    },
    config: BARE,
  });
}

function picture(x, y, z, label, scale) {
  const colorbar = { title: { text: label }, thickness: 10, outlinewidth: 0, xpad: 4, exponentformat: "power" };
  const hovertemplate = "(%{x:.3g}, %{y:.3g}): %{z:.5g}<extra></extra>";
  return { type: "heatmap", x, y, z, colorbar, hovertemplate, hoverongaps: false, zsmooth: "best", ...scale };
}

const modulusScale = (ceiling) => ({ colorscale: "Viridis", zmin: 0, zmax: ceiling || 1 });

export function planeFigure(profile, view, name, ceiling = profile.ceiling) {
  const { points } = profile;
  const modulusAt = (r) => {
    if (r > view.rMax) return null;
    let [low, high] = [0, points.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      [low, high] = points[middle].r < r ? [middle, high] : [low, middle];
    }
    return finiteOrGap(points[high].modulus);
  };
  const side = evenly(-view.rMax, view.rMax, PLANE_PIXELS);
  const z = side.map((y) => side.map((x) => modulusAt(Math.hypot(x, y))));
  const range = [-view.rMax, view.rMax];
  const axis = (text) => ({ title: { text }, range, constrain: "domain", showgrid: false, zeroline: false });
  return () => ({
    data: [picture(side, side, z, `|${italic(name)}|`, modulusScale(ceiling))],
    layout: { xaxis: axis(italic("x")), yaxis: { ...axis(italic("y")), scaleanchor: "x" }, margin: { t: 12 } },
    config: BARE,
  });
}

export function spaceTimeFigure(grid, view, name, quantity) {
  const z = grid.rows.map((row) => row.map((point) => finiteOrGap(point[quantity])));
  const label = { modulus: `|${italic(name)}|`, re: `Re ${italic(name)}`, im: `Im ${italic(name)}` }[quantity];
  const signed = { colorscale: "RdBu", zmin: -grid.ceiling, zmax: grid.ceiling };
  return (theme) => ({
    data: [picture(grid.radii, grid.times, z, label, quantity === "modulus" ? modulusScale(grid.ceiling) : signed)],
    layout: {
      xaxis: { ...radialAxis(view), showgrid: false },
      yaxis: { title: { text: italic("t") }, range: [view.tMin, view.tMax], showgrid: false, zeroline: false },
      plot_bgcolor: theme.shade,
      margin: { t: 12 },
    },
    config: BARE,
  });
}
