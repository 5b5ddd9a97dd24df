// @ts-check
// An open project's frame: the top bar, the side menu and the page between them.

import { reporting } from "./dialogs.js";
import { button, fill, h } from "./dom.js";
import { refreshFields } from "./forms/fields.js";
import { Menu } from "./menu.js";
import { codePage } from "./pages/code.js";
import { framePage } from "./pages/frame.js";
import { headingPage } from "./pages/heading.js";
import { derivedJointPage, jointPage } from "./pages/joint.js";
import { memberPage, sheetMemberPage } from "./pages/member.js";
import { punchingPage } from "./pages/punching.js";
import { ReportPage } from "./pages/report.js";
import { revisionsPage } from "./pages/revisions.js";
import { sourcePage } from "./pages/source.js";
import { summaryPage } from "./pages/summary.js";
import { tablesPage } from "./pages/tables.js";
import { textsPage } from "./pages/texts.js";
import { roster } from "./project/members.js";
import { saveState } from "./project/save_state.js";
import { asRefusal, pause } from "./service.js";
import { placeOn } from "./viewport.js";

/** @typedef {import("./project/members.js").Listed} Listed */
/** With nothing to show under that address, it gives null.
 * @typedef {(editor: Editor, signal: AbortSignal, argument: string) => HTMLElement | null} Page */

/** @type {Record<string, Page>} */
const PAGES = {
  riepilogo: summaryPage,
  intestazione: headingPage,
  testi: textsPage,
  norma: codePage,
  sisma: framePage,
  tabelle: tablesPage,
  elemento: memberPage,
  "da-foglio": sheetMemberPage,
  punzonamento: punchingPage,
  nodo: jointPage,
  "nodo-ricavato": derivedJointPage,
  relazione: (editor) => editor.report.element,
  revisioni: revisionsPage,
  file: sourcePage,
};
const LOOK_AT_THE_DISK_MS = 1000;
const FEW_MEMBERS = 5;

export class Editor extends EventTarget {
  /** The service's answer for the whole project, or null while it is out of date. @type {any} */
  overview = null;
  /** The joints that have no entry, as they were last known. @type {string[]} */
  derivedJoints = [];
  #life = new AbortController();
  #visit = new AbortController();
  #page = h("main.page");
  #notice = h("div");
  #isGone = false;

  /** @param {import("./project/draft.js").Draft} draft @param {HTMLElement} bar @param {HTMLElement} screen */
  constructor(draft, bar, screen) {
    super();
    const { signal } = this.#life;
    this.draft = draft;
    this.report = new ReportPage(this, signal);
    this.menu = new Menu(this, signal);
    const { word, warnings } = saveState(draft, signal);
    document.title = `${draft.name} – calcreport`;
    fill(bar, this.#bar(word, signal));
    fill(screen, h("div.editor", null, this.menu.element, h("div.notices", null, warnings, this.#notice), this.#page));
    draft.follow(
      signal,
      400,
      () => draft.prepare().then(() => draft.send("overview")),
      (overview) => this.#know(overview),
      () => this.#know(null),
    );
    const refresh = () => setTimeout(() => draft.data && refreshFields(this.#page));
    draft.addEventListener("change", refresh, { signal });
    this.#page.addEventListener("focusout", refresh);
    /** @type {Listed | undefined} */
    let onView;
    const note = () => {
      onView = roster(draft).find(({ page }) => draft.href(page) === this.menu.current);
    };
    draft.addEventListener("replacing", note, { signal });
    draft.addEventListener("replaced", () => this.redraw("", onView), { signal });
    draft.addEventListener("notice", (event) => this.#say(/** @type {CustomEvent} */ (event).detail), { signal });
    addEventListener("keydown", (event) => this.#shortcut(event), { signal });
    addEventListener("beforeunload", (event) => draft.saver.isKept || event.preventDefault(), { signal });
    document.addEventListener("visibilitychange", () => (document.hidden ? draft.saver.flush() : this.#look()), {
      signal,
    });
    this.#watchTheDisk(signal);
  }

  /** Draws the page that the address names. */
  show() {
    const { draft } = this;
    this.#visit.abort();
    this.#visit = new AbortController();
    const [, , , name = "", argument = ""] = location.hash.split("/");
    const members = roster(draft);
    const first = members.length <= FEW_MEMBERS && !members[0]?.sheet && members[0]?.page;
    const asked = Object.hasOwn(PAGES, name) ? `${name}/${argument}` : first || "riepilogo";
    for (const address of draft.data === null ? ["file"] : [asked, "riepilogo"]) {
      const [page, own = ""] = address.split("/");
      const element = PAGES[page](this, this.#visit.signal, own);
      if (!element) continue;
      fill(this.#page, element).scrollTop = 0;
      return this.menu.mark(draft.href(own ? address : page));
    }
  }

  /** Draws the present page again, from the data as they now are.
   * @param {string} focus the mark of a field to go to @param {Listed} [before] the member that was on view */
  async redraw(focus = "", before = undefined) {
    const [goBack, address] = [placeOn(this.#page, focus), location.hash];
    this.#page.inert = true;
    await reporting("La pagina non è aggiornata del tutto", () => this.draft.prepare())();
    this.#page.inert = false;
    if (this.#life.signal.aborted || address !== location.hash) return;
    // Someone else may have moved that member, or taken it away.
    const now = before && roster(this.draft).find(({ list, id }) => list === before.list && id === before.id);
    if (before) history.replaceState(null, "", this.draft.href(now?.page ?? "riepilogo"));
    this.show();
    goBack();
  }

  /** Goes to a page, or draws it again if it is the present one. @param {string} page */
  go(page) {
    if (location.hash === this.draft.href(page)) this.redraw();
    else location.hash = this.draft.href(page);
  }

  /** The present page now goes by another address. @param {string} page */
  readdress(page) {
    history.replaceState(null, "", this.draft.href(page));
    this.menu.mark(this.draft.href(page));
  }

  /**
   * Calls `show` with each overview, and with null whenever the last one no longer holds.
   * @param {AbortSignal} signal
   * @param {(overview: any) => void} show
   */
  watch(signal, show) {
    this.addEventListener("overview", () => show(this.overview), { signal });
    show(this.overview);
  }

  close() {
    this.#life.abort();
    this.#visit.abort();
    this.draft.close();
  }

  /** @param {any} answer */
  #know(answer) {
    this.overview = answer && {
      members: [],
      wrong: [],
      auto: [],
      tables: [],
      missing_texts: [],
      whole: false,
      ...answer,
    };
    if (this.overview) {
      const { members, wrong, auto, whole } = this.overview;
      const known = new Set(roster(this.draft).map(({ id }) => id));
      const joints = members
        .filter((/** @type {any} */ { family }) => family === "joint")
        .map((/** @type {any} */ { id }) => id);
      const named = [...joints, ...(this.draft.data?.joints ? [...auto, ...wrong] : [])];
      const still = whole || !this.draft.data?.joints ? [] : this.derivedJoints;
      this.derivedJoints = [...new Set([...still, ...named])].filter((id) => !known.has(id));
    }
    this.dispatchEvent(new Event("overview"));
  }

  /** @param {string} text */
  #say(text) {
    const close = button("Chiudi", () => fill(this.#notice), "link");
    fill(this.#notice, h("div.notice.spread", { role: "status" }, h("span", null, text), close));
  }

  async #look() {
    // While the service is away nothing can be learnt; a save or a check says so.
    const status = await this.draft.synchronise().then(
      () => 200,
      (error) => asRefusal(error).status,
    );
    if ((status === 404) !== this.#isGone) {
      this.#isGone = status === 404;
      if (this.#isGone) this.#say("Il progetto è stato rinominato, spostato o eliminato: cercarlo in «Progetti».");
      this.draft.touch();
    }
  }

  /** @param {AbortSignal} signal */
  async #watchTheDisk(signal) {
    for (await pause(LOOK_AT_THE_DISK_MS); !signal.aborted; await pause(LOOK_AT_THE_DISK_MS)) {
      if (!document.hidden) await this.#look();
    }
  }

  /** It goes to the page of the change, so that one sees what is undone. @param {"undo" | "redo"} way */
  #travel(way) {
    const moment = this.draft.travel(way);
    if (!moment) return;
    fill(this.#notice);
    if (moment.page.startsWith(this.draft.href("").slice(0, -1))) history.replaceState(null, "", moment.page);
    this.redraw(moment.focus);
  }

  /** @param {KeyboardEvent} event */
  #shortcut(event) {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
    if (key === "s") {
      event.preventDefault();
      this.draft.saver.flush();
    }
    const hasItsOwnUndo = event.target instanceof Element && event.target.closest("textarea, [type=search], .own-undo");
    if ((key !== "z" && key !== "y") || hasItsOwnUndo || document.querySelector("dialog")) return;
    event.preventDefault();
    this.#travel(key === "y" || event.shiftKey ? "redo" : "undo");
  }

  /** @param {HTMLElement} state @param {AbortSignal} signal */
  #bar(state, signal) {
    const { draft } = this;
    const undo = button("↶ Annulla", () => this.#travel("undo"), "", {
      title: "Ctrl+Z",
      "aria-label": "Annulla la modifica",
    });
    const redo = button("↷", () => this.#travel("redo"), "", {
      title: "Ripristina (Ctrl+Y)",
      "aria-label": "Ripristina la modifica",
    });
    const enable = () => {
      undo.disabled = draft.history.past.length === 0;
      redo.disabled = draft.history.future.length === 0;
    };
    draft.addEventListener("change", enable, { signal });
    enable();
    const build = () => {
      this.go("relazione");
      this.report.build();
    };
    const crumbs = [
      h("a", { href: "#/" }, "Progetti"),
      h("span", { "aria-hidden": "true" }, "/"),
      h("strong", { title: draft.file }, draft.name),
    ];
    return [
      h("div.crumbs", null, crumbs),
      h("div.actions", null, state, undo, redo, button("Crea PDF", build, "primary")),
    ];
  }
}
