// What `verify` says of a document.

import { dropZone, fileButton, fill, h, pageHead } from "../dom.js";
import { refusal, sentence } from "../format.js";
import { choices, upload } from "../service.js";

const STATUSES = {
  ok: ["good", "Confermato"],
  failed: ["bad", "Non superato"],
  unconfirmed: ["wrong", "Non accertato"],
  note: ["idle", "Nota"],
};

function findingRow({ title, status, message, details }) {
  const [look, label] = STATUSES[status];
  const more =
    details.length > 0 &&
    h(
      "ul",
      null,
      details.map((detail) => h("li", null, detail)),
    );
  return h(
    "li",
    null,
    h("strong", null, sentence(title)),
    h("div", null, h("p", null, sentence(message)), more),
    h(`span.badge.${look}`, null, label),
  );
}

function findings(name, { passed, summary, fingerprint, caveats, findings: list }) {
  const look = !passed ? "bad" : caveats.length > 0 ? "warn" : "good";
  return [
    h("div.section-head", null, h("h2", null, name)),
    h(`p.notice.${look}`, null, sentence(summary)),
    h("ul.card.flush.findings", null, list.map(findingRow)),
    fingerprint && h("p.muted", null, "Impronta SHA-256 dei dati: ", h("code", null, fingerprint)),
  ];
}

export function verifyPage() {
  const outcome = h("div", { "aria-live": "polite" });
  let latest = null;
  async function take(files) {
    latest = files;
    const document = files.find(({ name }) => /\.(pdf|p7m|tsd|m7m)$/i.test(name));
    fill(
      outcome,
      h("div.job", null, h("span", null, "Ricalcolo del documento…"), h("progress", { "aria-label": "Avanzamento" })),
    );
    try {
      const answer = await upload("api/verify", files);
      if (latest === files) fill(outcome, findings(document.name, answer));
    } catch (error) {
      if (latest === files) fill(outcome, refusal(error));
    }
  }
  const words = `Trascinare qui un PDF, un .p7m, un .tsd o un .m7m, fino a ${choices.most_megabytes} MB. A un PDF/A-1 va unito il suo file di dati.`;
  return [
    pageHead(
      "Verifica un documento",
      "La relazione viene ricalcolata dai dati che contiene; si controllano i risultati, le pagine e le firme.",
    ),
    dropZone(
      take,
      fileButton("Scegli un documento…", { accept: ".pdf,.p7m,.tsd,.m7m,.zip", multiple: true }, take, "primary"),
      h("p.muted", null, words),
    ),
    outcome,
    h(
      "p.colophon",
      null,
      "La firma si appone sul proprio computer, con il programma del certificatore: le chiavi private non passano mai da questo servizio.",
    ),
  ];
}
