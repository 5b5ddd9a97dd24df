// @ts-check
// Keeps an answer of the service in step with data that are being edited.

import { asRefusal, pause } from "./service.js";

/** Sends "change" whenever `edits` grows: an answer to an earlier count is out of date. */
export class Edited extends EventTarget {
  edits = 0;

  touch() {
    this.edits += 1;
    this.dispatchEvent(new Event("change"));
  }

  /**
   * Calls `ask` now and after each pause in the typing, one request at a time, until `signal` aborts.
   * `show` gets only answers to the data as they stand; a refusal reaches it as {problems, refused}.
   * Returns a function that asks again, for a question that changes while the data do not.
   * @param {AbortSignal} signal
   * @param {number} delay with none, the request leaves before the page is painted, and the two overlap
   * @param {() => Promise<any>} ask
   * @param {(answer: any) => void} show
   */
  follow(signal, delay, ask, show, outdated = () => {}) {
    let running = false;
    /** @param {boolean} isTyping */
    const run = async (isTyping) => {
      running = true;
      for (let edits = -1; edits !== this.edits && !signal.aborted; isTyping = true) {
        edits = this.edits;
        // Even with no pause, the code that made the edit ends first.
        await (isTyping && delay > 0 ? pause(delay) : Promise.resolve());
        if (edits !== this.edits || signal.aborted) continue;
        const answer = await ask().catch((error) => {
          const { problems, status } = asRefusal(error);
          return { problems, refused: true, away: status === 0 || status === 503 };
        });
        if (answer.problems?.length && !answer.member && isTyping) await pause(400); // half typed is not yet wrong
        if (edits === this.edits && !signal.aborted) show(answer);
        if (answer.away) {
          await pause(3000);
          edits = -1;
        }
      }
      running = false;
    };
    const changed = () => {
      outdated();
      if (!running) run(true);
    };
    this.addEventListener("change", changed, { signal });
    run(false);
    return changed;
  }
}
