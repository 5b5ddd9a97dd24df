// @ts-check
// A block from a spreadsheet pasted in the summary, over its lines as they stand. It is taken whole or refused.

import { optionFor } from "../forms/controls.js";
import { refused } from "../service.js";

/** @param {HTMLInputElement | HTMLSelectElement} control @param {string} text */
function valueFor(control, text) {
  if (control instanceof HTMLInputElement && text && !/\d|^auto$/i.test(text))
    throw refused(422, `«${text}» non è una misura né un’armatura; qui il blocco si incolla senza intestazioni`);
  if (control instanceof HTMLInputElement) return text;
  const value = optionFor(text, Object.fromEntries([...control.options].map((option) => [option.value, option.text])));
  if (!value) throw refused(422, `«${text}» non è un tipo di elemento; incollare a partire dalla cella giusta`);
  return value;
}

/** Each control that the block falls on, with its new value. @param {string[][]} block @param {HTMLTableCellElement} first */
export function pastedCells(block, first) {
  const start = /** @type {HTMLTableRowElement} */ (first.parentElement);
  const lines = /** @type {HTMLTableSectionElement} */ (start.parentElement).rows;
  return block.flatMap((texts, down) =>
    texts.flatMap((text, across) => {
      /** @type {any} */
      const control = lines[start.sectionRowIndex + down]?.cells[first.cellIndex + across]?.querySelector(
        "input:enabled, select:enabled",
      );
      if (!control && text)
        throw refused(422, `riga ${down + 1} del blocco: «${text}» cade fuori dalle celle modificabili`);
      return control ? [{ control, value: valueFor(control, text) }] : [];
    }),
  );
}
