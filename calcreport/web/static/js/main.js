// @ts-check
// Shows the screen that the address names: #/, #/verifica or #/progetto/ID/PAGE.

import { button, fill, h } from "./dom.js";
import { Editor } from "./editor.js";
import { refusal } from "./format.js";
import { homePage } from "./pages/home.js";
import { verifyPage } from "./pages/verify.js";
import { allClosed, Draft } from "./project/draft.js";
import { asRefusal, call, choices, request } from "./service.js";

const [bar, screen] = ["bar", "screen"].map((id) => /** @type {HTMLElement} */ (document.getElementById(id)));
/** @type {Editor | null} */
let editor = null;
let visit = new AbortController();

function closeEditor() {
  editor?.close();
  editor = null;
  fill(screen);
}

async function leave() {
  await request("DELETE", "page/session");
  location.reload();
}

/** @param {string} title @param {string} current @param {any} content */
function showPlain(title, current, content) {
  closeEditor();
  document.title = `${title} – calcreport`;
  /** @type {(href: string, label: string) => HTMLElement} */
  const link = (href, label) => h("a", { href, "aria-current": href === current && "page" }, label);
  fill(
    bar,
    h("nav.tabs", { "aria-label": "Principale" }, link("#/", "Progetti"), link("#/verifica", "Verifica un documento")),
    choices.person && h("div.actions", null, h("span.state", null, choices.person), button("Esci", leave)),
  );
  fill(screen, h("main.plain", null, h("div.column", null, content)));
}

/** @param {string} id @param {AbortSignal} signal */
async function showProject(id, signal) {
  if (editor && editor.draft.id !== id) closeEditor();
  const draft = editor?.draft ?? (await Draft.open(id));
  try {
    await draft.prepare();
    if (signal.aborted) return;
    editor ??= new Editor(draft, bar, screen);
    editor.show();
  } finally {
    if (editor?.draft !== draft) draft.close();
  }
}

async function route() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const [, name, id] = location.hash.split("/");
  try {
    if (!choices.version) Object.assign(choices, await call("GET", "page/choices"));
    if (name === "progetto") {
      await showProject(id, signal);
    } else if (name === "verifica") {
      showPlain("Verifica un documento", "#/verifica", verifyPage());
    } else {
      closeEditor();
      await allClosed();
      const projects = await call("GET", "page/projects");
      if (!signal.aborted) showPlain("Progetti", "#/", homePage(projects, route));
    }
  } catch (error) {
    if (!signal.aborted) showPlain("Errore", "", refusal(asRefusal(error)));
  }
  if (!signal.aborted && !document.querySelector("dialog")) screen.querySelector("h1")?.focus({ preventScroll: true });
}

addEventListener("hashchange", route);
// A file dropped beside a drop zone must not replace the page.
for (const name of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(name, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}
route();
