// @ts-check
// The register of issued revisions, with the forms that add to it and compare its entries.

import { reporting } from "../dialogs.js";
import { button, card, fill, h, pageHead, table } from "../dom.js";
import { moment, refusal, sentence } from "../format.js";
import { saveFile } from "../job.js";
import { compareCard } from "../revisions/comparison.js";
import { issueCard } from "../revisions/issuing.js";
import { asRefusal, call, fetchFile } from "../service.js";

/** @param {import("../project/draft.js").Draft} draft @param {{entries: any[], faults: string[]}} log */
function registerCard(draft, { entries, faults }) {
  /** @param {string} label @param {string} kind @param {string} revision */
  const download = (label, kind, revision) => {
    const path = draft.path(`revisions/${kind}?${new URLSearchParams({ revision })}`);
    const fetching = reporting("Il file non è disponibile", async () => saveFile(await fetchFile(path)));
    return button(label, fetching, "link", { "aria-label": `${label} della revisione ${revision}` });
  };
  const rows = entries.map((entry) => [
    h("strong", null, entry.revision),
    moment(entry.issued_at),
    [
      entry.name,
      h("span.detail", null, entry.is_identified ? "identificato dal codice personale" : "nome solo dichiarato"),
    ],
    entry.reason,
    entry.passed ? "Nessuna" : h("span.badge.bad", null, "Presenti"),
    h("code", { title: entry.fingerprint }, entry.fingerprint.slice(0, 12)),
    h("div.actions", null, download("PDF", "report", entry.revision), download("Dati", "record", entry.revision)),
  ]);
  return card(
    "Registro",
    faults.map((fault) => h("p.notice.bad", { role: "alert" }, sentence(fault))),
    entries.length
      ? table(["Rev.", "Data", "Emessa da", "Motivo", "Verifiche negative", "Impronta", "Scarica"], rows)
      : h("p.hint", null, "Nessuna revisione è stata ancora emessa."),
    entries.length > 0 && !faults.length && h("p.hint", null, "La catena delle impronte del registro è integra."),
  );
}

/** @type {import("../editor.js").Page} */
export function revisionsPage({ draft }, signal) {
  const cards = h("div");
  /** @param {{entries: any[], faults: string[]}} log */
  const drawn = (log) => {
    const used = [...new Set(log.entries.map(({ revision }) => revision))];
    return [
      issueCard(draft, used, refresh),
      registerCard(draft, log),
      used.length > 0 && compareCard(draft, used, signal),
    ];
  };
  async function refresh() {
    try {
      const log = await call("GET", draft.path("revisions"));
      if (!signal.aborted) fill(cards, drawn(log));
    } catch (error) {
      fill(cards, refusal(asRefusal(error)));
    }
  }
  refresh();
  return h(
    "div.column",
    null,
    pageHead("Revisioni", "Ogni emissione conserva chi, quando, perché e il PDF esatto."),
    cards,
  );
}
