// @ts-check
// Issues a revision. The work goes on, and is found again, whatever page one visits and across a reload.

import { ask } from "../dialogs.js";
import { button, card, fill, h } from "../dom.js";
import { bullets, refusal, shortfall } from "../format.js";
import { pageOf } from "../forms/faults.js";
import { row, text } from "../forms/fields.js";
import { followJob } from "../job.js";
import { reportForm } from "../pages/report.js";
import { held, remembered } from "../place.js";
import { asRefusal, call, choices, Refusal, refused } from "../service.js";
import { shortcomings } from "../summary/standing_words.js";

/** @typedef {import("../project/draft.js").Draft} Draft */

/** The latest issue of each project. @type {Map<string, {status: HTMLElement, ended: Promise<void>, isRunning: boolean}>} */
const issues = new Map();

/** The project's own number while it is free, and otherwise the one after the last. @param {string | undefined} own @param {string[]} used */
function nextNumber(own, used) {
  let number = own ?? (used.length ? used[used.length - 1] : "0");
  if (used.includes(number)) number = used[used.length - 1];
  while (used.includes(number)) {
    const [, stem, digits] = number.match(/^(.*?)(\d{0,9})$/) ?? [];
    if (digits) number = stem + String(Number(digits) + 1).padStart(digits.length, "0");
    else number = /^[A-Ya-y]$/.test(number) ? String.fromCharCode(number.charCodeAt(0) + 1) : `${number}1`;
  }
  return number;
}

/** @param {Draft} draft @param {string} revision @param {Promise<{id: string}>} starting */
function follow(draft, revision, starting) {
  const [status, running] = [h("div"), remembered(`issuing:${draft.id}`)];
  const run = async () => {
    try {
      const started = starting.then((job) => {
        running.write(JSON.stringify({ id: job.id, revision }));
        return job;
      });
      const job = await followJob(status, started);
      const { words, tone } = job ? shortfall(job) : { words: "", tone: "" };
      const outcome = job ? `La revisione ${revision} è nel registro${words}.` : "Emissione interrotta.";
      if (job) remembered(`reason:${draft.id}`).write(undefined);
      fill(status, h(`p.notice.${tone}`, { role: "status" }, outcome));
    } catch (error) {
      const cause = asRefusal(error);
      // A page that is being reloaded loses the service too, and must find the job again.
      if (cause.status === 0) return void fill(status, refusal(cause));
      fill(
        status,
        refusal(cause, (problem) => (problem.keys.length ? pageOf(draft, problem) : null)),
      );
    } finally {
      issue.isRunning = false;
    }
    running.write(undefined);
  };
  const issue = { status, isRunning: true, ended: Promise.resolve() };
  issue.ended = run();
  issues.set(draft.id, issue);
  return issue;
}

/** @param {Draft} draft @param {string} revision */
async function isConfirmed(draft, revision) {
  const overview = await draft.send("overview");
  if (overview.problems.length) throw new Refusal(422, overview.problems);
  if (!overview.whole) throw refused(422, "alcuni elementi sono ancora da armare; si veda il riepilogo");
  const faults = shortcomings(overview).map(({ words }) => words);
  const body = [
    faults.length > 0 && h("div.notice.warn", { role: "alert" }, bullets(faults)),
    h("p", null, "Il PDF entra nel registro, dal quale non si può più togliere."),
  ];
  const answer = faults.length ? ["Emetti comunque", "yes", "danger"] : ["Emetti", "yes", "primary"];
  return Boolean(await ask(`Emettere la revisione ${revision}?`, body, [answer]));
}

/** @param {Draft} draft @param {string[]} used the numbers in the register @param {() => void} ended */
export function issueCard(draft, used, ended) {
  const report = draft.root.at("report");
  const number = held(nextNumber(report.at("revision").read(), used));
  const [declared, reason] = [remembered("issued-by"), remembered(`reason:${draft.id}`)];
  if (declared.read() === undefined) declared.write(report.at("author").read());
  const [form, status] = [reportForm(), h("div")];
  /** @param {ReturnType<typeof follow> | undefined} issue */
  const watch = (issue) => {
    fill(status, issue?.status);
    start.disabled = Boolean(issue?.isRunning);
    if (issue?.isRunning) issue.ended.then(ended);
  };
  async function issue() {
    const [revision, by] = [(number.read() ?? "").trim(), choices.person || declared.read()];
    start.disabled = true;
    try {
      const { person } = await call("GET", "page/choices");
      if (person !== choices.person) {
        choices.person = person;
        draft.notify("Nel frattempo si è entrati con un altro codice: controllare «Emessa da» e riprovare.");
        return ended();
      }
      if (!by) throw refused(422, "indicare chi emette la revisione");
      if (!revision || used.includes(revision))
        throw refused(
          422,
          `indicare un numero di revisione non ancora emesso, ad esempio ${nextNumber(undefined, used)}`,
        );
      const edits = draft.edits;
      if (!(await isConfirmed(draft, revision))) return watch(undefined);
      if (edits !== draft.edits) throw refused(409, "nel frattempo il progetto è cambiato; controllarlo e riprovare");
      if (revision !== (report.at("revision").read() ?? "0")) report.at("revision").write(revision);
      const starting = draft.saver.flush().then((isSaved) => {
        if (!isSaved) throw refused(409, "il progetto non è salvato, e nulla è stato emesso");
        return call("POST", draft.path("revisions"), {
          version: draft.saver.version,
          by,
          reason: reason.read() ?? "",
          ...form.chosen(),
        });
      });
      watch(follow(draft, revision, starting));
    } catch (error) {
      watch(undefined);
      fill(
        status,
        refusal(asRefusal(error), (problem) => pageOf(draft, problem)),
      );
    }
  }
  const start = button("Emetti la revisione", issue, "primary");
  const left = JSON.parse(remembered(`issuing:${draft.id}`).read() ?? "null");
  watch(issues.get(draft.id) ?? (left ? follow(draft, left.revision, Promise.resolve(left)) : undefined));
  const who = text("Emessa da", choices.person ? held(choices.person) : declared, {
    hint: choices.person
      ? "Identificato dal codice personale"
      : "Nome solo dichiarato: nessun codice personale lo conferma",
  });
  for (const input of who.querySelectorAll("input")) input.readOnly = Boolean(choices.person);
  const fields = row(
    text("Numero", number, { span: 2 }),
    who,
    text("Motivo", reason, { example: used.length ? "Variante" : "Prima emissione", span: 6 }),
  );
  fields.classList.add("own-undo");
  return card("Nuova revisione", fields, row(form.fields, h("div.span-4.aside", null, start)), status);
}
