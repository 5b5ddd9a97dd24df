// @ts-check
// The working table of a building, which is sorted, filtered and searched. No line moves while one is typing in it.

import { reporting } from "../dialogs.js";
import { button, fill, h } from "../dom.js";
import { counted } from "../format.js";
import { asOptions, select, squeezed } from "../forms/controls.js";
import { described } from "../forms/form.js";
import { AS_A_SPREADSHEET } from "../forms/grid_keys.js";
import { blockIn } from "../forms/paste.js";
import { remembered } from "../place.js";
import { derivedJointAddress, entryOf, keysOf, roster } from "../project/members.js";
import { outcomeOf, outcomesIn, STANDINGS } from "../standing.js";
import { EDITED, Line } from "./line.js";
import { pastedCells } from "./paste.js";

/** @typedef {import("./line.js").Subject & {words: string, key: string}} Subject */

const MOST_LINES = 400;
const GRAVITY = Object.keys(STANDINGS);
const byName = new Intl.Collator("it", { numeric: true }).compare;

/** @param {import("../editor.js").Editor} editor @returns {Subject[]} */
function subjectsOf({ draft, derivedJoints }) {
  const kinds = described("MemberSpec", "kind").options;
  /** A line goes by its name, since entries move when a sheet is written out. @type {Map<string, number>} */
  const seen = new Map();
  const typed = roster(draft).map((listed) => {
    const { id, page, list, entry } = listed;
    const kind = list === "members" && (keysOf(draft, entryOf(draft, listed))("kind").read() ?? "beam");
    const family = kind ? (kinds[kind] ?? kind) : list === "joints" ? "Nodo" : "Punzonamento";
    seen.set(id, (seen.get(id) ?? 0) + 1);
    return {
      key: `${seen.get(id)} ${id}`,
      id,
      page,
      listed,
      family,
      words: [id, entry.description, entry.group].filter(Boolean).join(" "),
    };
  });
  return [
    ...typed,
    ...derivedJoints.map((id) => ({
      id,
      page: derivedJointAddress(id),
      family: "Nodo",
      words: id,
      key: `0 ${id}`,
    })),
  ];
}

export class SummaryTable {
  /** @type {Map<string, Line>} */
  #lines = new Map();
  #outcomeOf = outcomesIn(null);
  #body = h("tbody", AS_A_SPREADSHEET);
  #head = h("tr");
  #count = h("p.hint", { role: "status" });
  #most = MOST_LINES;
  /** @type {Line | null} */
  #edited = null;

  /** @param {import("../editor.js").Editor} editor @param {AbortSignal} signal */
  constructor(editor, signal) {
    this.editor = editor;
    const [search, family, standing, order] = ["search", "family", "standing", "order"].map((name) =>
      remembered(`summary:${editor.draft.id}:${name}`),
    );
    this.view = { search, family, standing, order };
    const table = h("table.list.working", null, h("thead", null, this.#head), this.#body);
    this.element = h("div.working-area", null, this.#filters(), h("div.card.flush.sheet", null, table), this.#count);
    this.#body.addEventListener("paste", this.#paste);
    this.#drawHead();
    this.#arrange();
    editor.watch(signal, (overview) => this.#show(overview));
    // The edited member's own verdict comes long before the whole project's.
    const ask = async () =>
      this.#edited ? { line: this.#edited, ...(await editor.draft.send("verdict", { member: this.#edited.id })) } : {};
    editor.draft.follow(
      signal,
      0,
      ask,
      (answer) => editor.overview || answer.line?.show(outcomeOf(answer), answer.problems),
    );
  }

  #paste = reporting("Non è stato incollato nulla", (/** @type {any} */ event) => {
    const block = blockIn(event.clipboardData.getData("text/plain"));
    if (!block) return;
    event.preventDefault();
    const cells = pastedCells(block, event.target.closest("td"));
    this.editor.draft.history.closeStep();
    this.editor.draft.together(() => {
      for (const { control, value } of cells) {
        control.value = value;
        for (const name of ["input", "change"]) control.dispatchEvent(new Event(name, { bubbles: true }));
      }
    });
  });

  #filters() {
    const { search, family, standing } = this.view;
    const changed = () => this.#arrange();
    const oninput = () => {
      search.write(box.value || undefined);
      changed();
    };
    const box = h("input.search", {
      type: "search",
      placeholder: "Cerca per nome, gruppo o descrizione",
      "aria-label": "Cerca un elemento",
      value: search.read(),
      oninput,
    });
    const families = [...Object.values(described("MemberSpec", "kind").options), "Nodo", "Punzonamento"];
    const standings = Object.entries(STANDINGS).flatMap(([key, { words }]) =>
      ["pending", "unknown"].includes(key) ? [] : [[key, words]],
    );
    return h(
      "div.filters",
      null,
      box,
      Object.assign(select(family, asOptions(families), { standard: "Tutti i tipi", changed }), {
        ariaLabel: "Filtra per tipo",
      }),
      Object.assign(select(standing, Object.fromEntries(standings), { standard: "Tutti gli esiti", changed }), {
        ariaLabel: "Filtra per esito",
      }),
    );
  }

  #drawHead() {
    const order = this.view.order.read() ?? "standing";
    /** @param {string} label @param {string} key */
    const sorting = (label, key) => {
      const sort = () => {
        this.view.order.write(order === key ? `-${key}` : key);
        this.#drawHead();
        this.#arrange();
        this.#head.querySelector("[aria-sort] button").focus();
      };
      const way = { [key]: "ascending", [`-${key}`]: "descending" }[order];
      return h("th", { scope: "col", "aria-sort": way }, button(label, sort, "link"));
    };
    const plain = EDITED.map((label) => h("th", { scope: "col" }, label));
    fill(
      this.#head,
      sorting("Elemento", "id"),
      sorting("Tipo", "family"),
      plain,
      sorting("Verifica più gravosa", "check"),
      sorting("Rapporto", "ratio"),
      sorting("Esito", "standing"),
    );
  }

  /** @returns {(a: Subject, b: Subject) => number} */
  #comparison() {
    const order = this.view.order.read() ?? "standing";
    /** @type {(subject: Subject) => number} */
    const ratio = ({ id }) => {
      const { worst } = this.#outcomeOf(id);
      return worst?.ratio ?? (worst?.passed === false ? Number.MAX_VALUE : -1);
    };
    /** @type {(subject: Subject) => number} */
    const gravity = ({ id }) => GRAVITY.indexOf(this.#outcomeOf(id).standing);
    /** @type {Record<string, (a: Subject, b: Subject) => number>} */
    const ways = {
      id: (a, b) => byName(a.id, b.id),
      family: (a, b) => byName(a.family, b.family),
      check: (a, b) => byName(this.#outcomeOf(a.id).worst?.title ?? "", this.#outcomeOf(b.id).worst?.title ?? ""),
      ratio: (a, b) => ratio(b) - ratio(a),
      standing: (a, b) => gravity(a) - gravity(b) || ratio(b) - ratio(a),
    };
    return order.startsWith("-") ? (a, b) => ways[order.slice(1)](b, a) : ways[order];
  }

  #arrange() {
    const [all, { overview, draft }] = [subjectsOf(this.editor), this.editor];
    const [search, family, standing] = [this.view.search, this.view.family, this.view.standing].map((place) =>
      place.read(),
    );
    const found = all
      .filter(
        (subject) => squeezed(subject.words).includes(squeezed(search ?? "")) && (!family || subject.family === family),
      )
      .filter(({ id }) => !standing || this.#outcomeOf(id).standing === standing)
      .sort(this.#comparison());
    /** @param {Line} line */
    const edited = (line) => {
      this.#edited = line;
    };
    this.#lines = new Map(
      found
        .slice(0, this.#most)
        .map((subject) => [subject.key, this.#lines.get(subject.key) ?? new Line(draft, subject, edited)]),
    );
    for (const line of this.#lines.values())
      line.show(overview ? this.#outcomeOf(line.id) : { standing: "pending" }, overview?.problems);
    fill(
      this.#body,
      [...this.#lines.values()].map(({ element }) => element),
    );
    const showMore = () => {
      this.#most += MOST_LINES;
      this.#arrange();
    };
    const words =
      this.#lines.size < all.length
        ? `Mostrati ${this.#lines.size} di ${all.length}. `
        : `${counted(all.length, "elemento", "elementi")}. `;
    fill(this.#count, words, found.length > this.#most && button("Mostra altri", showMore, "link"));
  }

  /** The order and the filters go by the last verdicts that were known. @param {any} overview */
  #show(overview) {
    const outcomeOf = outcomesIn(overview);
    if (overview) this.#outcomeOf = outcomeOf;
    if (overview && !this.#body.contains(document.activeElement)) return this.#arrange();
    for (const line of this.#lines.values()) line.show(outcomeOf(line.id), overview?.problems);
  }
}
