// @ts-check
// A member's forces: those that are typed, and under them those that tables and loads give, each with its ratio.

import { button, fill, h, table } from "../dom.js";
import { counted, some } from "../format.js";
import { column, described, FORCES } from "../forms/form.js";
import { grid } from "../forms/grid.js";
import { ratioBar } from "../live/ratio.js";
import { asList } from "../place.js";
import { choices } from "../service.js";
import { misnamed, withNamedState } from "./state_names.js";

/** @typedef {import("../forms/form.js").Form} Form */

// Of the actions from tables and loads, which may be many thousands.
const [FIRST_LISTED, MORE_LISTED] = [100, 1000];

/** @param {any[]} items */
function freshAction(items) {
  const names = new Set(items.map((item) => item?.name));
  let count = items.length + 1;
  while (names.has(`Comb. ${count}`)) count += 1;
  return { name: `Comb. ${count}`, state: "uls" };
}

/** @param {any} verdict */
function ratioCell(verdict) {
  return h("span", { title: verdict.title }, verdict.passed === null ? "–" : ratioBar(verdict));
}

/** @param {any} member as the service has checked it @param {() => void} listMore */
function otherActions({ others, other_count: count }, listMore) {
  const forces = FORCES.filter((key) => key in others[0]);
  const headings = [
    "Combinazione",
    "Stato",
    ...forces.map((key) => `${key} [${described("ActionSpec", key).unit}]`),
    "Rapporto",
  ];
  const rows = others.map((/** @type {any} */ row) => [
    row.name,
    row.state,
    ...forces.map((key) => row[key]),
    ratioCell(row.verdict),
  ]);
  const left = count - others.length;
  const shown = left > 0 ? `le ${others.length} più gravose` : "dalla più gravosa";
  return [
    h("h3", null, `Da tabelle e carichi: ${counted(count, "azione", "azioni")}, ${shown}`),
    table(headings, rows, "compact.forces"),
    left > 0 && button(left > MORE_LISTED ? `Mostra altre ${MORE_LISTED}` : "Mostra tutte", listMore, "link.lesser"),
  ];
}

/** @param {Form} holder a member's or a punching entry's @param {string[]} optional the keys whose columns start hidden */
function forceGrid(holder, optional) {
  const [model] = described(holder.model, "actions").models ?? [];
  const keys = Object.keys(choices.fields[model]);
  /** @type {Record<string, string>} */
  const widths = { name: "18%", state: "17%" };
  const columns = keys.map((key) => ({ ...column(model, key), optional: optional.includes(key), width: widths[key] }));
  return holder.group(
    "actions",
    grid(holder.at("actions"), {
      noun: "azione",
      columns,
      fresh: freshAction,
      completed: withNamedState,
      outcome: "Rapporto",
    }),
  );
}

/**
 * Returns the fields, the `rows` whose ratios they need, and `show` for the member's results or for null while there are none.
 * The fields send "morerows" when they need more.
 * @param {Form} holder
 */
export function actionFields(holder) {
  const isMember = holder.model === "MemberSpec";
  const optional = () => {
    const isColumn = holder.at("kind").read() === "column";
    return [...(isColumn ? [] : ["My", "Vx"]), "T", "M01", "My01", ...(holder.at("along").read() ? [] : ["at"])];
  };
  const [typed, doubts, others] = [h("div"), h("div"), h("div.others")];
  /** @type {any} */
  let checked = null;
  let listed = FIRST_LISTED;
  const listMore = () => {
    listed += MORE_LISTED;
    others.dispatchEvent(new Event("morerows", { bubbles: true }));
  };
  const rows = () => ({ typed: asList(holder.at("actions").read()).length, listed });
  const showRatios = () => {
    for (const [index, cell] of typed.querySelectorAll(".outcome").entries())
      fill(cell, checked?.typed[index] && ratioCell(checked.typed[index]));
  };
  typed.addEventListener("redrawn", showRatios);
  fill(typed, forceGrid(holder, isMember ? optional() : []));
  /** @param {any} member @param {boolean} isComing */
  const show = (member, isComing) => {
    checked = member;
    showRatios();
    const names = misnamed(asList(holder.at("actions").read()));
    fill(
      doubts,
      names.length > 0 &&
        h("p.notice.warn", null, `Il nome fa pensare a uno stato limite diverso da quello scelto: ${some(names)}.`),
    );
    others.classList.toggle("outdated", isComing);
    if (!isComing) fill(others, member?.others.length > 0 && otherActions(member, listMore));
  };
  const signs = isMember
    ? "N è positivo di compressione; M positivo comprime il lembo superiore."
    : "V è la reazione del pilastro; al bordo un momento positivo la sposta verso la soletta.";
  const words = `Si può incollare un blocco da Excel, anche con le intestazioni. ${signs}`;
  return { fields: [typed, doubts, h("p.hint", null, words), others], rows, show };
}
