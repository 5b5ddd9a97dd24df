// @ts-check
// Keeps the engineer's place on a page that is drawn again.

const SCROLLING = ".form-side, .live, .sheet";

/**
 * @param {HTMLElement} page
 * @param {string} focus the `data-keys` of the field to go to, if not the present one
 * @param {() => void} draw
 */
export function keepingThePlace(page, focus, draw) {
  const panes = () => [page, ...page.querySelectorAll(SCROLLING)];
  const folds = () => [...page.querySelectorAll("details")];
  const offsets = panes().map((pane) => pane.scrollTop);
  const open = folds().flatMap((fold) => (fold.open ? [fold.firstChild?.textContent] : []));
  const keys = focus || (document.activeElement instanceof HTMLElement && document.activeElement.dataset.keys);
  draw();
  for (const fold of folds()) fold.open ||= open.includes(fold.firstChild?.textContent);
  for (const [index, pane] of panes().entries()) pane.scrollTop = offsets[index] ?? 0;
  for (const control of page.querySelectorAll(":is(input, select)[data-keys]")) {
    if (control instanceof HTMLElement && control.dataset.keys === keys) return control.focus();
  }
}
