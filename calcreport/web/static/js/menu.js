// @ts-check
// The side menu, with each member's verdict.

import { reporting } from "./dialogs.js";
import { button, fill, h } from "./dom.js";
import { addMember, addPunching, derivedJointAddress, roster } from "./project/members.js";
import { outcomesIn, STANDINGS } from "./standing.js";

export class Menu {
  #members = h("ul.members");
  /** The address of the page on view. */
  current = "";
  /** @type {{id: string, page: string}[]} */
  #entries = [];

  /** @param {import("./editor.js").Editor} editor @param {AbortSignal} signal */
  constructor(editor, signal) {
    const { draft } = editor;
    this.editor = editor;
    /** @param {Record<string, string>} pages */
    const links = (pages) =>
      h(
        "ul",
        null,
        Object.entries(pages).map(([page, label]) => h("li", null, h("a", { href: draft.href(page) }, label))),
      );
    /** @param {typeof addMember} add */
    const adding = (add) =>
      reporting("L’elemento non è stato aggiunto", async () => {
        await draft.prepare();
        editor.go(draft.data ? add(draft) : "file");
      });
    this.element = h(
      "nav.menu",
      { "aria-label": "Progetto" },
      h("h2", null, "Progetto"),
      links({
        riepilogo: "Riepilogo",
        intestazione: "Intestazione",
        testi: "Testi",
        norma: "Norma e valori comuni",
        sisma: "Sisma ed esistente",
        tabelle: "Tabelle",
      }),
      h("h2", null, "Elementi"),
      this.#members,
      button("+ Aggiungi elemento", adding(addMember), "link"),
      button("+ Punzonamento", adding(addPunching), "link.lesser"),
      h("h2", null, "Documenti"),
      links({ relazione: "Relazione PDF", revisioni: "Revisioni", file: "File di progetto" }),
    );
    editor.watch(signal, () => this.#refresh());
  }

  /** @param {string} href */
  mark(href) {
    this.current = href;
    this.#refresh();
    this.element.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }

  /** Links are kept and only their content changes, so that the keyboard's focus stays where it is. */
  #refresh() {
    const { draft, overview, derivedJoints } = this.editor;
    if (draft.data) {
      const typed = roster(draft);
      const ids = new Set(typed.map(({ id }) => id));
      const derived = derivedJoints.filter((id) => !ids.has(id));
      this.#entries = [...typed, ...derived.map((id) => ({ id, page: derivedJointAddress(id) }))];
    }
    const [outcomeOf, items] = [outcomesIn(overview), this.#members.children];
    while (items.length > this.#entries.length) this.#members.lastChild.remove();
    for (const [index, { id, page }] of this.#entries.entries()) {
      if (!items[index]) this.#members.append(h("li", null, h("a")));
      const { sign, words, tone } = STANDINGS[outcomeOf(id).standing];
      const [link, shown] = [items[index].firstChild, JSON.stringify([id, page, sign])];
      if (link.dataset.shown === shown) continue;
      const label = words.toLowerCase();
      const mark = sign && h(`span.mark.${tone}`, { role: "img", "aria-label": label, title: label }, sign);
      fill(link, h(id ? "span.name" : "span.name.muted", null, id || "(senza nome)"), mark).href = draft.href(page);
      link.dataset.shown = shown;
    }
    for (const link of this.element.querySelectorAll("a"))
      link.ariaCurrent = link.getAttribute("href") === this.current ? "page" : null;
  }
}
