// @ts-check
// Forces and members from Excel or an analysis program: bringing a table in, and what became of its rows.

import { reporting } from "../dialogs.js";
import { button, dropZone, fileButton, fill, h, pageHead } from "../dom.js";
import { sentence } from "../format.js";
import { textArea } from "../forms/controls.js";
import { checkedForm } from "../forms/faults.js";
import { field } from "../forms/fields.js";
import { Form } from "../forms/form.js";
import { importInto } from "../importing/dialog.js";
import { asList, remembered } from "../place.js";
import { namesASheet } from "../project/draft.js";
import { listOf } from "../project/members.js";
import { choices } from "../service.js";
import { sheetCard, tableCard } from "../table/card.js";
import { ACCEPTED } from "../table/upload.js";

const EXAMPLE = "Elemento\tCombinazione\tStato\tM [kNm]\tV [kN]\nT1\tSLU 1\tSLU\t120,5\t90";

/** @param {import("../editor.js").Editor} editor */
function intake(editor) {
  const pasted = remembered(`pasted:${editor.draft.id}`);
  const take = reporting("Nulla è stato importato", async (/** @type {File[]} */ files, taken = () => {}) => {
    if (!(await importInto(editor.draft, files))) return;
    taken();
    editor.go("riepilogo");
  });
  const area = Object.assign(textArea(pasted, { rows: 4, wrap: "off", placeholder: EXAMPLE }), { className: "paste" });
  const takePasted = () =>
    area.value.trim()
      ? take([new File([area.value], "righe incollate.tsv")], () => pasted.write(undefined))
      : area.focus();
  const words = `Sollecitazioni, elementi e connettività: Excel, CSV o testo, anche come li esportano SAP2000, ETABS, Midas e Robot; fino a ${choices.most_megabytes} MB.`;
  return [
    dropZone(take, fileButton("Importa tabelle…", { ...ACCEPTED, multiple: true }, take), h("p.muted", null, words)),
    h(
      "section.card",
      null,
      field("Oppure incollare le righe da Excel, con le intestazioni e le unità", pasted, area, { span: 12 }),
      button("Leggi le righe", takePasted),
    ),
  ];
}

/** @type {import("../editor.js").Page} */
export function tablesPage(editor, signal) {
  const project = new Form("ProjectSpec", editor.draft.root);
  const [tables, members, summary] = [project.at("tables"), listOf(editor.draft, "members"), h("div")];
  editor.watch(signal, (overview) => {
    /** @type {string[]} */
    const told = overview?.tables ?? [];
    const lines = told.map((line) =>
      h(line.startsWith(" ") ? "p.detail" : "p", null, line.startsWith(" ") ? sentence(line) : line),
    );
    fill(summary, lines.length > 0 && h("section.card.uses", null, h("h2", null, "Uso delle righe"), lines));
  });
  const cards = [
    asList(members.read()).map((item, index) => namesASheet(item) && sheetCard(editor, members, index)),
    asList(tables.read()).map((_, index) => tableCard(editor, signal, tables, index)),
  ];
  const head = pageHead(
    "Tabelle",
    "Ogni riga va all’elemento che porta il suo nome, o che la richiama nella propria scheda.",
  );
  return project.mark("tables", checkedForm(editor, signal, head, intake(editor), cards, summary));
}
