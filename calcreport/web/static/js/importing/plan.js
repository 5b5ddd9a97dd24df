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
    return new RegExp(`^${pattern}$`, "i").test(element);
  });
}

export class Plan {
  /** The members to make for the elements that have forces and no member: {id, kind, b, h}. */
  created = held([]);
  /** What those with no value of their own take. */
  usual = held(undefined);
  creates = false;
  derivesJoints = true;
  rotated = held(undefined);

  /** @param {any} data the project's @param {any[]} members its own, with those of its sheets @param {Staged[]} files */
  constructor(data, members, files) {
    this.data = data;
    this.files = files;
    this.defaults = held(data.defaults);
    this.seismic = held(data.seismic);
    this.present = members;
  }

  get #imported() {
    return this.files.flatMap(({ entries }) => entries);
  }

  get #elements() {
    return [...new Set(this.files.flatMap((file) => (file.hasForces ? file.elements : [])))];
  }

  /** A blank project's member, as long as nobody has touched it, gives way to those that are imported. @param {any} member */
  #isPlaceholder(member) {
    return same(member, choices.placeholder) && (this.creates || this.#imported.length > 0);
  }

  get orphans() {
    const members = [...this.present.filter((member) => !same(member, choices.placeholder)), ...this.#imported];
    return this.#elements.filter((element) => !members.some((member) => claims(member, element)));
  }

  get hasOwnMembers() {
    return this.#imported.length > 0 || this.present.some((member) => !same(member, choices.placeholder));
  }

  get newMembers() {
    const made = asList(this.creates ? this.created.read() : []).map((row) => {
      const { id, kind, b, h } = { ...this.usual.read(), ...row };
      return { id, kind, section: { shape: "rectangle", b, h }, bars: "auto", stirrups: "auto" };
    });
    return { made, all: [...this.#imported, ...made] };
  }

  get jointFiles() {
    return this.data.joints === undefined ? this.files.filter(({ jointTables }) => jointTables.length > 0) : [];
  }

  get isShaken() {
    return (
      this.jointFiles.length > 0 ||
      this.files.some((file) => file.hasForces && /"(seismic|torque)/.test(JSON.stringify(file.table.read())))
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
    const twice = all.find(({ id }) => taken.has(id));
    return [
      ...this.files.map(({ file, isReady }) => !isReady && `completare la lettura di ${file.name}`),
      !this.files.some(({ isUsed }) => isUsed) && "scegliere un file con elementi o sollecitazioni",
      taken.size + all.length === 0 && !this.data.punching && "creare gli elementi, o importarne il foglio",
      twice && `togliere dal progetto l’elemento ${twice.id}, che è anche nel foglio`,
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

  /** @param {(staged: Staged) => string} nameOf each file's name in the project */
  applied(nameOf) {
    const { data, files } = this;
    const bare = this.#imported.filter(({ bars }) => !bars);
    const defaults = { ...(bare.length > 0 && { bars: "auto" }), ...this.defaults.read() };
    const opensStirrups = bare.length > 0 && bare.length === this.#imported.length && !defaults.stirrups;
    // The project's own members must not come to wait for stirrups that they never had.
    const kept = listed(data.members)
      .filter((member) => !this.#isPlaceholder(member))
      .map((member) => (opensStirrups && member.id ? { stirrups: null, ...member } : member));
    // The project file has no key for other headings, so a sheet that needs them is written out.
    const sheets = files.flatMap((file) =>
      file.headings.read() || !file.entries.length ? file.entries : [{ file: nameOf(file) }],
    );
    const tables = [
      ...asList(data.tables),
      ...files.filter(({ hasForces }) => hasForces).map((file) => ({ ...file.table.read(), file: nameOf(file) })),
    ];
    const isOpen = opensStirrups || this.newMembers.made.length > 0;
    const joints = this.addsJoints && {
      file: this.jointFiles.map(nameOf),
      ...(this.lacksTheAxes && { rotated: "false" }),
      ...(isOpen && { stirrups: "auto" }),
    };
    const changed = {
      seismic: this.seismic.read(),
      defaults: { ...defaults, ...(opensStirrups && { stirrups: "auto" }) },
      members: [...kept, ...sheets, ...this.newMembers.made],
      joints: joints ? [joints] : data.joints,
      tables,
    };
    return Object.fromEntries(
      Object.entries({ ...data, ...changed }).filter(
        ([, value]) => value !== undefined && (typeof value !== "object" || Object.keys(value ?? {}).length > 0),
      ),
    );
  }

  /** The files that the project will read. */
  get read() {
    return this.files.filter(
      (file) =>
        file.hasForces ||
        (file.entries.length > 0 && !file.headings.read()) ||
        (this.addsJoints && this.jointFiles.includes(file)),
    );
  }
}
