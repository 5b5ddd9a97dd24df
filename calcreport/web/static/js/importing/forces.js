// @ts-check
// One entry of `tables` that an import will add: a whole file, or one of its sheets.

import { h } from "../dom.js";
import { Edited } from "../following.js";
import { checkbox } from "../forms/controls.js";
import { held } from "../place.js";
import { upload } from "../service.js";
import { tableForm } from "../table/form.js";

export class StagedForces extends Edited {
  isWanted = false;
  /** The names of the elements that it has rows for. @type {string[]} */
  elements = [];
  /** The sheets that it has read. @type {(string | null)[]} */
  sheets = [];
  /** Those that look like forces and that it cannot read. @type {{sheet: string | null, problem: any}[]} */
  refused = [];
  isReady = false;
  #isStarted = false;

  /**
   * @param {import("./staged.js").Staged} staged
   * @param {string | null} sheet
   * @param {string} question lets the engineer leave it out, or take it in
   */
  constructor(staged, sheet, question, isWanted = true) {
    super();
    this.staged = staged;
    this.entry = held({ file: staged.file.name, ...(sheet && { sheet }) }, () => this.touch());
    this.form = tableForm(this.entry, { proposes: true });
    this.element = h("div", null, question && checkbox(question, isWanted, (is) => this.#want(is)), this.form.element);
    this.#want(isWanted);
  }

  /** @param {boolean} isWanted */
  #want(isWanted) {
    const { file, project, signal } = this.staged;
    this.isWanted = isWanted;
    this.form.element.hidden = !isWanted;
    this.staged.settle();
    if (!isWanted || this.#isStarted) return;
    this.#isStarted = true;
    const ask = async () => ({
      problems: [],
      sheets: await upload("page/staged/table", [file], "file", { ...project, table: this.entry.read() }),
    });
    this.follow(
      signal,
      150,
      ask,
      (answer) => this.#show(answer),
      () => this.#settle(false),
    );
  }

  /** @param {{sheets?: any[], problems: any[]}} answer */
  #show(answer) {
    const read = (answer.sheets ?? []).filter(({ layout }) => layout);
    if (read.length > 0) {
      this.elements = read.flatMap(({ elements }) => elements);
      this.sheets = read.map(({ sheet }) => sheet);
      this.refused = read.flatMap(({ refused }) => refused);
    }
    this.#settle(this.form.show(answer));
  }

  /** @param {boolean} isReady */
  #settle(isReady) {
    this.isReady = isReady;
    this.staged.settle();
  }
}
