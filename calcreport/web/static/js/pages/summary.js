// @ts-check
// Every member with its steel and its verdict, under what still keeps the project from being verified.

import { reporting } from "../dialogs.js";
import { button, fill, h, pageHead } from "../dom.js";
import { refusal } from "../format.js";
import { pageOf } from "../forms/faults.js";
import { Form } from "../forms/form.js";
import { saveFile } from "../job.js";
import { proposeForAll } from "../member/proposal.js";
import { fetchFile } from "../service.js";
import { shortcomings } from "../summary/standing_words.js";
import { SummaryTable } from "../summary/table.js";

const SATISFIED = "Le verifiche svolte sono soddisfatte; quelle non svolte sono elencate in ciascun elemento.";

/** @param {import("../project/draft.js").Draft} draft @param {any} overview */
function closingWords(draft, overview) {
  const faults = shortcomings(overview);
  const lines = faults.map(({ words, page }) =>
    h("p", null, words, " ", page && h("a", { href: draft.href(page[0]) }, page[1])),
  );
  return [
    overview.problems.length > 0 && refusal(overview, (problem) => pageOf(draft, problem)),
    faults.length > 0 && h(`div.notice.${faults[0].tone}`, null, lines),
    faults.length === 0 && overview.whole && h("p.notice.good", null, SATISFIED),
  ];
}

/** @type {import("../editor.js").Page} */
export function summaryPage(editor, signal) {
  const { draft } = editor;
  const words = h("div.closing-words");
  editor.watch(signal, (overview) => {
    // It keeps its height meanwhile, so that the table does not jump under the pointer.
    words.style.minHeight = overview ? "" : `${words.offsetHeight}px`;
    fill(words, overview ? closingWords(draft, overview) : h("p.notice", null, "Calcolo in corso…"));
  });
  const exporting = reporting("Il riepilogo non è stato esportato", async () =>
    saveFile(await fetchFile(draft.path("workbook"), draft.body)),
  );
  const head = pageHead(
    "Riepilogo",
    "",
    button("Proponi le armature", () => proposeForAll(editor)),
    button("Esporta in Excel", exporting),
  );
  const page = h("div.column.tall.wide", null, head, words, new SummaryTable(editor, signal).element);
  const project = new Form("ProjectSpec", draft.root);
  return project.mark("members", project.mark("punching", page));
}
