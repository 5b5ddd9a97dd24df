// @ts-check
// One file of an import, before it is in any project: what it holds, and which of its sheets nothing reads.

import { fill, h } from "../dom.js";
import { Edited } from "../following.js";
import { counted, refusal, some } from "../format.js";
import { asOptions } from "../forms/controls.js";
import { choice, row } from "../forms/fields.js";
import { asList, held } from "../place.js";
import { choices, upload } from "../service.js";
import { StagedForces } from "./forces.js";

const UNREAD = "Note";

/** Of a file's name, without the number that a second copy gets. @type {(name: any) => string} */
const stemOf = (name) =>
  String(name)
    .replace(/(-\d+)?\.[^.]*$/, "")
    .toLowerCase();

/** Sends "state" whenever what it gives, or whether it is ready, may have changed. */
export class Staged extends EventTarget {
  /** Its members, as entries of the project. @type {any[]} */
  entries = [];
  /** The tables of joints or of connectivity that it has. @type {string[]} */
  jointTables = [];
  /** @type {StagedForces[]} */
  #forces = [];
  /** The sheets that have neither members nor joints. @type {(string | null)[]} */
  #otherSheets = [];
  #isRead = false;
  #renaming = new Edited();
  #contents = h("div", null, h("p.empty", null, "Lettura del file…"));
  #mapping = h("div");
  #unread = h("div");

  /** @param {File} file @param {any} data the project's @param {AbortSignal} signal */
  constructor(file, { decimal, seismic, existing, tables }, signal) {
    super();
    this.file = file;
    this.project = { decimal, seismic, existing };
    this.signal = signal;
    this.headings = held(undefined, () => this.#renaming.touch());
    const twin = asList(tables).find((table) => stemOf(table?.file) === stemOf(file.name));
    const again =
      twin &&
      h(
        "p.notice.warn",
        null,
        `Il progetto legge già ${twin.file}, e verificherebbe le righe di entrambi. Per aggiornarlo, annullare e premere «Sostituisci il file».`,
      );
    this.element = h(
      "section.card",
      null,
      h("h2", null, file.name),
      again,
      this.#contents,
      this.#mapping,
      this.#unread,
    );
    const ask = () =>
      upload("page/staged/contents", [file], "file", { ...this.project, headings: this.headings.read() });
    const outdated = () => {
      this.#isRead = false;
      this.settle();
    };
    this.#renaming.follow(signal, 100, ask, (answer) => this.#showContents(answer), outdated);
  }

  get forces() {
    return this.#forces.filter(({ isWanted }) => isWanted);
  }

  /** Those that look like forces, and that no other entry reads. */
  get #refused() {
    const own = this.forces.map(({ entry }) => entry.at("sheet").read());
    return this.forces.flatMap(({ refused }) => refused).filter(({ sheet }) => !own.includes(sheet));
  }

  get isReady() {
    return this.#isRead && this.forces.every(({ isReady }) => isReady) && this.#refused.length === 0;
  }

  settle() {
    const read = this.forces.flatMap(({ sheets, entry }) => [...sheets, entry.at("sheet").read()]);
    const unread = this.#otherSheets.flatMap((sheet) => (sheet && !read.includes(sheet) ? [sheet] : []));
    const isReading = this.forces.some(({ sheets, isReady }) => !isReady && sheets.length === 0);
    const problems = this.#refused.map(({ problem }) => problem);
    fill(
      this.#unread,
      problems.length > 0 && refusal({ problems }),
      unread.length > 0 &&
        !isReading &&
        h(
          "p.notice.warn",
          null,
          `Fogli che NON vengono letti: ${some(unread, 30)}. Se contengono elementi o sollecitazioni, questi non saranno verificati.`,
        ),
    );
    this.dispatchEvent(new Event("state"));
  }

  /** @param {any} answer */
  #showContents({ members = [], joints = [], forces = [], other = [], problems = [] }) {
    /** @type {(parts: any[], key: string) => any[]} */
    const gathered = (parts, key) => parts.flatMap((part) => part[key]);
    const faults = [...problems, ...gathered(members, "problems")];
    this.entries = gathered(members, "entries");
    this.jointTables = gathered(joints, "tables");
    this.#otherSheets = gathered([...forces, ...other], "sheet");
    this.#isRead = faults.length === 0;
    fill(
      this.#contents,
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
    if (this.#forces.length === 0)
      this.#offerForces(forces.length > 0, gathered(other, "sheet"), members.length + joints.length > 0);
    this.settle();
  }

  /** @param {string[]} unknown the headings of a members' sheet that are refused */
  #offerMapping(unknown) {
    const options = { [UNREAD]: "Non leggerla", ...asOptions(choices.member_columns) };
    const fields = unknown.map((heading) =>
      choice(`La colonna «${heading}» contiene`, this.headings.at(heading), options),
    );
    fill(this.#mapping, fields.length > 0 && row(fields));
  }

  /** A sheet with no known heading may have forces under other names.
   * @param {boolean} hasKnownForces @param {(string | null)[]} unknown @param {boolean} hasOtherUse */
  #offerForces(hasKnownForces, unknown, hasOtherUse) {
    const isAllThereIs = unknown.length === 1 && !hasKnownForces && !hasOtherUse;
    this.#forces = [
      ...(hasKnownForces ? [new StagedForces(this, null, "")] : []),
      ...unknown.map(
        (sheet) =>
          new StagedForces(
            this,
            sheet,
            `${sheet ? `Il foglio «${sheet}»` : "Il file"} contiene sollecitazioni`,
            isAllThereIs,
          ),
      ),
    ];
    this.element.append(...this.#forces.toReversed().map(({ element }) => element));
  }
}
