// @ts-check
// The N-M or the Mx-My domain with the ultimate actions, those that fail in red.

import { svg } from "../dom.js";
import { number } from "../format.js";
import { axis } from "./axes.js";

/** @typedef {{kind: string, N?: number, boundary: number[][], actions: [number, number, boolean][], left_out: number}} Domain */

const [WIDTH, HEIGHT] = [200, 190];
const FRAME = { left: 34, right: 194, top: 16, bottom: 160 };

/** @param {Domain} domain */
export function domainCaption({ N, actions, left_out: leftOut }) {
  const title =
    N === undefined
      ? "Dominio N-M"
      : `Dominio Mx-My per N = ${number(Math.round(N))} kN, con le azioni riportate in proporzione`;
  const gravest = leftOut > 0 && `Le ${actions.length} azioni più gravose`;
  return [title, gravest, actions.some((action) => action[2]) && "In rosso le azioni con una verifica non soddisfatta"]
    .filter(Boolean)
    .join(". ");
}

/** @param {Domain} domain */
export function domainPlot({ kind, boundary, actions }) {
  const { left, right, top, bottom } = FRAME;
  const [xs, ys] = [0, 1].map((index) => [...boundary, ...actions].map((point) => Number(point[index])));
  const [x, y] = [axis(xs, left, right, 5), axis(ys, bottom, top, 7)];
  /** @type {(value: number, d: string) => SVGElement} */
  const rule = (value, d) => svg("path", { class: value === 0 ? "axis" : "rule", d });
  const [across, up] = kind === "N-M" ? ["N [kN]", "M [kNm]"] : ["My [kNm]", "Mx = M [kNm]"];
  return svg(
    "svg",
    { class: "drawing", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `Dominio di resistenza ${kind}` },
    x.ticks.map((value) => [
      rule(value, `M${x.at(value)} ${top}V${bottom}`),
      svg("text", { x: x.at(value), y: bottom + 12, "text-anchor": "middle" }, number(value)),
    ]),
    y.ticks.map((value) => [
      rule(value, `M${left} ${y.at(value)}H${right}`),
      svg("text", { x: left - 4, y: y.at(value) + 3, "text-anchor": "end" }, number(value)),
    ]),
    svg("polygon", { class: "domain", points: boundary.map(([a, b]) => [x.at(a), y.at(b)]).join(" ") }),
    actions.toReversed().map(([a, b, fails]) =>
      svg("circle", {
        class: fails ? "action fails" : "action",
        cx: x.at(a),
        cy: y.at(b),
        r: actions.length > 30 && !fails ? 1.6 : 3,
      }),
    ),
    svg("text", { x: 2, y: 9 }, up),
    svg("text", { x: right, y: HEIGHT - 4, "text-anchor": "end" }, across),
  );
}
