// @ts-check
// What differs between two revisions, or between one and the project as it stands.

import { button, card, fill, h } from "../dom.js";
import { bullets, refusal } from "../format.js";
import { choice, row } from "../forms/fields.js";
import { held } from "../place.js";
import { asRefusal } from "../service.js";

const MOST_UNFOLDED = 20;

/** The first has the verdicts. @param {{title: string, total: number, lines: string[]}[]} sections */
function differences(sections) {
  if (!sections.length) return h("p.notice", null, "Nessuna differenza nei dati e nei risultati.");
  return sections.map(({ title, total, lines }, index) => {
    const rest = total > lines.length && `… e altre ${total - lines.length} voci`;
    const listed = total ? bullets([...lines, rest].filter(Boolean)) : h("p", null, "Nessun esito è cambiato.");
    return h(
      "details.changes",
      { open: index === 0 || total <= MOST_UNFOLDED },
      h("summary", null, `${title} (${total})`),
      listed,
    );
  });
}

/** @param {import("../project/draft.js").Draft} draft @param {string[]} used the numbers in the register
 * @param {AbortSignal} signal */
export function compareCard(draft, used, signal) {
  const revisions = Object.fromEntries(used.map((revision) => [revision, `Revisione ${revision}`]));
  const [old, later] = [held(used.at(-2) ?? used[0]), held(used.length > 1 ? used.at(-1) : undefined)];
  const outcome = h("div", { "aria-live": "polite" });
  // An answer that is no longer wanted fills a holder that has left the page.
  const changed = () => fill(outcome);
  const edited = () => {
    if (outcome.firstChild && later.read() === undefined)
      fill(outcome, h("p.notice.warn", null, "Il progetto è cambiato: ripetere il confronto."));
  };
  draft.addEventListener("change", edited, { signal });
  async function compare() {
    const holder = h("div", null, h("p.empty", null, "Confronto in corso…"));
    fill(outcome, holder);
    const asking = draft.send("comparison", { old: old.read(), new: later.read() ?? null });
    fill(holder, await asking.then(differences, (error) => refusal(asRefusal(error))));
  }
  const fields = [
    choice("Da", old, revisions, { default: used[0], changed }),
    choice("A", later, revisions, { standard: "Progetto attuale", changed }),
  ];
  return card("Confronto", row(fields, h("div.span-4.aside", null, button("Confronta", compare))), outcome);
}
