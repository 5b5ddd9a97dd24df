// @ts-check
// What can be undone, and done again.

import { markOf } from "../viewport.js";

/** `page` and `focus` say where the change was made. @typedef {{source: string, data: any, page: string, focus: string}} Moment */

const MOST_STEPS = 200;
const SAME_TYPING_MS = 2000;

export class History {
  /** @type {Moment[]} */
  past = [];
  /** @type {Moment[]} */
  future = [];
  /** @type {Element | null} */
  #control = null;
  #time = 0;
  #inThisEvent = false;

  /** One event's writes are one step, and so is a run of typing in one field. @param {{source: string, data: any}} before */
  record(before) {
    const control = document.activeElement;
    const isTyping = control?.matches("input[type=text], textarea") && control === this.#control;
    if (!this.#inThisEvent && !(isTyping && Date.now() - this.#time < SAME_TYPING_MS)) {
      const focus = markOf(control);
      this.past = [...this.past.slice(1 - MOST_STEPS), { ...before, page: location.hash, focus }];
    }
    this.future = [];
    this.#control = control;
    this.#time = Date.now();
    this.#inThisEvent = true;
    queueMicrotask(() => {
      this.#inThisEvent = false;
    });
  }

  /** The next change is a step of its own. */
  closeStep() {
    this.#control = null;
  }

  /** @param {"undo" | "redo"} way @param {{source: string, data: any}} now */
  travel(way, now) {
    const [from, to] = way === "undo" ? [this.past, this.future] : [this.future, this.past];
    const moment = from.pop();
    if (moment) to.push({ ...moment, ...now });
    this.closeStep();
    return moment;
  }
}
