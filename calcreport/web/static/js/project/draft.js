// @ts-check
// An open project: its data as the forms edit them, in step with the workspace.

import { Edited } from "../following.js";
import { Place, same } from "../place.js";
import { call, upload } from "../service.js";
import { dropBackup, ownBackupKey, readBackup } from "./backups.js";
import { filesNamed, listed } from "./files.js";
import { History } from "./history.js";
import { Saver } from "./saver.js";

/** @typedef {{entries: any[], problems: import("../service.js").Problem[]}} Sheet */

/** The last saves of the projects that were just left. @type {Map<string, Promise<boolean>>} */
const closing = new Map();

export const allClosed = () => Promise.all(closing.values());

/** @type {(item: any) => boolean} */
export const namesASheet = (item) => Boolean(item?.file) && item.id === undefined;

/** Also sends "replacing" and "replaced" around a change that no form has made, and "notice" with a text for the engineer. */
export class Draft extends Edited {
  history = new History();
  /** The name that the page has given a new entry, until its engineer leaves that entry. Its table rows give way to those of a name that is typed. */
  madeUpName = "";
  root = new Place(
    [],
    () => this.data,
    (data) => this.edit(this.source, data ?? {}),
  );
  /** @type {Map<string, Sheet>} */
  #sheets = new Map();
  /** @type {Map<string, string>} */
  #stamps = new Map();
  #isGathering = false;

  /**
   * The `source` stays as it was opened, so a value that is cleared and typed again keeps its place and its comment.
   * @param {string} id
   * @param {{name: string, file: string, version: string, source: string, data: any}} saved
   */
  constructor(id, { name, file, version, source, data }) {
    super();
    this.id = id;
    this.name = name;
    this.file = file;
    this.source = source;
    this.data = data;
    this.saver = new Saver(this, version);
  }

  /** @param {string} id */
  static async open(id) {
    await closing.get(id);
    const draft = new Draft(id, await call("GET", `page/projects/${encodeURIComponent(id)}`));
    draft.recover(ownBackupKey(id));
    await draft.#stamp(filesNamed(draft.data));
    return draft;
  }

  close() {
    closing.set(this.id, this.saver.close());
  }

  /** @param {string} route */
  path(route) {
    return `page/projects/${this.id}/${route}`;
  }

  /** @param {string} page */
  href(page) {
    return `#/progetto/${this.id}/${page}`;
  }

  get body() {
    return { source: this.source, data: this.data };
  }

  /** @param {string} route @param {object} more @param {AbortSignal} [signal] */
  send(route, more = {}, signal = undefined) {
    return call("POST", this.path(route), { ...this.body, ...more }, signal);
  }

  /** With no `data`, the text stands alone until `prepare` gives the forms theirs again. @param {string} source @param {any} data */
  edit(source, data) {
    this.history.record(this.body);
    this.#become(source, data);
  }

  /** Many writes that are saved and checked as one. @param {() => void} write */
  together(write) {
    this.#isGathering = true;
    try {
      write();
    } finally {
      this.#isGathering = false;
      this.#become(this.source, this.data);
    }
  }

  /** @param {"undo" | "redo"} way */
  travel(way) {
    const moment = this.history.travel(way, this.body);
    if (moment) this.#become(moment.source, moment.data);
    return moment;
  }

  /** Takes over the typing of a backup, if there is one. @param {string} key */
  recover(key) {
    const backup = readBackup(key);
    if (!backup) return;
    this.dispatchEvent(new Event("replacing"));
    this.saver.continueFrom(backup);
    this.edit(backup.source, backup.data);
    this.dispatchEvent(new Event("replaced"));
    if (this.saver.isKept) dropBackup(key);
  }

  /** @param {string} text */
  notify(text) {
    this.dispatchEvent(new CustomEvent("notice", { detail: text }));
  }

  /** Puts a file beside the project, and resolves to the name by which the project can refer to it. @param {File} file */
  async attach(file) {
    const { name } = await upload(this.path("files"), [file], "file");
    await this.#stamp([name]);
    return name;
  }

  /** The members that an item of `members` names, once `prepare` has read them. @param {any} item */
  sheet(item) {
    return this.#sheets.get(this.#sheetKey(item));
  }

  /** Reads what the forms need: the data of a text that was edited, and the members of the sheets. */
  async prepare() {
    while (this.data === null) {
      const edits = this.edits;
      const { data } = await this.send("text");
      if (edits !== this.edits) continue;
      this.data = data;
      break;
    }
    if (listed(this.data?.members).some((item) => namesASheet(item) && !this.sheet(item))) await this.#readSheets();
  }

  /** Learns of what has changed on the disk: the project itself, or a file that it names. */
  async synchronise() {
    const { saver } = this;
    const [changes, wasSaved] = [saver.changes, saver.state === "saved"];
    const { version, hasChanged } = await this.#stamp(this.data ? filesNamed(this.data) : [...this.#stamps.keys()]);
    if (hasChanged) {
      const before = [...this.#sheets];
      this.dispatchEvent(new Event("replacing"));
      this.touch();
      await this.#readSheets();
      if (before.some(([key, sheet]) => this.#sheets.has(key) && !same(sheet, this.#sheets.get(key)))) {
        this.notify("Il foglio degli elementi è cambiato, ed è stato riletto.");
        this.dispatchEvent(new Event("replaced"));
      }
    }
    if (!wasSaved || changes !== saver.changes || version === saver.version) return;
    if (await this.reload()) this.notify("Il progetto è stato modificato altrove, ed è stato riletto.");
  }

  /** Takes the workspace's file, unless something is typed meanwhile. No undoing reaches past another's save. */
  async reload() {
    const changes = this.saver.changes;
    const { source, data, version } = await call("GET", `page/projects/${this.id}`);
    if (changes !== this.saver.changes) return false;
    this.dispatchEvent(new Event("replacing"));
    Object.assign(this, { source, data, history: new History() });
    this.saver.restart(version);
    this.touch();
    this.dispatchEvent(new Event("replaced"));
    return true;
  }

  /** @param {string} source @param {any} data */
  #become(source, data) {
    Object.assign(this, { source, data });
    if (this.#isGathering) return;
    this.saver.changed();
    this.touch();
  }

  /** @param {string[]} names */
  async #stamp(names) {
    const { version, files } = await call("POST", this.path("stamps"), { names });
    const hasChanged = names.some((name) => this.#stamps.get(name) !== files[name]);
    for (const name of names) this.#stamps.set(name, files[name]);
    return { version, hasChanged };
  }

  /** @param {any} item */
  #sheetKey(item) {
    return JSON.stringify([item, this.data?.decimal]);
  }

  async #readSheets() {
    const items = listed(this.data?.members).filter(namesASheet);
    const keys = items.map((item) => this.#sheetKey(item));
    const data = { members: items, decimal: this.data?.decimal };
    /** @type {Sheet[]} */
    const sheets = items.length ? await this.send("sheets", { source: "", data }) : [];
    this.#sheets = new Map(sheets.map((sheet, index) => [keys[index], sheet]));
  }
}
