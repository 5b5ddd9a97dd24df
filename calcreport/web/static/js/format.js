// @ts-check
// Italian wording for what the page itself has to say. Results arrive from the service already as text.

import { h } from "./dom.js";

/** @typedef {import("./service.js").Problem} Problem */
/** @typedef {(problem: Problem) => string | null} Linking */

/** @type {(value: number) => string} */
export const number = (value) =>
  value.toLocaleString("it-IT", { useGrouping: false, maximumFractionDigits: 2 }).replace("-", "−");

/** @type {(count: number, one: string, many: string) => string} */
export const counted = (count, one, many) => `${count.toLocaleString("it-IT")} ${count === 1 ? one : many}`;

/** @type {(names: string[], most?: number) => string} */
export const some = (names, most = 12) => names.slice(0, most).join(", ") + (names.length > most ? ", …" : "");

/** @type {(time: string | number) => string} */
export const moment = (time) => new Date(time).toLocaleString("it-IT", { dateStyle: "medium", timeStyle: "short" });

/** A message of the service: a capital first, and its examples set as code. @param {string} message */
export function sentence(message) {
  const parts = message.replace(/^(?!calcreport)[a-zè]/, (letter) => letter.toUpperCase()).split("`");
  return parts.map((part, index) => (index % 2 ? h("code", null, part) : part));
}

/** @type {(passed: boolean | null) => string} */
export const tone = (passed) => (passed === false ? "bad" : passed ? "good" : "idle");

/** What follows "the report is ready", and its tone. @param {{passed: boolean, passed_in_part: boolean}} job */
export function shortfall({ passed, passed_in_part: inPart }) {
  if (!passed) return { words: ", ma alcune verifiche non sono soddisfatte", tone: "bad" };
  return inPart
    ? { words: ", ma alcuni elementi sono verificati solo in parte", tone: "warn" }
    : { words: "", tone: "good" };
}

/** @param {Problem[]} problems @param {Linking} link */
export function problemList(problems, link = () => null) {
  const items = problems.map((problem) => {
    const href = link(problem);
    const place = problem.location && h(href ? "a.place" : "span.place", { href }, problem.location);
    return h("li", null, sentence(problem.message), place);
  });
  return h("ul.problems", null, items);
}

/** @type {(refusal: {problems: Problem[]}, link?: Linking) => HTMLElement} */
export const refusal = ({ problems }, link) =>
  h("div.notice.bad", { role: "alert" }, problemList(problems.slice(0, 50), link));

/** @type {(items: any[]) => HTMLElement} */
export const bullets = (items) =>
  h(
    "ul",
    null,
    items.map((item) => h("li", null, item)),
  );
