// @ts-check
// A member's verdict, or the reason why it has none, as every part of the page shows it.

import { h } from "./dom.js";

/** The gravest first. Only a plain pass is green. @type {Record<string, {words: string, tone: string, sign: string}>} */
export const STANDINGS = {
  failed: { words: "Non verificato", tone: "bad", sign: "✕" },
  wrong: { words: "Dati da correggere", tone: "wrong", sign: "!" },
  auto: { words: "Da armare", tone: "wrong", sign: "?" },
  held: { words: "In attesa di altri dati", tone: "idle", sign: "" },
  unknown: { words: "Non calcolato", tone: "wrong", sign: "" },
  idle: { words: "Nessun confronto", tone: "idle", sign: "" },
  partial: { words: "Verificato in parte", tone: "partial", sign: "½" },
  passed: { words: "Verificato", tone: "good", sign: "✓" },
  pending: { words: "Calcolo…", tone: "idle", sign: "" },
};

/** @type {(standing: string) => HTMLElement} */
export const badge = (standing) => h(`span.badge.${STANDINGS[standing].tone}`, null, STANDINGS[standing].words);

/** @typedef {{standing: string, worst?: any, unloaded?: boolean, without_rows?: boolean}} Outcome */

/** @param {any} overview null while it is out of date @returns {(id: string) => Outcome} */
export function outcomesIn(overview) {
  if (!overview) return () => ({ standing: "pending" });
  if (overview.refused) return () => ({ standing: "unknown" });
  const known = new Map([
    ...overview.members.map((/** @type {any} */ member) => [member.id, member]),
    ...overview.auto.map((/** @type {string} */ id) => [id, { standing: "auto" }]),
    ...[...overview.wrong, ""].map((id) => [id, { standing: "wrong" }]),
  ]);
  // A project with no fault leaves out only the joints that its code does not check.
  return (id) => known.get(id) ?? { standing: overview.whole ? "idle" : "held" };
}

/** From the service's answer on one member. @param {any} answer @returns {Outcome} */
export function outcomeOf({ member, wrong, auto, problems, refused }) {
  if (refused) return { standing: "unknown" };
  return member ?? { standing: wrong ? "wrong" : auto ? "auto" : problems.length ? "wrong" : "held" };
}
