// @ts-check
// The page of a member, a punching entry or a joint: its forms beside its results.

import { button, h, pageHead } from "../dom.js";
import { showFaults } from "../forms/faults.js";
import { livePanel } from "../live/panel.js";
import { duplicate, idOf, remove } from "../project/members.js";

/** @typedef {import("../editor.js").Editor} Editor */
/** @typedef {import("../place.js").Place} Place */

/** @param {Editor} editor @param {AbortSignal} signal @param {Place} entry @param {string} noun @param {string} page @param {any} [first] a button of its own */
export function entryHead(editor, signal, entry, noun, page, first) {
  const { draft } = editor;
  const title = () => `${noun} ${idOf(entry.read())}`;
  const erase = () => {
    const words = `${title()} è stato eliminato; «Annulla» lo ripristina.`;
    editor.go(remove(draft, entry));
    draft.notify(words);
  };
  const head = pageHead(
    title(),
    "",
    first,
    button("Duplica", () => editor.go(duplicate(draft, entry, page))),
    button("Elimina", erase),
  );
  draft.addEventListener("change", () => head.querySelector("h1").replaceChildren(title()), { signal });
  return head;
}

/**
 * @param {Editor} editor
 * @param {AbortSignal} signal
 * @param {{entry: Place, rows?: () => object, show?: (member: any, isComing: boolean) => void}} subject
 * @param {HTMLElement} head
 * @param {any[]} cards
 */
export function beside({ draft }, signal, { entry, rows = () => ({}), show = () => {} }, head, ...cards) {
  const banner = h("div");
  const form = h("div.column", null, head, banner, cards);
  const id = () => idOf(entry.read());
  /** The keys of a sheet's row start at the member. @param {import("../service.js").Problem} problem */
  const placed = (problem) =>
    problem.member === id() && /, riga \d/.test(problem.location) && problem.keys[0] !== "tables"
      ? { ...problem, keys: [...entry.keys, ...problem.keys] }
      : problem;
  const { panel, askAgain } = livePanel(
    draft,
    signal,
    () => ({ member: id(), ...rows() }),
    (answer) => {
      if (answer) showFaults(draft, form, banner, answer.problems.map(placed));
      show(answer?.member ?? null, !answer);
    },
  );
  form.addEventListener("morerows", askAgain);
  return h("div.split", null, h("div.form-side", null, form), panel);
}
