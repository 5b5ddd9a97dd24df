// Issues a revision, lists the register and compares two of its entries.

import { confirm, reporting } from "../dialogs.js";
import { button, card, fill, h, pageHead, table } from "../dom.js";
import { moment, refusal, sentence, shortfall } from "../format.js";
import { pageOf } from "../forms/faults.js";
import { choice, row, text } from "../forms/fields.js";
import { runJob, saveFile } from "../job.js";
import { Place, remembered } from "../place.js";
import { save } from "../saving.js";
import { call, fetchFile } from "../service.js";
import { incompleteWords } from "./overview.js";
import { reportForm } from "./report.js";

function issueCard(draft, issued) {
  const number = draft.root.at("report").at("revision");
  const [by, reason] = [remembered("issued-by"), remembered(`reason:${draft.id}`)];
  if (by.read() === undefined) by.write(draft.root.at("report").at("author").read());
  const form = reportForm();
  const status = h("div");
  async function issue() {
    if (!by.read()) return void fill(status, refusal({ message: "indicare chi emette la revisione" }));
    const revision = number.read() ?? "0";
    const { missing_texts: texts = [] } = await draft.send("overview").catch(() => ({}));
    const warning = texts.length > 0 ? `${incompleteWords(texts)} ` : "";
    const words = `${warning}Il progetto viene salvato e il suo PDF entra nel registro, dal quale non si può più togliere.`;
    if (!(await confirm(`Emettere la revisione ${revision}?`, words, "Emetti")) || !(await save(draft))) return;
    start.disabled = true;
    try {
      const body = { version: draft.version, by: by.read(), reason: reason.read() ?? "", ...form.chosen() };
      const made = await runJob(status, draft.path("revisions"), body);
      if (made)
        fill(
          status,
          h(
            `p.notice.${made.passed && !made.inPart ? "good" : "warn"}`,
            { role: "status" },
            `La revisione ${revision} è nel registro${shortfall(made.passed, made.inPart)}.`,
          ),
        );
    } catch (error) {
      fill(
        status,
        refusal(error, (problem) => (problem.keys.length ? pageOf(draft, problem) : null)),
      );
    }
    start.disabled = false;
    issued();
  }
  const start = button("Emetti la revisione", issue, "primary");
  return card(
    "Nuova revisione",
    row(
      text("Numero", number, { standard: "0", span: 2 }),
      text("Emessa da", by, { span: 4 }),
      text("Motivo", reason, { example: "Prima emissione", span: 6 }),
    ),
    row(form.fields, h("div.span-4.aside", null, start)),
    status,
  );
}

function registerCard(draft, { entries, faults }) {
  const fetching = (kind, revision) =>
    reporting("Il file non è disponibile", async () =>
      saveFile(await fetchFile(draft.path(`revisions/${kind}?${new URLSearchParams({ revision })}`))),
    );
  const rows = entries.map((entry) => [
    h("strong", null, entry.revision),
    moment(entry.issued_at),
    entry.issued_by,
    entry.reason,
    entry.passed ? "Nessuna" : h("span.badge.bad", null, "Presenti"),
    h("code", { title: entry.fingerprint }, entry.fingerprint.slice(0, 12)),
    h(
      "div.actions",
      null,
      [
        ["PDF", "report"],
        ["Dati", "record"],
      ].map(([label, kind]) =>
        button(label, fetching(kind, entry.revision), "link", {
          "aria-label": `${label} della revisione ${entry.revision}`,
        }),
      ),
    ),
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

function differences(sections) {
  if (!sections.length) return h("p.notice", null, "Nessuna differenza nei dati e nei risultati.");
  return sections.map(({ title, total, lines }) =>
    h(
      "details.changes",
      { open: total <= 20 },
      h("summary", null, `${title} (${total})`),
      h(
        "ul",
        null,
        lines.map((line) => h("li", null, line)),
      ),
    ),
  );
}

function compareCard(draft, entries) {
  const revisions = Object.fromEntries(entries.map(({ revision }) => [revision, `Revisione ${revision}`]));
  const pair =
    entries.length > 1 ? { old: entries.at(-2).revision, new: entries.at(-1).revision } : { old: entries[0].revision };
  const side = (name) =>
    new Place(
      [],
      () => pair[name],
      (value) => (pair[name] = value),
    );
  const outcome = h("div", { "aria-live": "polite" });
  async function compare() {
    fill(outcome, h("p.empty", null, "Confronto in corso…"));
    fill(outcome, await draft.send("comparison", { old: pair.old, new: pair.new ?? null }).then(differences, refusal));
  }
  const fields = [
    choice("Da", side("old"), revisions),
    choice("A", side("new"), revisions, { blank: "Progetto attuale" }),
  ];
  return card("Confronto", row(fields, h("div.span-4.aside", null, button("Confronta", compare))), outcome);
}

export function revisionsPage({ draft }) {
  const register = h("div");
  const list = (log) => [registerCard(draft, log), log.entries.length > 0 && compareCard(draft, log.entries)];
  const refresh = async () => fill(register, await call("GET", draft.path("revisions")).then(list, refusal));
  refresh();
  return h(
    "div.column",
    null,
    pageHead("Revisioni", "Ogni emissione conserva chi, quando, perché e il PDF esatto."),
    issueCard(draft, refresh),
    register,
  );
}
