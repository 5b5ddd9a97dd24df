// @ts-check
// What the report says of itself: title block, people, cover and revision table.

import { reporting } from "../dialogs.js";
import { card, fileButton, h, pageHead } from "../dom.js";
import { checkedForm } from "../forms/faults.js";
import { redrawn, row } from "../forms/fields.js";
import { Form } from "../forms/form.js";

/** @param {import("../project/draft.js").Draft} draft @param {Form} report */
function logoFields(draft, report) {
  return redrawn((redraw) => {
    const take = reporting("Il logo non è stato caricato", async (/** @type {File[]} */ [file]) => {
      report.at("logo").write(await draft.attach(file));
      redraw();
    });
    const upload = fileButton("Carica un logo…", { accept: ".png,.jpg,.jpeg" }, take);
    return row(report.field("logo", { span: 8 }), h("div.span-4.aside", null, upload));
  });
}

/** @type {import("../editor.js").Page} */
export function headingPage(editor, signal) {
  const project = new Form("ProjectSpec", editor.draft.root);
  const report = new Form("ReportSpec", project.at("report"));
  const page = checkedForm(
    editor,
    signal,
    pageHead("Intestazione", "I dati del cartiglio e della copertina. Sono tutti facoltativi."),
    card(
      "Documento",
      row(
        report.fields(["title", "subject", "layout"], { span: 6 }),
        report.fields(["date", "revision", "sheet"], { span: 2 }),
      ),
      row(report.field("detail", { span: 6 })),
      row(report.fields(["draft", "theory", "annex"])),
    ),
    card("Opera", row(report.fields(["client", "site", "job", "reference"], { span: 6 }))),
    card("Firme", row(report.fields(["author", "checked_by", "approved_by"])), logoFields(editor.draft, report)),
    card(
      "Tabella delle revisioni in copertina",
      report.grid("revisions", "revisione", (items) => ({ revision: String(items.length) })),
    ),
  );
  return project.mark("report", page);
}
