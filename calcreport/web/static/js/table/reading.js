// @ts-check
// How the service has read one sheet: its columns, units and signs, and its first rows.

import { h, table } from "../dom.js";
import { counted, some } from "../format.js";
import { described, FORCES } from "../forms/form.js";

/** @type {Record<string, string>} */
const LAYOUTS = { plain: "Formato semplice", explicit: "Colonne assegnate a mano" };

/** @param {any} column */
function columnRow({ heading, quantity, unit, unit_from_project: given, sign_reversed: reversed }) {
  const name = described("ColumnsSpec", quantity)?.text ?? quantity;
  if (!FORCES.includes(quantity)) return [heading, name, "", ""];
  const units = unit ? `${unit}${given ? " (indicata qui)" : ""}` : h("span.badge.wrong", null, "manca");
  return [heading, name, units, reversed ? h("strong", null, "cambiato") : "invariato"];
}

/** @param {any[]} sample */
function firstRows(sample) {
  const forces = FORCES.filter((name) => name in sample[0]);
  const headings = [
    "Elemento",
    "Combinazione",
    "Posizione",
    ...forces.map((name) => `${name} [${described("ActionSpec", name).unit}]`),
  ];
  const rows = sample.map((row) => [row.element, row.combination, row.place, ...forces.map((name) => row[name])]);
  return [h("h3", null, "Le prime righe, con le unità e i segni della relazione"), table(headings, rows, "compact")];
}

/** @param {any} sheet */
export function sheetReading(sheet) {
  if (!sheet.layout) return null;
  const facts = [
    sheet.sheet && `Foglio ${sheet.sheet}`,
    LAYOUTS[sheet.layout] ?? `Formato ${sheet.layout}`,
    counted(sheet.rows, "riga", "righe"),
    `${counted(sheet.element_count, "elemento", "elementi")} (${some(sheet.elements)})`,
  ];
  const columns = [
    h("h3", null, "Colonne"),
    table(["Intestazione", "Letta come", "Unità", "Segno"], sheet.columns.map(columnRow), "compact"),
    sheet.ignored.length > 0 && h("p.hint", null, `Colonne non lette: ${sheet.ignored.join(", ")}.`),
  ];
  return [
    h("p.muted", null, facts.filter(Boolean).join(" · ")),
    h(
      "div.halves",
      null,
      h("div", null, columns),
      h("div", null, sheet.sample.length > 0 && firstRows(sheet.sample.slice(0, 8))),
    ),
  ];
}
