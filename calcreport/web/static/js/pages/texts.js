// @ts-check
// The engineer's own texts. The page never proposes their content.

import { reporting } from "../dialogs.js";
import { button, fileButton, h, pageHead } from "../dom.js";
import { textArea } from "../forms/controls.js";
import { checkedForm } from "../forms/faults.js";
import { field, group, redrawn } from "../forms/fields.js";
import { described, Form } from "../forms/form.js";

/** @param {import("../project/draft.js").Draft} draft @param {Form} report @param {string} key */
function textCard(draft, report, key) {
  const [place, title] = [report.at(key), described("ReportSpec", key).text];
  return redrawn((redraw) => {
    /** @param {string} value */
    const set = (value) => {
      place.write(value);
      redraw();
    };
    if (/^[^\n]{1,200}\.(md|txt)$/i.test(String(place.read()).trim())) {
      const bringIn = reporting("Il testo non si può leggere", async () => set(await draft.send("prose", { key })));
      const words = h("p", null, "Il testo è nel file ", h("code", null, place.read()), ". ");
      return h(
        "section.card",
        null,
        h("h2", null, title),
        group(place, words, button("Copialo nel progetto e modificalo qui", bringIn, "link")),
      );
    }
    const addImage = reporting("L’immagine non è stata caricata", async (/** @type {File[]} */ [file]) => {
      const name = await draft.attach(file);
      set(`${place.read() ?? ""}\n\n![](<${name}>)\n`.trimStart());
    });
    return h(
      "section.card.prose",
      null,
      report.mark(key, field(title, place, textArea(place, { rows: 7, spellcheck: "true" }), { span: 12 })),
      fileButton("+ Aggiungi immagine", { accept: ".png,.jpg,.jpeg" }, addImage, "link"),
    );
  });
}

/** @type {import("../editor.js").Page} */
export function textsPage(editor, signal) {
  const report = new Form("ReportSpec", editor.draft.root.at("report"));
  const lead =
    "Li scrive il progettista, per la relazione da depositare. Una riga vuota separa i paragrafi; valgono **grassetto**, *corsivo* e gli elenchi con il trattino.";
  const cards = ["description", "loads", "analysis", "judgement"].map((key) => textCard(editor.draft, report, key));
  return checkedForm(editor, signal, pageHead("Testi", lead), cards);
}
