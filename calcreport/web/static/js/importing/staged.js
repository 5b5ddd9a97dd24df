// @ts-check
// One file of an import, before it is in any project: what it holds, and how its columns are to be read.

import { fill, h } from "../dom.js";
import { Edited } from "../following.js";
import { counted, refusal, some } from "../format.js";
import { checkbox } from "../forms/controls.js";
import { choice, row } from "../forms/fields.js";
import { held } from "../place.js";
import { choices, upload } from "../service.js";
import { tableForm } from "../table/form.js";

const UNREAD = "Note";

/** Sends "state" whenever what it gives, or whether it is ready, may have changed. */
export class Staged extends EventTarget {
  /** Its members, as entries of the project. @type {any[]} */
  entries = [];
  /** The names of the elements that have forces in it. @type {string[]} */
  elements = [];
  /** The tables of joints or of connectivity that it has. @type {string[]} */
  jointTables = [];
  hasForces = false;
  #ready = { members: false, forces: true };
  #renaming = new Edited();
  #settings = new Edited();
  #members = h("div", null, h("p.empty", null, "Lettura del file…"));
  #forces = h("div");
  #mapping = h("div");

  /** @param {File} file @param {object} project the keys of the project that bear on the reading @param {AbortSignal} signal */
  constructor(file, project, signal) {
    super();
    this.file = file;
    this.project = project;
    this.headings = held(undefined, () => this.#renaming.touch());
    this.table = held({ file: file.name }, () => this.#settings.touch());
    this.element = h("section.card", null, h("h2", null, file.name), this.#members, this.#mapping, this.#forces);
    const ask = () => upload("page/staged/contents", [file], "file", { ...project, headings: this.headings.read() });
    this.#renaming.follow(
      signal,
      100,
      ask,
      (answer) => this.#showContents(answer, signal),
      () => this.#settle({ members: false }),
    );
  }

  get isReady() {
    return this.#ready.members && (this.#ready.forces || !this.hasForces);
  }

  get isUsed() {
    return this.hasForces || this.entries.length > 0 || this.jointTables.length > 0;
  }

  /** @param {object} ready */
  #settle(ready) {
    Object.assign(this.#ready, ready);
    this.dispatchEvent(new Event("state"));
  }

  /** @param {any} answer @param {AbortSignal} signal */
  #showContents({ members = [], joints = [], forces = [], other = [], problems = [] }, signal) {
    /** @type {(parts: any[], key: string) => any[]} */
    const gathered = (parts, key) => parts.flatMap((part) => part[key]);
    const faults = [...problems, ...gathered(members, "problems")];
    this.entries = gathered(members, "entries");
    this.jointTables = gathered(joints, "tables");
    fill(
      this.#members,
      faults.length > 0 && refusal({ problems: faults }),
      this.entries.length > 0 &&
        h(
          "p",
          null,
          `${counted(this.entries.length, "elemento", "elementi")}: ${some(this.entries.map(({ id }) => id))}`,
        ),
      this.jointTables.length > 0 && h("p", null, "Contiene i nodi, o la connettività da cui ricavarli."),
    );
    if (!this.#mapping.firstChild) this.#offerMapping([...new Set(gathered(members, "unknown"))]);
    if (!this.#forces.firstChild && forces.length + other.length > 0) this.#readForces(forces.length > 0, signal);
    this.#settle({ members: faults.length === 0 });
  }

  /** @param {string[]} unknown the headings of a members' sheet that are refused */
  #offerMapping(unknown) {
    const known = choices.member_columns.map((/** @type {string} */ name) => [name, name]);
    const options = { [UNREAD]: "Non leggerla", ...Object.fromEntries(known) };
    const fields = unknown.map((heading) =>
      choice(`La colonna «${heading}» contiene`, this.headings.at(heading), options),
    );
    fill(this.#mapping, fields.length > 0 && row(fields));
  }

  /** A sheet with no known heading may have forces under other names. @param {boolean} isCertain @param {AbortSignal} signal */
  #readForces(isCertain, signal) {
    const form = tableForm(this.table, { proposes: true });
    /** @param {boolean} has */
    const choose = (has) => {
      this.hasForces = has;
      form.element.hidden = !has;
      this.#settle({});
    };
    fill(this.#forces, !isCertain && checkbox("Contiene sollecitazioni da verificare", true, choose), form.element);
    this.hasForces = true;
    this.#ready.forces = false;
    const ask = async () => ({
      problems: [],
      sheets: await upload("page/staged/table", [this.file], "file", { ...this.project, table: this.table.read() }),
    });
    /** @param {any} answer */
    const show = (answer) => {
      if (answer.sheets?.some((/** @type {any} */ { layout }) => layout))
        this.elements = answer.sheets.flatMap((/** @type {any} */ { elements }) => elements);
      this.#settle({ forces: form.show(answer) });
    };
    this.#settings.follow(signal, 150, ask, show, () => this.#settle({ forces: false }));
  }
}
