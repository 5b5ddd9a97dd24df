// @ts-check
// A member's name, which takes its table rows and its joints along when it changes.

import { asList, Place, same } from "../place.js";
import { idOf, listOf } from "./members.js";

/** Under which name a member may have rows in the tables, as far as the service's answers have told. */
export class TableRows {
  /** @type {Set<string>} */
  #namesWithRows = new Set();
  #known;
  #atTheStart;

  /** @param {import("./draft.js").Draft} draft @param {string} id as its page opens @param {AbortSignal} signal */
  constructor(draft, id, signal) {
    this.draft = draft;
    this.id = id;
    this.#known = id;
    this.#atTheStart = id;
    const address = location.hash;
    signal.addEventListener("abort", () => {
      if (location.hash !== address && draft.madeUpName === id) draft.madeUpName = "";
    });
  }

  /** A name that is only passed through while one types does not count, so it is read as the typing starts. */
  startTyping() {
    this.#atTheStart = this.#known;
  }

  /** @param {any} checked the service's answer @param {string} awaited the name whose answer is on its way, or "" */
  learn(checked, awaited) {
    if (!checked) {
      this.#known = awaited || this.#known;
      return;
    }
    for (const name of checked.unclaimed) this.#namesWithRows.add(name);
    if (checked.id === this.id && !checked.without_rows) this.#namesWithRows.add(this.id);
    if (checked.id === this.#atTheStart && checked.without_rows) this.#atTheStart = "";
    this.#known = checked.without_rows ? "" : checked.id;
  }

  /** The name whose rows the member keeps once it is called `name`, or "". @param {string} name @param {string} keeping */
  toKeep(name, keeping) {
    const owner = keeping || (this.draft.data.tables === undefined ? "" : this.#atTheStart);
    const givesWay = !this.#namesWithRows.has(owner) || this.#namesWithRows.has(name);
    return owner === name || (owner === this.draft.madeUpName && givesWay) ? "" : owner;
  }
}

/**
 * @param {import("./draft.js").Draft} draft
 * @param {Place} entry
 * @param {Place} elements the member's names in the tables
 * @param {TableRows} rows
 * @param {(name: string) => void} kept is told the name under which its rows are still read, or ""
 */
export function namePlace(draft, entry, elements, rows, kept) {
  const first = idOf(entry.read());
  const joints = listOf(draft, "joints");
  const mentions = asList(joints.read()).flatMap((_, index) => {
    const joint = joints.at(index);
    const beams = ["M", "My"].flatMap((axis) => [0, 1].map((end) => joint.at(axis).at(end)));
    return [joint.at("below"), joint.at("above"), ...beams].filter((place) => first && place.read() === first);
  });
  let keeping = "";
  /** @param {string | undefined} typed */
  const write = (typed) => {
    entry.at("id").write(typed);
    const name = idOf(entry.read());
    for (const place of name ? mentions : []) place.write(name);
    // Names that the engineer has typed there are left alone.
    const isOurs = same(elements.read(), keeping ? [keeping] : undefined);
    const wanted = rows.toKeep(name, keeping);
    if (!isOurs || wanted === keeping) return;
    keeping = wanted;
    elements.write(keeping ? [keeping] : undefined);
    kept(keeping);
  };
  return new Place([...entry.keys, "id"], () => entry.at("id").read(), write);
}
