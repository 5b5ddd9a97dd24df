// @ts-check
// What keeps a project from being plainly verified and complete.

import { counted, some } from "../format.js";
import { described } from "../forms/form.js";

/** The gravest first. `page` is where it is put right. @param {any} overview @returns {{words: string, tone: string, page?: string[]}[]} */
export function shortcomings({ members, wrong, auto, unclaimed_rows: unclaimed, missing_texts: texts }) {
  /** @type {(test: (member: any) => boolean) => string[]} */
  const those = (test) => members.filter(test).map((/** @type {any} */ { id }) => id);
  /** @type {(ids: string[], one: string, many: string, tone?: string) => any} */
  const told = (ids, one, many, tone = "warn") =>
    ids.length > 0 && { words: `${counted(ids.length, one, many)}: ${some(ids, 8)}${ids.length > 8 ? "" : "."}`, tone };
  const lacking = texts.map((/** @type {string} */ key) => described("ReportSpec", key).text?.toLowerCase()).join(", ");
  return [
    told(
      those(({ standing }) => standing === "failed"),
      "elemento non è verificato",
      "elementi non sono verificati",
      "bad",
    ),
    told(wrong, "elemento ha dati da correggere", "elementi hanno dati da correggere"),
    told(auto, "elemento è da armare", "elementi sono da armare"),
    told(
      those(({ standing }) => standing === "partial"),
      "elemento è verificato solo in parte",
      "elementi sono verificati solo in parte",
    ),
    told(
      those(({ standing }) => standing === "idle"),
      "elemento non ha alcun confronto",
      "elementi non hanno alcun confronto",
    ),
    told(
      those((member) => member.without_rows),
      "elemento non ha righe nelle tabelle",
      "elementi non hanno righe nelle tabelle",
    ),
    unclaimed > 0 && {
      words: `Righe delle tabelle non attribuite ad alcun elemento, quindi non verificate: ${unclaimed}.`,
      tone: "warn",
      page: ["tabelle", "Tabelle"],
    },
    texts.length > 0 && {
      words: `La relazione da depositare è incompleta. Da compilare: ${lacking}.`,
      tone: "warn",
      page: ["testi", "Testi"],
    },
  ].filter(Boolean);
}
