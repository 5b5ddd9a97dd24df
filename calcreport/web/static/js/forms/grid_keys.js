// @ts-check
// Moving among the cells of a table as in a spreadsheet.

const CELLS = ":scope > td > :is(input, select):not(:disabled)";

/** @type {(line: Element) => HTMLElement[]} */
const cellsOf = (line) => /** @type {HTMLElement[]} */ ([...line.querySelectorAll(CELLS)]);

/** A caret leaves a text at its ends; a text that is all selected has just been entered. @param {Element} cell @param {number} way */
function mayLeave(cell, way) {
  if (!(cell instanceof HTMLInputElement)) return true;
  const [start, end, length] = [cell.selectionStart, cell.selectionEnd, cell.value.length];
  return (start === 0 && end === length) || (start === end && start === (way < 0 ? 0 : length));
}

/** @param {HTMLElement} cell @param {HTMLTableRowElement} line @param {number} way */
function cellInTheColumn(cell, line, way) {
  const column = /** @type {HTMLTableCellElement} */ (cell.parentElement).cellIndex;
  const lines = /** @type {HTMLTableRowElement[]} */ ([...(line.parentElement?.children ?? [])]);
  const ahead = way > 0 ? lines.slice(lines.indexOf(line) + 1) : lines.slice(0, lines.indexOf(line)).reverse();
  return ahead.flatMap((each) => cellsOf(each).filter((other) => other.parentElement === each.cells[column]))[0];
}

/** Up and down never change a list's value, as they otherwise would. @param {KeyboardEvent} event */
function moveInGrid(event) {
  const cell = /** @type {HTMLElement} */ (event.target);
  const line = cell.closest("tr");
  if (line?.parentElement !== event.currentTarget || !line || !cellsOf(line).includes(cell)) return;
  if (event.key === "F2" && cell instanceof HTMLInputElement)
    cell.setSelectionRange(cell.value.length, cell.value.length);
  if (event.altKey || event.ctrlKey || event.metaKey || (event.shiftKey && event.key !== "Enter")) return;
  const down = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const across = { ArrowRight: 1, ArrowLeft: -1 }[event.key] ?? 0;
  if (!down && !(across && mayLeave(cell, across))) return;
  event.preventDefault();
  const next = down ? cellInTheColumn(cell, line, down) : cellsOf(line)[cellsOf(line).indexOf(cell) + across];
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

/** A cell is as wide as its text, so that a typed unit is never cut off. @param {Element} cell */
export function fitToText(cell) {
  if (!(cell instanceof HTMLInputElement)) return;
  cell.size = 1;
  // On a small screen a name gives way to the numbers beside it.
  const most = cell.dataset.field?.endsWith(".name") ? "max(5rem, 30vw - 13rem)" : "29.5ch";
  cell.style.minWidth = `min(${Math.max(cell.value.length, 4) * 1.12 + 1.5}ch, ${most})`;
}

/** The first click takes the whole cell, so that typing replaces it; the next places the caret. @param {MouseEvent} event */
function enterCell(event) {
  const cell = event.target;
  if (!(cell instanceof HTMLInputElement && cell.matches("td > *")) || cell === document.activeElement) return;
  event.preventDefault();
  cell.focus();
  cell.select();
}

/** The listeners of a table's body. */
export const AS_A_SPREADSHEET = {
  onkeydown: moveInGrid,
  onmousedown: enterCell,
  oninput: (/** @type {any} */ event) => fitToText(event.target),
};
