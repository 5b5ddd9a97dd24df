// @ts-check
// Saves a draft soon after each change, and keeps it in the browser until the workspace has it.

import { same } from "../place.js";
import { asRefusal, call } from "../service.js";
import { backupKey, backupKeys, dropBackup, keepBackup, readBackup } from "./backups.js";

const DELAY_MS = 600;
const RETRY_MS = 3000;

/** Sends "state" whenever that may have changed. */
export class Saver extends EventTarget {
  /** @type {"saved" | "waiting" | "failed" | "conflict"} */
  state = "saved";
  /** @type {import("../service.js").Refusal | null} */
  refusal = null;
  /** Whether the browser holds what the workspace lacks. */
  isKept = true;
  changes = 0;
  #writers = [crypto.getRandomValues(new Uint32Array(3)).join("-")];
  #queue = Promise.resolve();
  #timer = 0;
  #isOpen = true;

  /** @param {import("./draft.js").Draft} draft @param {string} version */
  constructor(draft, version) {
    super();
    this.draft = draft;
    this.version = version;
    this.key = backupKey(draft.id, this.#writers[0]);
  }

  changed() {
    this.changes += 1;
    if (this.state === "saved") this.state = "waiting";
    this.#settle(DELAY_MS);
  }

  /** Resolves to whether the workspace now holds the draft. */
  async flush() {
    this.#queue = this.#queue.then(() => this.#save());
    await this.#queue;
    return this.state === "saved";
  }

  close() {
    this.#isOpen = false;
    return this.flush();
  }

  /** The draft is now the workspace's file. @param {string} version */
  restart(version) {
    this.version = version;
    this.changes += 1;
    this.state = "saved";
    this.#settle(0);
  }

  /** A backup's typing rests on the version that it started from. @param {import("./backups.js").Backup} backup */
  continueFrom({ version, writers = [] }) {
    this.version = version;
    this.#writers = [this.#writers[0], ...writers].slice(0, 10);
  }

  /** Those that other tabs left unsaved. One that is very young is about to be saved by its own tab. */
  strayBackups(leastAge = 0) {
    return backupKeys(this.draft.id).flatMap((key) => {
      const backup = key === this.key ? null : readBackup(key);
      if (!backup || Date.now() - (backup.time ?? 0) < leastAge) return [];
      const { source, data } = this.draft;
      const isSaved = this.state === "saved" && (backup.data ? same(backup.data, data) : backup.source === source);
      if (isSaved) dropBackup(key);
      return isSaved ? [] : [{ key, backup }];
    });
  }

  async #save() {
    while (this.state === "waiting" || this.state === "failed") {
      const { changes, draft } = this;
      try {
        const body = { ...draft.body, version: this.version, writers: this.#writers };
        this.version = (await call("PUT", `page/projects/${draft.id}`, body)).version;
        this.#writers.length = 1;
        this.state = changes === this.changes ? "saved" : "waiting";
        this.#settle(DELAY_MS);
      } catch (error) {
        this.refusal = asRefusal(error);
        this.state = this.refusal.status === 409 ? "conflict" : "failed";
        return this.#settle(RETRY_MS);
      }
    }
  }

  /** @param {number} delay before the next attempt */
  #settle(delay) {
    const { draft, state } = this;
    clearTimeout(this.#timer);
    if (this.#isOpen && (state === "waiting" || state === "failed"))
      this.#timer = setTimeout(() => this.flush(), delay);
    if (state === "saved") dropBackup(this.key);
    this.isKept =
      state === "saved" ||
      keepBackup(draft.id, this.key, { ...draft.body, version: this.version, writers: this.#writers });
    this.dispatchEvent(new Event("state"));
  }
}
