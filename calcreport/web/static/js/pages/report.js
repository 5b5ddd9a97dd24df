// @ts-check
// Builds the PDF of the draft and shows it. It lives as long as the editor, so one may go on working meanwhile.

import { button, fill, h, pageHead } from "../dom.js";
import { refusal, shortfall } from "../format.js";
import { pageOf } from "../forms/faults.js";
import { choice, row } from "../forms/fields.js";
import { described } from "../forms/form.js";
import { followJob, forgetJob, saveFile } from "../job.js";
import { remembered } from "../place.js";
import { asRefusal, fetchFile } from "../service.js";
import { shortcomings } from "../summary/standing_words.js";

const AUTO = "Se il progetto non lo indica, oltre cinque elementi la relazione è compatta";
const FORMATS = { "3u": "PDF/A-3, con i dati incorporati", "1b": "PDF/A-1, con i dati a parte" };

/** The fields that choose a report's form, and what they stand at. */
export function reportForm() {
  const [detail, pdfa] = [remembered("detail"), remembered("pdfa")];
  const details = { auto: "Secondo il progetto", ...described("ReportSpec", "detail").options };
  return {
    fields: [
      choice("Dettaglio", detail, details, { default: "auto", hint: AUTO }),
      choice("Formato", pdfa, FORMATS, { default: "3u" }),
    ],
    chosen: () => ({ detail: detail.read() ?? "auto", pdfa: pdfa.read() }),
  };
}

export class ReportPage {
  #gaps = h("div");
  #status = h("div");
  #preview = h("div.preview", null, h("p.empty", null, "L’anteprima compare qui."));
  #building = false;
  #job = "";
  #address = "";
  /** @type {number | null} */
  #edits = null;

  /** @param {import("../editor.js").Editor} editor @param {AbortSignal} signal */
  constructor(editor, signal) {
    const { draft } = editor;
    this.draft = draft;
    editor.watch(signal, (overview) => {
      // The verdicts come with the report itself.
      const gaps = overview ? shortcomings(overview).filter(({ page }) => page) : [];
      fill(
        this.#gaps,
        gaps.map(({ words }) => h("p.notice.warn", null, words)),
      );
    });
    draft.addEventListener("change", () => this.#warnIfOutdated(), { signal });
    addEventListener("pagehide", () => this.#forget(), { signal });
    signal.addEventListener("abort", () => {
      this.#forget();
      URL.revokeObjectURL(this.#address);
    });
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
      this.#gaps,
      this.#status,
      this.#preview,
    );
  }

  async build() {
    if (this.#building) return;
    const { draft } = this;
    const [edits, chosen] = [draft.edits, reportForm().chosen()];
    this.#building = true;
    this.#edits = null;
    URL.revokeObjectURL(this.#address);
    fill(this.#preview);
    try {
      const starting = draft.send("report", chosen).then((job) => {
        this.#job = job.id;
        return job;
      });
      const job = await followJob(this.#status, starting);
      if (job) await this.#show(job, chosen.pdfa === "1b");
      else fill(this.#status, h("p.notice", { role: "status" }, "Composizione interrotta."));
      this.#edits = job && edits;
      this.#warnIfOutdated();
    } catch (error) {
      fill(
        this.#status,
        refusal(asRefusal(error), (problem) => pageOf(draft, problem)),
      );
    } finally {
      this.#building = false;
      this.#forget();
    }
  }

  #forget() {
    if (this.#job) forgetJob(this.#job);
    this.#job = "";
  }

  /** @param {any} job @param {boolean} hasItsRecordApart */
  async #show(job, hasItsRecordApart) {
    const report = await fetchFile(`api/jobs/${job.id}/report`);
    const record = hasItsRecordApart && (await fetchFile(`api/jobs/${job.id}/record`));
    const { words, tone } = shortfall(job);
    const buttons = h(
      "div.actions",
      null,
      record && button("Scarica i dati di calcolo", () => saveFile(record)),
      button("Scarica il PDF", () => saveFile(report), "primary"),
    );
    fill(
      this.#status,
      h(
        `div.notice.spread.${words && tone}`,
        { role: "status" },
        h("span", null, `La relazione è pronta${words}.`),
        buttons,
      ),
    );
    this.#address = URL.createObjectURL(report);
    fill(
      this.#preview,
      h("iframe", { title: "Anteprima della relazione", src: `${this.#address}#navpanes=0&zoom=90` }),
    );
  }

  #warnIfOutdated() {
    if (this.#edits === null || this.#edits === this.draft.edits) return;
    this.#edits = null;
    this.#status.prepend(
      h("p.notice.warn", null, "Il progetto è cambiato dopo la composizione: questo PDF non è aggiornato."),
    );
  }
}
