// @ts-check
// The limit state that an action's name suggests.

import { optionFor } from "../forms/controls.js";
import { described } from "../forms/form.js";
import { choices } from "../service.js";

/** "" for a name that tells of a state but not of which, as `SLE 1` does. @param {any} name @returns {string | undefined} */
function stateNamed(name) {
  const words =
    String(name ?? "")
      .toLowerCase()
      .match(/\p{L}+|\d+|\+/gu)
      ?.join(" ") ?? "";
  return choices.state_names.find((/** @type {string[]} */ [pattern]) => new RegExp(pattern).test(words))?.[1];
}

/** Pasted rows with names and no states take those that the names suggest. @param {Record<string, any>} values */
export function withNamedState(values) {
  const state = "state" in values ? undefined : stateNamed(values.name);
  return state === undefined ? values : { ...values, state: state || undefined };
}

/** The names of the actions that are called as another state is than their own. @param {any[]} actions */
export function misnamed(actions) {
  const { options } = described("ActionSpec", "state");
  const doubtful = actions.filter((action) => {
    const [state, named] = [optionFor(action?.state, options), stateNamed(action?.name)];
    return named === "" ? state === "uls" : state && named && named !== state;
  });
  return doubtful.map(({ name }) => name);
}
