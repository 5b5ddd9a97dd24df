// @ts-check
// Puts each of the service's problems beside the field that it is about.

import { fill, freshId, h } from "../dom.js";
import { problemList, sentence } from "../format.js";
import { roster } from "../project/members.js";

/** @typedef {import("../service.js").Problem} Problem */
/** @typedef {import("../project/draft.js").Draft} Draft */

/** @type {WeakMap<Element, HTMLElement>} */
const slots = new WeakMap();
const TEXTS = ["description", "loads", "analysis", "judgement"];
const PAGES = {
  norma: ["code", "decimal", "factors", "defaults", "design"],
  sisma: ["seismic", "existing", "joints"],
  tabelle: ["tables", "members"],
};
const MOST_LISTED = 20;

export const faultSlot = () => h("div.fault", { id: freshId(), "aria-live": "polite" });

/**
 * Problems at or under `keys` are written in `slot`, unless something nearer to them claims them.
 * @param {HTMLElement} element @param {import("../place.js").Keys} keys @param {HTMLElement} slot
 */
export function claim(element, keys, slot) {
  element.dataset.keys = JSON.stringify(keys);
  element.setAttribute("aria-describedby", slot.id);
  slots.set(element, slot);
  return element;
}

/** The address of the page on which a problem is put right. @param {Draft} draft @param {Problem} problem */
export function pageOf(draft, { keys: [first, second], member, message, location }) {
  if (!location) return null;
  if (message.endsWith("«File di progetto»") || !draft.data) return draft.href("file");
  const listed = roster(draft);
  const own =
    listed.find(({ list, index, sheet }) => !sheet && list === first && index === second) ??
    (first !== "tables" && listed.find(({ id }) => member && id === member));
  if (own) return draft.href(own.page);
  if (first === "report") return draft.href(TEXTS.includes(String(second)) ? "testi" : "intestazione");
  const page = Object.entries(PAGES).find(([, keys]) => keys.includes(String(first)))?.[0];
  return draft.href(page ?? (member ? "tabelle" : "file"));
}

/** @param {Map<string | undefined, HTMLElement>} claims @param {import("../place.js").Keys} keys */
function nearest(claims, keys) {
  for (let length = keys.length; length > 0; length -= 1) {
    const element = claims.get(JSON.stringify(keys.slice(0, length)));
    if (element) return element;
  }
  return null;
}

/** @param {HTMLElement} element @param {Problem} problem */
function showBeside(element, problem) {
  if (element.matches("input, select, textarea")) element.ariaInvalid = "true";
  const isEmpty = (element instanceof HTMLInputElement || element instanceof HTMLSelectElement) && element.value === "";
  const lack = element.matches("select")
    ? "Scegliere una voce"
    : /^(manca «|'' )/.test(problem.message) && "Da compilare";
  const words = (isEmpty && lack) || sentence(problem.message);
  slots.get(element)?.append(h("p", null, words));
  for (let holder = element.parentElement; holder; holder = holder.parentElement) {
    if (holder instanceof HTMLDetailsElement) holder.open = true;
    if (holder.matches(".item-details")) holder.hidden = false;
  }
}

/**
 * Problems that no field of `form` claims are listed in `banner`, each with a link to its page.
 * @param {Draft} draft @param {HTMLElement} form @param {HTMLElement} banner @param {Problem[]} problems
 */
export function showFaults(draft, form, banner, problems) {
  const claims = new Map();
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll("[data-keys]"))) {
    claims.set(element.dataset.keys, element);
    element.removeAttribute("aria-invalid");
    slots.get(element)?.replaceChildren();
  }
  const elsewhere = problems.filter((problem) => {
    const element = nearest(claims, problem.keys);
    if (element) showBeside(element, problem);
    return !element;
  });
  const list = problemList(elsewhere.slice(0, MOST_LISTED), (problem) => pageOf(draft, problem));
  const rest = elsewhere.length > MOST_LISTED && h("p", null, `… e altri ${elsewhere.length - MOST_LISTED} errori.`);
  fill(banner, elsewhere.length > 0 && h("div.notice.bad", { role: "alert" }, list, rest));
}

/**
 * A page of forms whose problems come from the project's overview.
 * @param {import("../editor.js").Editor} editor @param {AbortSignal} signal @param {HTMLElement} head @param {any[]} cards
 */
export function checkedForm(editor, signal, head, ...cards) {
  const banner = h("div");
  const form = h("div.column", null, head, banner, cards);
  editor.watch(signal, (overview) => overview && showFaults(editor.draft, form, banner, overview.problems));
  return form;
}
