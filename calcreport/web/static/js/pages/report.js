// Builds the PDF of the draft and shows it. It lives as long as the editor, so one may go on working meanwhile.

import { button, fill, h, pageHead } from "../dom.js";
import { DETAILS, refusal, shortfall } from "../format.js";
import { pageOf } from "../forms/faults.js";
import { choice, row } from "../forms/fields.js";
import { runJob, saveFile } from "../job.js";
import { remembered } from "../place.js";

const AUTO = "Se il progetto non lo indica, oltre cinque elementi la relazione è compatta";
const FORMATS = { "3u": "PDF/A-3, con i dati incorporati", "1b": "PDF/A-1, con i dati a parte" };

/** The fields that choose a report's form, and what they stand at. */
export function reportForm() {
  const [detail, pdfa] = [remembered("detail"), remembered("pdfa")];
  return {
    fields: [
      choice("Dettaglio", detail, { auto: "Secondo il progetto", ...DETAILS }, { standard: "auto", hint: AUTO }),
      choice("Formato", pdfa, FORMATS, { standard: "3u" }),
    ],
    chosen: () => ({ detail: detail.read() ?? "auto", pdfa: pdfa.read() }),
  };
}

export class ReportPage {
  #status = h("div");
  #preview = h("div.preview", null, h("p.empty", null, "L’anteprima compare qui."));
  #building = false;
  #address = "";
  #edits = null;

  constructor(draft, signal) {
    this.draft = draft;
    draft.addEventListener("change", () => this.#warnIfOutdated(), { signal });
    signal.addEventListener("abort", () => URL.revokeObjectURL(this.#address));
  }

  get element() {
    const start = h(
      "div.span-4.aside",
      null,
      button("Componi la relazione", () => this.build()),
    );
    return h(
      "div.column.tall",
      null,
      pageHead("Relazione PDF"),
      h("div.card", null, row(reportForm().fields, start)),
      this.#status,
      this.#preview,
    );
  }

  async build() {
    if (this.#building) return;
    const { draft } = this;
    const edits = draft.edits;
    this.#building = true;
    this.#edits = null;
    URL.revokeObjectURL(this.#address);
    fill(this.#preview);
    try {
      const made = await runJob(this.#status, draft.path("report"), { ...draft.body, ...reportForm().chosen() });
      if (made) this.#show(made, edits);
      else fill(this.#status, h("p.notice", { role: "status" }, "Composizione interrotta."));
    } catch (error) {
      fill(
        this.#status,
        refusal(error, (problem) => pageOf(draft, problem)),
      );
    } finally {
      this.#building = false;
    }
  }

  #show({ passed, inPart, report, record }, edits) {
    const words = h(
      "span",
      null,
      `La relazione è pronta${shortfall(passed, inPart)}.`,
    );
    const buttons = h(
      "div.actions",
      null,
      record && button("Scarica i dati di calcolo", () => saveFile(record)),
      button("Scarica il PDF", () => saveFile(report), "primary"),
    );
    fill(this.#status, h(`div.notice.spread.${!passed ? "bad" : inPart ? "warn" : ""}`, { role: "status" }, words, buttons));
    this.#address = URL.createObjectURL(report);
    fill(
      this.#preview,
      h("iframe", { title: "Anteprima della relazione", src: `${this.#address}#navpanes=0&zoom=90` }),
    );
    this.#edits = edits;
    this.#warnIfOutdated();
  }

  #warnIfOutdated() {
    if (this.#edits === null || this.#edits === this.draft.edits) return;
    this.#edits = null;
    this.#status.prepend(
      h("p.notice.warn", null, "Il progetto è cambiato dopo la composizione: questo PDF non è aggiornato."),
    );
  }
}
