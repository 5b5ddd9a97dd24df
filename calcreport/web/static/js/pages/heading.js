// What the report says of itself: title block, people, cover and revision table.

import { reporting } from "../dialogs.js";
import { card, fileButton, h, pageHead } from "../dom.js";
import { DETAILS } from "../format.js";
import { flag, textInput } from "../forms/controls.js";
import { checkedForm } from "../forms/faults.js";
import { choice, group, redrawn, row, rows, text } from "../forms/fields.js";

const LAYOUTS = { sheet: "Scheda di calcolo", submission: "Relazione da depositare, con copertina e indice" };
const REVISION_COLUMNS = {
  revision: ["Rev.", "4rem"],
  date: ["Data", "7rem"],
  description: ["Descrizione", "30%"],
  author: ["Redatto"],
  checked_by: ["Verificato"],
  approved_by: ["Approvato"],
};

function logoFields(draft, logo) {
  return redrawn((redraw) => {
    const take = reporting("Il logo non è stato caricato", async ([file]) => {
      logo.write(await draft.attach(file));
      redraw();
    });
    return row(
      text("Logo dello studio", logo, { span: 8, hint: "Un’immagine PNG o JPEG" }),
      h("div.span-4.aside", null, fileButton("Carica un logo…", { accept: ".png,.jpg,.jpeg" }, take)),
    );
  });
}

export function headingPage(editor, signal) {
  const report = editor.draft.root.at("report");
  const line = (label, key, span, options) => text(label, report.at(key), { span, ...options });
  const columns = Object.entries(REVISION_COLUMNS).map(([key, [heading, width]]) => [heading, key, textInput, width]);
  return checkedForm(
    editor,
    signal,
    pageHead("Intestazione", "I dati del cartiglio e della copertina. Sono tutti facoltativi."),
    card(
      "Documento",
      row(line("Titolo", "title", 6), line("Argomento", "subject", 6)),
      row(
        choice("Impaginazione", report.at("layout"), LAYOUTS, { standard: "sheet", span: 6 }),
        line("Data", "date", 2, { example: "21/12/2026" }),
        line("Revisione", "revision", 2),
        line("Scheda", "sheet", 2, { standard: "1" }),
      ),
      row(choice("Dettaglio della relazione", report.at("detail"), DETAILS, { blank: "Non indicato", span: 6 })),
      h(
        "div.checks",
        null,
        flag("Bozza: la scritta BOZZA su ogni pagina", report.at("draft")),
        flag("Con i richiami teorici", report.at("theory")),
        flag("Con l’allegato di tutte le verifiche", report.at("annex")),
      ),
    ),
    card(
      "Opera",
      row(
        line("Committente", "client", 6),
        line("Località", "site", 6),
        line("Commessa", "job", 6),
        line("Riferimento", "reference", 6, { standard: "la norma scelta" }),
      ),
    ),
    card(
      "Firme",
      row(line("Redatto", "author", 4), line("Verificato", "checked_by", 4), line("Approvato", "approved_by", 4)),
      logoFields(editor.draft, report.at("logo")),
    ),
    card(
      "Tabella delle revisioni in copertina",
      group(
        report.at("revisions"),
        rows(report.at("revisions"), {
          noun: "revisione",
          columns,
          fresh: (items) => ({ revision: String(items.length) }),
        }),
      ),
    ),
  );
}
