// @ts-check
// A block of cells from a spreadsheet. It is taken whole or refused: no cell is ever dropped.

import { refused } from "../service.js";
import { optionFor, squeezed } from "./controls.js";
import { isOfBars, withUnit } from "./units.js";

/** @typedef {import("./grid.js").Column} Column */

const MOST_ROWS = 2000;
const NUMERIC = /^[+\-−–]?\s?[.,]?\d/;
/** @type {Record<string, string[]>} */
const OTHER_HEADINGS = { name: ["combinazione", "comb"], state: ["stato", "sl"] };
const ELSEWHERE = "un file di un programma di calcolo si carica in «Tabelle»";

// A cell that holds a tab or a line break comes in quotes.
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n])|([^\t\n]*))([\t\n])/g;

/** Null for a single cell, which the browser pastes itself. An empty line is a row of empty cells. @param {string} text */
export function blockIn(text) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").replace(/\n?$/, "\n").matchAll(CELL)) {
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
  }
  rows.pop();
  return rows.flat().length > 1 ? rows : null;
}

/** @param {string} heading @param {Column[]} columns @returns {Column | undefined} */
function columnHeaded(heading, columns) {
  const [, name, unit] = heading.match(/^(.*?)\s*(?:[[(](.*)[\])])?$/s) ?? [];
  const word = squeezed(name).replace(/(?<=.)(ed|sd)$/, "");
  // `n.` numbers the rows.
  const found = columns.find(({ key, heading }) =>
    [key, heading, ...(OTHER_HEADINGS[key] ?? [])].map(squeezed).includes(word),
  );
  if (!found || /^n[.°]?$/.test(name) || /^N[.°]$/.test(name)) return undefined;
  if (unit && !found.unit && !found.options)
    throw refused(
      422,
      `«${heading}»: questa colonna non prende l’unità dall’intestazione; toglierla, e controllare quella scelta nella scheda`,
    );
  return unit && found.unit ? { ...found, unit: unit.trim() } : found;
}

/** @param {string[]} headings @param {Column[]} columns */
function headedColumns(headings, columns) {
  if (headings.some((heading) => NUMERIC.test(heading))) return null;
  const found = headings.map((heading) => columnHeaded(heading, columns));
  if (!found.some(Boolean)) return null;
  const keys = found.map((column) => column?.key);
  if (keys.includes("T") && !keys.includes("V") && headings.some((heading) => squeezed(heading) === "t"))
    throw refused(422, "la colonna «T» può essere il taglio o la torsione; intestarla V, oppure T [kNm]");
  const strange = headings.find((heading, index) => heading && (!found[index] || keys.indexOf(keys[index]) < index));
  if (strange === undefined) return found;
  const known = columns.map(({ heading }) => heading).join(", ");
  throw refused(422, `l’intestazione «${strange}» è sconosciuta o ripetuta; valgono ${known}. Altrimenti ${ELSEWHERE}`);
}

/** @param {string} text @param {Column} column @param {number} line */
function valueIn(text, column, line) {
  if (text === "" || (column.unit && /^[-–]$/.test(text))) return undefined;
  if (column.options) return optionFor(text, column.options) ?? text;
  if (column.unit && !isOfBars(column) && !NUMERIC.test(text))
    throw refused(
      422,
      `riga ${line}: «${text}» finirebbe sotto ${column.heading}, ma non è un numero; incollare a partire dalla cella giusta. Altrimenti ${ELSEWHERE}`,
    );
  return withUnit(text, column);
}

/**
 * The values of each row by key. With a row of headings each column goes by its own, in the unit that it states.
 * @param {string[][]} block
 * @param {Column[]} ahead the columns on view, from the one with the focus
 * @param {Column[]} all
 * @returns {Record<string, string | undefined>[]}
 */
export function pastedRows(block, ahead, all) {
  if (block.length > MOST_ROWS)
    throw refused(422, `le righe sono più di ${MOST_ROWS}; caricarle come file in «Tabelle»`);
  const headed = headedColumns(block[0], all);
  const columns = headed ?? ahead;
  return block.slice(headed ? 1 : 0).map((cells, index) => {
    if (cells.some((cell, place) => cell && !columns[place])) {
      const room = columns.map((column) => column?.heading).join(", ");
      throw refused(
        422,
        `il blocco ha più colonne di quelle disponibili (${room}); mostrare le altre colonne, o copiarlo con le intestazioni`,
      );
    }
    const line = index + (headed ? 2 : 1);
    return Object.fromEntries(
      columns.flatMap((column, place) =>
        column && place < cells.length ? [[column.key, valueIn(cells[place], column, line)]] : [],
      ),
    );
  });
}
