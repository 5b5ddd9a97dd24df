// @ts-check
// Keeps the engineer's place on a page that is drawn again.

const SCROLLING = ".form-side, .live, .sheet";
const LISTS = ["members", "punching", "joints"];

/** What tells a field from the others on its page, wherever its member has moved in the project. @param {Element | null} control */
export function markOf(control) {
  const keys = control instanceof HTMLElement && control.matches("input, select") && control.dataset.keys;
  if (!keys) return "";
  const path = JSON.parse(keys);
  return JSON.stringify([control.ariaLabel, LISTS.includes(path[0]) ? path.slice(2) : path]);
}

/**
 * Returns the way back to the present place. The focus returns only to a field that still has its value, so that
 * typing never goes on in what has become something else.
 * @param {HTMLElement} page
 * @param {string} wanted the mark of another field to go to, whatever its value
 */
export function placeOn(page, wanted) {
  const panes = () => [page, ...page.querySelectorAll(SCROLLING)];
  const folds = () => [...page.querySelectorAll("details")];
  const offsets = panes().map((pane) => pane.scrollTop);
  const open = folds().flatMap((fold) => (fold.open ? [fold.firstChild?.textContent] : []));
  const active = /** @type {HTMLInputElement} */ (document.activeElement);
  const [mark, { value, selectionStart, selectionEnd }] = [wanted || markOf(active), active];
  return () => {
    for (const fold of folds()) fold.open ||= open.includes(fold.firstChild?.textContent);
    for (const [index, pane] of panes().entries()) pane.scrollTop = offsets[index] ?? 0;
    const controls = /** @type {HTMLInputElement[]} */ ([...page.querySelectorAll("input, select")]);
    const control = controls.find((each) => mark && markOf(each) === mark && (wanted || each.value === value));
    control?.focus();
    if (!wanted && control?.type === "text") control.setSelectionRange(selectionStart, selectionEnd);
  };
}
