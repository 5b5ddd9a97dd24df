// @ts-check
// What the page says of the saving, and the ways out when it cannot go on.

import { ask, reporting } from "../dialogs.js";
import { button, fill, h } from "../dom.js";
import { moment, sentence } from "../format.js";
import { saveFile } from "../job.js";
import { dropBackup } from "./backups.js";

/** @typedef {import("./draft.js").Draft} Draft */

const WORDS = { saved: "Salvato", waiting: "Salvataggio…", failed: "Non salvato", conflict: "Non salvato" };
// Longer than a live tab takes to save.
const STRAY_AFTER_MS = 2500;

const settleConflict = reporting("Il progetto non è stato salvato", async (/** @type {Draft} */ draft) => {
  const text =
    "Qualcun altro ha salvato questo progetto mentre veniva modificato qui. Il suo lavoro non è stato sovrascritto.";
  const answer = await ask("Il progetto è cambiato", h("p", null, text), [
    ["Salva le mie modifiche in una copia", "copy", "primary"],
    ["Scarta le mie e apri le sue", "theirs", "danger"],
  ]);
  const copy = answer === "copy" && (await draft.send("copies"));
  if (answer) await draft.reload();
  if (copy) location.hash = location.hash.replace(draft.id, copy.id);
});

/** @type {(words: any, ...buttons: any[]) => HTMLElement} */
const warning = (words, ...buttons) =>
  h("div.notice.warn.spread", { role: "alert" }, h("span", null, words), h("div.actions", null, buttons));

/** @param {Draft} draft */
function obstacle(draft) {
  const { state, refusal } = draft.saver;
  if (state === "conflict")
    return warning(
      "Le modifiche non sono salvate: il progetto è cambiato altrove.",
      button("Scegli che cosa fare…", () => settleConflict(draft)),
    );
  const download = () =>
    saveFile(new File([draft.data ? JSON.stringify(draft.data, null, 1) : draft.source], `${draft.name}.yaml`));
  return (
    state === "failed" &&
    warning(
      ["Le modifiche non sono salvate. ", sentence(refusal?.message ?? "")],
      button("Scarica le modifiche", download),
    )
  );
}

/** The word for the top bar, and the warnings under it. @param {Draft} draft @param {AbortSignal} signal */
export function saveState(draft, signal) {
  const { saver } = draft;
  const [word, warnings] = [h("span.state", { role: "status" }), h("div")];
  let shown = "";
  /** @param {{key: string, backup: import("./backups.js").Backup}} stray */
  const offer = ({ key, backup }) => {
    const recover = async () => {
      await saver.flush();
      draft.recover(key);
    };
    const discard = () => {
      dropBackup(key);
      show();
    };
    const when = backup.time ? ` (${moment(backup.time)})` : "";
    return warning(
      `In un’altra scheda sono rimaste modifiche non salvate${when}.`,
      button("Recuperale", recover, "primary"),
      button("Scartale", discard),
    );
  };
  function show() {
    const strays = saver.strayBackups(STRAY_AFTER_MS);
    const isAlone = saver.state !== "saved" || saver.strayBackups().length === 0;
    const words = isAlone ? WORDS[saver.state] : "Modifiche in un’altra scheda";
    if (word.textContent !== words) word.textContent = words;
    word.classList.toggle("unsaved", words !== WORDS.saved && words !== WORDS.waiting);
    const isStuck = saver.state === "failed" || saver.state === "conflict";
    const now = JSON.stringify([isStuck && [saver.state, saver.refusal?.message], strays.map(({ key }) => key)]);
    if (now === shown) return;
    if (saver.state === "conflict" && !shown.includes("conflict")) settleConflict(draft);
    shown = now;
    fill(warnings, obstacle(draft), strays.map(offer));
  }
  saver.addEventListener("state", show, { signal });
  const timer = setInterval(show, 1000);
  signal.addEventListener("abort", () => clearInterval(timer));
  show();
  return { word, warnings };
}
