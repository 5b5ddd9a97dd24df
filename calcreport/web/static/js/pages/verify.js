// @ts-check
// What `verify` says of a document.

import { dropZone, fileButton, fill, h, pageHead } from "../dom.js";
import { bullets, refusal, sentence } from "../format.js";
import { asRefusal, choices, upload } from "../service.js";

/** @typedef {{title: string, status: string, message: string, details: string[]}} Finding */

/** @type {Record<string, string[]>} */
const STATUSES = {
  ok: ["idle", "Confermato"],
  failed: ["bad", "Non superato"],
  unconfirmed: ["wrong", "Non accertato"],
  note: ["idle", "Nota"],
};
const FAILURES = ["members_fail", "new_check_fails"];

/** A confirmed finding is green only beside a green banner. @param {Finding} finding @param {string} banner */
function findingRow({ title, status, message, details }, banner) {
  const [look, label] = STATUSES[status];
  const words = h("div", null, h("p", null, sentence(message)), details.length > 0 && bullets(details));
  return h(
    "li",
    null,
    h("strong", null, sentence(title)),
    words,
    h(`span.badge.${status === "ok" && banner === "good" ? banner : look}`, null, label),
  );
}

/** A genuine report of a member that fails is no good news.
 * @param {string} name @param {{passed: boolean, summary: string, fingerprint: string, caveats: string[], findings: Finding[]}} answer */
function findings(name, { passed, summary, fingerprint, caveats, findings: list }) {
  const look =
    !passed || caveats.some((caveat) => FAILURES.includes(caveat)) ? "bad" : caveats.length > 0 ? "warn" : "good";
  return [
    h("div.section-head", null, h("h2", null, name)),
    h(`p.notice.${look}`, null, sentence(summary)),
    h(
      "ul.card.flush.findings",
      null,
      list.map((finding) => findingRow(finding, look)),
    ),
    fingerprint && h("p.muted", null, "Impronta SHA-256 dei dati: ", h("code", null, fingerprint)),
  ];
}

export function verifyPage() {
  const outcome = h("div", { "aria-live": "polite" });
  /** @type {File[]} */
  let latest = [];
  /** @param {File[]} files */
  async function take(files) {
    latest = files;
    const { name } = files.find((file) => /\.(pdf|p7m|tsd|m7m)$/i.test(file.name)) ?? files[0];
    fill(
      outcome,
      h("div.job", null, h("span", null, "Ricalcolo del documento…"), h("progress", { "aria-label": "Avanzamento" })),
    );
    const shown = await upload("api/verify", files).then(
      (answer) => findings(name, answer),
      (error) => refusal(asRefusal(error)),
    );
    if (latest === files) fill(outcome, shown);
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
