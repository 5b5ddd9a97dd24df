// Italian wording for what the page itself has to say. Results arrive from the service already as text.

import { h } from "./dom.js";

export const number = (value) =>
  value.toLocaleString("it-IT", { useGrouping: false, maximumFractionDigits: 2 }).replace("-", "−");

export const counted = (count, one, many) => `${count.toLocaleString("it-IT")} ${count === 1 ? one : many}`;

export const moment = (time) => new Date(time).toLocaleString("it-IT", { dateStyle: "medium", timeStyle: "short" });

/** A message of the service: a capital first, and its `keys` set as code. */
export function sentence(message) {
  const parts = message.replace(/^(?!calcreport)[a-zè]/, (letter) => letter.toUpperCase()).split("`");
  return parts.map((part, index) => (index % 2 ? h("code", null, part) : part));
}

/** `inPart` is a member that lacks a check that matters: it is never shown green. */
export const tone = (passed, inPart) => (passed === false ? "bad" : passed && !inPart ? "good" : "idle");

export function verdict(passed, inPart) {
  const words = { good: "Verificato", bad: "Non verificato", idle: inPart ? "Verificato in parte" : "Nessun confronto" };
  return h(`span.badge.${tone(passed, inPart)}`, null, words[tone(passed, inPart)]);
}

/** What follows "the report is ready", unless every member is plainly verified. */
export function shortfall(passed, inPart) {
  if (!passed) return ", ma alcune verifiche non sono soddisfatte";
  return inPart ? ", ma alcuni elementi sono verificati solo in parte" : "";
}

export function problemList(problems, link = () => null) {
  const items = problems.map((problem) => {
    const href = link(problem);
    const place = problem.location && h(href ? "a.place" : "span.place", { href }, problem.location);
    return h("li", null, sentence(problem.message), place);
  });
  return h("ul.problems", null, items);
}

export const refusal = (error, link) =>
  h("div.notice.bad", { role: "alert" }, problemList(error.problems ?? [error], link));

export const DETAILS = {
  compact: "Compatto: esempi svolti e schede",
  governing: "Per esteso le azioni più gravose",
  all: "Per esteso tutte le azioni",
  summary: "Solo dati ed esiti",
};
