// The side menu, with each member's verdict.

import { reporting } from "./dialogs.js";
import { button, fill, h } from "./dom.js";
import { tone } from "./format.js";
import { addMember, entriesOf, idOf } from "./members.js";

const MARKS = {
  good: ["✓", "verificato"],
  partial: ["½", "verificato in parte"],
  bad: ["✕", "non verificato"],
  wrong: ["!", "dati da correggere"],
  idle: ["", ""],
};

const markOf = ({ passed, in_part }) => (passed && in_part ? "partial" : tone(passed, in_part));

export class Menu {
  #members = h("ul.members");
  #current = "";
  #typed = [];
  #listed = [];

  constructor(editor, signal) {
    this.editor = editor;
    const links = (pages) =>
      h(
        "ul",
        null,
        Object.entries(pages).map(([page, label]) => h("li", null, h("a", { href: editor.draft.href(page) }, label))),
      );
    const add = reporting("L’elemento non è stato aggiunto", async () => {
      await editor.draft.readText();
      editor.go(editor.draft.data ? `elemento/${addMember(editor.draft)}` : "file");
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
        tabelle: "Tabelle",
      }),
      h("h2", null, "Elementi"),
      this.#members,
      button("+ Aggiungi elemento", add, "link"),
      h("h2", null, "Documenti"),
      links({ relazione: "Relazione PDF", revisioni: "Revisioni", file: "File di progetto" }),
    );
    editor.watch(signal, () => this.#refresh());
  }

  mark(href) {
    this.#current = href;
    this.#refresh();
    this.element.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }

  /** The project's entries, then the members that its spreadsheets were last known to hold. */
  #entries() {
    const { draft, overview } = this.editor;
    if (draft.data) this.#typed = entriesOf(draft);
    const own = this.#typed.map((entry, index) => ({ id: idOf(entry), file: entry.file, page: `elemento/${index}` }));
    const ids = new Set(own.map(({ id }) => id));
    if (overview?.members) this.#listed = overview.members.map(({ id }) => id).filter((id) => !ids.has(id));
    return [...own, ...this.#listed.map((id) => ({ id, page: `da-foglio/${encodeURIComponent(id)}` }))];
  }

  /** Links are kept and only their content changes, so that the keyboard's focus stays where it is. */
  #refresh() {
    const { draft, overview } = this.editor;
    const entries = this.#entries();
    const verdicts = new Map(overview?.members?.map((member) => [member.id, markOf(member)]));
    const wrong = new Set(overview?.problems.filter(({ keys }) => keys[0] === "members").map(({ keys }) => keys[1]));
    const items = this.#members.children;
    while (items.length > entries.length) this.#members.lastChild.remove();
    entries.forEach(({ id, file, page }, index) => {
      if (!items[index]) this.#members.append(h("li", null, h("a")));
      const state = wrong.has(index) ? "wrong" : (verdicts.get(id) ?? "idle");
      const [sign, label] = MARKS[state];
      const mark = sign && h(`span.mark.${state}`, { role: "img", "aria-label": label, title: label }, sign);
      const name = id ? h("span.name", null, id) : h("span.name.muted", null, String(file ?? "(senza nome)"));
      fill(items[index].firstChild, name, mark).href = draft.href(page);
    });
    for (const link of this.element.querySelectorAll("a"))
      link.ariaCurrent = link.getAttribute("href") === this.#current ? "page" : null;
  }
}
