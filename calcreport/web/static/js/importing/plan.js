// @ts-check
// What an import will make of a project's data.

import { asList, asMapping, held, same } from "../place.js";
import { listed } from "../project/files.js";
import { choices } from "../service.js";

/** @typedef {import("./staged.js").Staged} Staged */

/** Whether a member takes the rows of an element, as nearly as the page can tell. @param {any} member @param {string} element */
function claims({ id, elements }, element) {
  return [elements ?? id ?? []].flat().some((/** @type {string} */ name) => {
    const pattern = name
      .trim()
      .replace(/[.+^${}()|[\]\\]/g, "\\$&")
      .replaceAll("*", ".*")
      .replaceAll("?", ".");
    return new RegExp(`^${pattern}$`, "i").test(element) || name.trim() === element.split("/").at(-1);
  });
}

export class Plan {
  /** The members to make for the elements that have forces and no member: {id, kind, b, h}. */
  created = held([]);
  /** What those with no value of their own take. */
  usual = held(undefined);
  creates = false;
  /** Once the engineer has said. @type {boolean | undefined} */
  wantsToCreate;
  rotated = held(undefined);

  /** @param {any} data the project's @param {any[]} members its own, with those of its sheets @param {Staged[]} files */
  constructor(data, members, files) {
    this.data = data;
    this.files = files;
    this.defaults = held(data.defaults);
    this.seismic = held(data.seismic);
    this.present = members;
    this.derivesJoints = data.joints === undefined;
  }

  get #imported() {
    return this.files.flatMap(({ entries }) => entries);
  }

  get #elements() {
    return [...new Set(this.files.flatMap((file) => file.forces.flatMap(({ elements }) => elements)))];
  }

  /** A blank project's member, as long as nobody has touched it, gives way to those that are imported. @param {any} member */
  #isPlaceholder(member) {
    return same(member, choices.placeholder) && (this.creates || this.#imported.length > 0);
  }

  get orphans() {
    const members = [...this.present.filter((member) => !same(member, choices.placeholder)), ...this.#imported];
    return this.#elements.filter((element) => !members.some((member) => claims(member, element)));
  }

  get #hasEarlierMembers() {
    return this.present.some((member) => !same(member, choices.placeholder));
  }

  get hasOwnMembers() {
    return this.#imported.length > 0 || this.#hasEarlierMembers;
  }

  get newMembers() {
    const made = asList(this.creates ? this.created.read() : []).map((row) => {
      const { id, kind, b, h } = { ...this.usual.read(), ...row };
      return { id, kind, section: { shape: "rectangle", b, h }, bars: "auto", stirrups: "auto" };
    });
    return { made, all: [...this.#imported, ...made] };
  }

  get jointFiles() {
    return this.files.filter(({ jointTables }) => jointTables.length > 0);
  }

  get isShaken() {
    return (
      this.jointFiles.length > 0 ||
      this.files.some(({ forces }) =>
        forces.some(({ entry }) => /"(seismic|torque)/.test(JSON.stringify(entry.read()))),
      )
    );
  }

  get addsJoints() {
    return this.derivesJoints && this.jointFiles.length > 0 && Boolean(this.seismic.read() ?? this.data.existing);
  }

  get lacksTheAxes() {
    const tables = this.jointFiles.flatMap(({ jointTables }) => jointTables);
    return tables.includes("frames") && !tables.includes("angles");
  }

  /** What must still be said before the import. */
  get missing() {
    const { made, all } = this.newMembers;
    const defaults = asMapping(this.defaults.read());
    /** @type {(...keys: string[]) => boolean} */
    const lack = (...keys) => all.some((member) => keys.every((key) => !member[key] && !defaults[key]));
    const seismic = asMapping(this.seismic.read());
    const taken = new Set(this.present.filter((member) => !this.#isPlaceholder(member)).map(({ id }) => id));
    const twice = all.find(({ id }, index) => taken.has(id) || all.findIndex((other) => other.id === id) < index);
    const unused = this.files.find((file) => file.isReady && !file.entries.length && !this.read.includes(file));
    return [
      ...this.files.map(({ file, isReady }) => !isReady && `completare la lettura di ${file.name}`),
      unused && `dire che cosa leggere di ${unused.file.name}, o ricominciare senza`,
      taken.size + all.length === 0 && !this.data.punching && "creare gli elementi, o importarne il foglio",
      twice && `lasciare un solo elemento di nome ${twice.id}`,
      lack("concrete") && "indicare il calcestruzzo",
      lack("steel") && "indicare l’acciaio",
      lack("cover", "axis_distance") && "indicare il copriferro",
      made.some(({ id, kind, section }) => !(id && kind && section.b && section.h)) &&
        "dare tipo e sezione a ogni nuovo elemento",
      ["A", "B"].includes(seismic.ductility) && !(seismic.q0 && seismic.T1 && seismic.TC) && "indicare q0, T1 e TC",
      this.addsJoints &&
        this.lacksTheAxes &&
        !this.rotated.read() &&
        "confermare che nessuna asta è ruotata, o non ricavare i nodi",
    ].filter(Boolean);
  }

  /** What the new members lack and the project's `defaults` did not give: the answers here, and steel left to propose. */
  get #common() {
    const [before, now] = [asMapping(this.data.defaults), asMapping(this.defaults.read())];
    const bare = now.bars ? [] : this.#imported.filter(({ bars }) => !bars);
    const open = bare.length > 0 && {
      bars: "auto",
      ...(bare.length === this.#imported.length && !now.stirrups && { stirrups: "auto" }),
    };
    return { ...open, ...Object.fromEntries(Object.entries(now).filter(([key, value]) => !same(value, before[key]))) };
  }

  /** The project file has no key for other headings, nor defaults for one sheet alone. @param {Staged} file */
  isWrittenOut(file) {
    return Boolean(file.headings.read()) || (this.#hasEarlierMembers && Object.keys(this.#common).length > 0);
  }

  /** The members that the project had stay as they were: what is common goes in `defaults` only if there are none.
   * @param {(staged: Staged) => string} nameOf each file's name in the project */
  applied(nameOf) {
    const [{ data, files }, common, { made }] = [this, this.#common, this.newMembers];
    /** @param {any} member */
    const completed = (member) => {
      const { cover: _cover, axis_distance: _distance, ...others } = /** @type {any} */ (common);
      return this.#hasEarlierMembers
        ? { id: member.id, ...(member.cover || member.axis_distance ? others : common), ...member }
        : member;
    };
    const sheets = files.flatMap((file) =>
      file.entries.length > 0 && !this.isWrittenOut(file) ? [{ file: nameOf(file) }] : file.entries.map(completed),
    );
    const tables = files.flatMap((file) => file.forces.map(({ entry }) => ({ ...entry.read(), file: nameOf(file) })));
    const isOpen = "stirrups" in common || made.length > 0;
    const source = {
      file: this.jointFiles.map(nameOf),
      ...(this.lacksTheAxes && { rotated: "false" }),
      ...(isOpen && { stirrups: "auto" }),
    };
    const changed = {
      seismic: this.seismic.read(),
      defaults: this.#hasEarlierMembers ? data.defaults : { ...this.defaults.read(), ...common },
      members: [
        ...listed(data.members).filter((member) => !this.#isPlaceholder(member)),
        ...sheets,
        ...made.map(completed),
      ],
      joints: this.addsJoints ? [...listed(data.joints), source] : data.joints,
      tables: [...asList(data.tables), ...tables],
    };
    /** @type {(value: any) => boolean} */
    const isEmpty = (value) =>
      value === undefined || (typeof value === "object" && Object.keys(value ?? {}).length === 0);
    return Object.fromEntries(Object.entries({ ...data, ...changed }).filter(([, value]) => !isEmpty(value)));
  }

  /** The files that the project will read. */
  get read() {
    return this.files.filter(
      (file) =>
        file.forces.length > 0 ||
        (file.entries.length > 0 && !this.isWrittenOut(file)) ||
        (this.addsJoints && this.jointFiles.includes(file)),
    );
  }
}
