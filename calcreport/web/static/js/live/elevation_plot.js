// @ts-check
// A beam's elevation with its bars, over the envelopes of moment and shear. The service gives m, kN and kNm.

import { svg } from "../dom.js";
import { number } from "../format.js";
import { axis } from "./axes.js";

/** Each line has, at every z, the greatest and the least value. @typedef {Record<"envelope" | "stations" | "resistance", number[][]>} Diagram */
/**
 * @typedef {object} Elevation
 * @property {number[]} window
 * @property {[number, string][]} supports
 * @property {[number, number, string, boolean][]} bars
 * @property {[number, number, string][]} stirrups
 * @property {Diagram} moment
 * @property {Diagram} shear
 */

const [WIDTH, LEFT, RIGHT] = [420, 38, 410];
const [DIAGRAM, BAR_ROW] = [84, 12];

/** @typedef {(z: number) => number} Scale */

/** Each run takes the first row in which it meets no other. @param {[number, number, ...any[]][]} runs */
function inRows(runs) {
  /** @type {number[][][]} */
  const rows = [];
  const placed = runs.map((run) => {
    const free = rows.findIndex((row) => row.every(([start, end]) => end <= run[0] || start >= run[1]));
    const row = free < 0 ? rows.push([]) - 1 : free;
    rows[row].push([run[0], run[1]]);
    return { run, row };
  });
  return { placed, count: rows.length };
}

/** @param {Elevation} elevation @param {Scale} x */
function beam({ window: [first, last], supports, bars, stirrups }, x) {
  /** @type {(run: [number, number, ...any[]]) => boolean} */
  const isInSight = ([start, end]) => end > first && start < last;
  const [upper, lower] = [true, false].map((onTop) => inRows(bars.filter((bar) => isInSight(bar) && bar[3] === onTop)));
  const top = 4 + upper.count * BAR_ROW;
  const [bottom, under] = [top + 14, top + 26];
  /** @param {[number, number, ...any[]]} run @param {number} y @param {string} look */
  const drawn = ([start, end, label], y, look) => {
    const [from, to] = [x(Math.max(start, first)), x(Math.min(end, last))];
    const fits = to - from > 3.4 * label.length;
    const line = look === "bar-run" ? `M${from} ${y}H${to}` : `M${from} ${top}V${bottom}M${to} ${top}V${bottom}`;
    return [
      svg("path", { class: look, d: line }, svg("title", null, label)),
      fits && svg("text", { class: "small", x: (from + to) / 2, y: y - 2, "text-anchor": "middle" }, label),
    ];
  };
  const marks = supports
    .filter(([z]) => z >= first && z <= last)
    .map(([z, kind]) =>
      svg("path", {
        class: "support",
        d: kind === "fixed" ? `M${x(z) - 1.5} ${top - 5}h3v24h-3z` : `M${x(z)} ${bottom}l5 8h-10z`,
      }),
    );
  const parts = [
    svg("rect", { class: "concrete", x: x(first), y: top, width: x(last) - x(first), height: bottom - top }),
    stirrups.filter(isInSight).map((run) => drawn(run, bottom - 2, "dimension")),
    upper.placed.map(({ run, row }) => drawn(run, top - 3 - row * BAR_ROW, "bar-run")),
    lower.placed.map(({ run, row }) => drawn(run, under + 8 + row * BAR_ROW, "bar-run")),
    marks,
  ];
  return { parts, end: under + lower.count * BAR_ROW + 8 };
}

/** @param {Diagram} diagram @param {string} title @param {Scale} x @param {number[]} window @param {number} top @param {boolean} downwards */
function diagram(diagram, title, x, [first, last], top, downwards) {
  const [envelope, stations, resistance] = [diagram.envelope, diagram.stations, diagram.resistance].map((line) =>
    line.filter(([z]) => z >= first - 1e-6 && z <= last + 1e-6),
  );
  const values = [...envelope, ...stations, ...resistance].flatMap(([, ...sides]) => sides);
  const y = downwards ? axis(values, top + 10, top + DIAGRAM, 4) : axis(values, top + DIAGRAM, top + 10, 4);
  /** @type {(line: number[][], side: number, clip?: (value: number) => number) => number[][]} */
  const points = (line, side, clip = (value) => value) => line.map((point) => [x(point[0]), y.at(clip(point[side]))]);
  const outline = [
    ...points(envelope, 1, (value) => Math.max(value, 0)),
    ...points(envelope, 2, (value) => Math.min(value, 0)).reverse(),
  ];
  return [
    y.ticks.map((value) => [
      svg("path", { class: value === 0 ? "axis" : "rule", d: `M${LEFT} ${y.at(value)}H${RIGHT}` }),
      svg("text", { x: LEFT - 4, y: y.at(value) + 3, "text-anchor": "end" }, number(value)),
    ]),
    envelope.length > 0 && svg("polygon", { class: "domain envelope", points: outline.join(" ") }),
    [1, 2].map((side) => [
      resistance.length > 0 && svg("polyline", { class: "resistance", points: points(resistance, side).join(" ") }),
      points(stations, side).map(([cx, cy]) => svg("circle", { class: "action", cx, cy, r: 1.6 })),
    ]),
    svg("text", { x: 2, y: top + 6 }, title),
  ];
}

/** @param {Elevation} elevation */
export function elevationPlot(elevation) {
  const [first, last] = elevation.window;
  /** @type {Scale} */
  const x = (z) => LEFT + ((z - first) / (last - first)) * (RIGHT - LEFT);
  const { parts, end } = beam(elevation, x);
  const foot = end + 2 * DIAGRAM + 20;
  const stations = [...new Set([first, last, ...elevation.supports.map(([z]) => z)])].filter(
    (z) => z >= first && z <= last,
  );
  return svg(
    "svg",
    {
      class: "drawing elevation",
      viewBox: `0 0 ${WIDTH} ${foot + 4}`,
      role: "img",
      "aria-label": "Prospetto con gli inviluppi di momento e taglio",
    },
    parts,
    diagram(elevation.moment, "M [kNm]", x, elevation.window, end, true),
    diagram(elevation.shear, "V [kN]", x, elevation.window, end + DIAGRAM + 8, false),
    stations.map((z) =>
      svg("text", { x: x(z), y: foot, "text-anchor": z === last ? "end" : "middle" }, `${number(z)} m`),
    ),
  );
}
