// Every member with its verdict and its governing check.

import { fill, h, pageHead, table } from "../dom.js";
import { counted, refusal, verdict } from "../format.js";
import { pageOf } from "../forms/faults.js";
import { ratioBar } from "../live/ratio.js";
import { entriesOf, idOf } from "../members.js";

function closingWords(members) {
  const count = (passed) => members.filter((member) => member.passed === passed).length;
  if (count(false))
    return h(
      "p.notice.bad",
      null,
      `${counted(count(false), "elemento non è verificato", "elementi non sono verificati")}.`,
    );
  if (!count(true)) return h("p.notice", null, "Nessuna grandezza è stata confrontata con un limite.");
  const idle = count(null) ? ` Elementi senza alcun confronto: ${count(null)}.` : "";
  const inPart = members.filter((member) => member.in_part).length;
  const partial = inPart ? ` Elementi verificati solo in parte: ${inPart}.` : "";
  return h(
    idle || partial ? "p.notice.warn" : "p.notice.good",
    null,
    `Le verifiche svolte sono soddisfatte; quelle non svolte sono elencate in ciascun elemento.${partial}${idle}`,
  );
}

const TEXTS = {
  description: "descrizione dell’opera",
  analysis: "tipo di analisi svolta",
  judgement: "giudizio di accettabilità",
};

export function incompleteWords(texts) {
  return `La relazione da depositare è incompleta. Da compilare: ${texts.map((key) => TEXTS[key]).join(", ")}.`;
}

function reminders(draft, { unclaimed_rows: unclaimed, missing_texts: texts }) {
  const notice = (words, page, label) =>
    h("p.notice.warn", null, `${words} `, h("a", { href: draft.href(page) }, label));
  return [
    unclaimed > 0 &&
      notice(
        `Righe delle tabelle non attribuite ad alcun elemento, quindi non verificate: ${unclaimed}.`,
        "tabelle",
        "Tabelle",
      ),
    texts.length > 0 && notice(incompleteWords(texts), "testi", "Testi"),
  ];
}

export function overviewPage(
  editor,
  signal,
  lead = "La verifica più gravosa di ciascun elemento; i dettagli costruttivi solo se non soddisfatti.",
  ...actions
) {
  const { draft } = editor;
  const body = h("div");
  editor.watch(signal, (overview) => {
    if (!overview) return fill(body, h("p.empty", null, "Calcolo in corso…"));
    if (!overview.members)
      return fill(
        body,
        refusal(overview, (problem) => pageOf(draft, problem)),
      );
    const indices = new Map(entriesOf(draft).map((entry, index) => [idOf(entry), index]));
    const rows = overview.members.map(({ id, description, passed, in_part, unloaded, worst }) => [
      h(
        "a",
        { href: draft.href(indices.has(id) ? `elemento/${indices.get(id)}` : `da-foglio/${encodeURIComponent(id)}`) },
        id,
      ),
      description,
      worst && [worst.title, h("span.detail", null, worst.action)],
      worst && ratioBar(worst),
      [verdict(passed, in_part), unloaded && h("span.detail", null, "senza azioni allo SLU")],
    ]);
    return fill(
      body,
      closingWords(overview.members),
      reminders(draft, overview),
      h(
        "div.card.flush",
        null,
        table(["Elemento", "Descrizione", "Verifica più gravosa", "Domanda / capacità", "Esito"], rows),
      ),
    );
  });
  return h("div.column", null, pageHead("Riepilogo", lead, actions), body);
}
