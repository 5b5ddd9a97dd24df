// @ts-check
// The guided import. Nothing reaches the workspace until the engineer confirms.

import { button, fill, freshId, h } from "../dom.js";
import { refusal, sentence } from "../format.js";
import { row, text } from "../forms/fields.js";
import { held } from "../place.js";
import { roster, takeOverWords } from "../project/members.js";
import { asRefusal, upload } from "../service.js";
import { Plan } from "./plan.js";
import { questions } from "./questions.js";
import { Staged } from "./staged.js";

/**
 * Resolves to what `carryOut` gives, or to null if the engineer gives up.
 * @param {File[]} files @param {any} data @param {any[]} members @param {any} opening fields of the caller's own
 * @param {(plan: Plan) => Promise<any>} carryOut
 */
function guide(files, data, members, opening, carryOut) {
  const life = new AbortController();
  const staged = files.map((file) => new Staged(file, data, life.signal));
  const plan = new Plan(data, members, staged);
  const [id, waiting, failure] = [freshId(), h("p.waiting", { role: "status" }), h("div")];
  /** @type {any} */
  let outcome = null;
  let isBusy = false;
  const update = () => {
    asked.update();
    const { missing } = plan;
    fill(waiting, missing.length > 0 && sentence(`resta da ${missing.join("; ")}.`));
    confirm.disabled = isBusy || missing.length > 0;
  };
  const asked = questions(plan, update);
  const confirm = button("Importa", carry, "primary");
  async function carry() {
    isBusy = true;
    update();
    try {
      outcome = await carryOut(plan);
      dialog.close();
    } catch (error) {
      fill(failure, refusal(asRefusal(error))).scrollIntoView();
    }
    isBusy = false;
    update();
  }
  const body = h(
    "div.dialog-body",
    { oninput: update, onchange: update, onredrawn: update },
    opening,
    staged.map(({ element }) => element),
    asked.element,
    failure,
  );
  const foot = h(
    "footer",
    null,
    confirm,
    button("Annulla", () => isBusy || dialog.close()),
    waiting,
  );
  const oncancel = (/** @type {Event} */ event) => isBusy && event.preventDefault();
  const dialog = h(
    "dialog.broad.import",
    { "aria-labelledby": id, oncancel },
    h("h2", { id }, "Importazione guidata"),
    body,
    foot,
  );
  for (const file of staged) file.addEventListener("state", update);
  document.body.append(dialog);
  dialog.showModal();
  update();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      life.abort();
      dialog.remove();
      resolve(outcome);
    });
  });
}

/** Resolves to whether the project has taken the files in. @param {import("../project/draft.js").Draft} draft @param {File[]} files */
export function importInto(draft, files) {
  const members = roster(draft).flatMap(({ list, entry }) => (list === "members" ? [entry] : []));
  return guide(files, draft.data, members, null, async (plan) => {
    const names = new Map();
    for (const staged of plan.read) names.set(staged, await draft.attach(staged.file));
    plan.data = draft.data; // a colleague may have saved meanwhile
    draft.root.write(plan.applied((staged) => names.get(staged)));
    const writtenOut = plan.files.filter((staged) => staged.entries.length > 0 && plan.isWrittenOut(staged));
    if (writtenOut.length > 0)
      draft.notify(takeOverWords({ file: writtenOut.map(({ file }) => file.name).join(", ") }));
    return true;
  });
}

/** Resolves to the new project's {id}, or to null. @param {File[]} files */
export function importAsNew(files) {
  const name = held(files[0].name.replace(/\.[^.]*$/, ""));
  const opening = h("section.card", null, row(text("Nome del progetto", name, { span: 6 })));
  return guide(files, { format: "1", code: "NTC2018" }, [], opening, (plan) => {
    const title = name.read()?.trim() || "progetto";
    const data = { format: "1", code: "NTC2018", report: { title }, ...plan.applied(({ file }) => file.name) };
    const project = new File([JSON.stringify(data)], `${title.replace(/[/\\]/g, " ")}.json`);
    return upload("page/imports", [project, ...plan.read.map(({ file }) => file)]);
  });
}
