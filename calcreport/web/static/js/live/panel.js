// @ts-check
// A member's results, which follow the typing. They fade while out of date, and go when the data is refused.

import { button, fill, h } from "../dom.js";
import { bullets, counted } from "../format.js";
import { badge, outcomeOf } from "../standing.js";
import { domainCaption, domainPlot } from "./domain_plot.js";
import { elevationPlot } from "./elevation_plot.js";
import { ratioBar } from "./ratio.js";
import { sectionDrawing } from "./section_drawing.js";
import { showSteps } from "./steps.js";

/** @type {Record<string, string>} */
const WITHOUT_RESULTS = {
  wrong: "Le verifiche compaiono appena i dati sono completi e corretti.",
  auto: "Le verifiche compaiono con l’armatura: scriverla, oppure premere «Proponi le armature».",
  held: "Le verifiche dipendono da altri elementi o nodi, ancora da armare o da correggere.",
};

/** @type {(drawing: SVGElement, caption: string, kind?: string) => HTMLElement} */
const figure = (drawing, caption, kind = "") => h(`figure.${kind}`, null, drawing, h("figcaption", null, caption));

/** @type {(title: string, texts: string[], kind: string) => HTMLElement | false} */
const notes = (title, texts, kind) =>
  texts.length > 0 && h(`section.notes.${kind}`, null, h("h3", null, title), bullets(texts));

/** @param {any} check @param {() => void} onclick */
function checkRow(check, onclick) {
  const detail = h(
    "span.detail",
    null,
    check.action,
    check.action && check.amounts && " · ",
    h("span.amounts", null, check.amounts),
  );
  const words = h("span.words", null, h("span.title", null, check.title), detail);
  return h(
    "li",
    null,
    h(
      "button.check-row",
      { type: "button", title: `${check.clause}: mostra il calcolo`, onclick },
      words,
      ratioBar(check),
    ),
  );
}

/** @param {any} member */
function figuresOf({ section, domains, elevations }) {
  return [
    section && figure(sectionDrawing(section), "Sezione, quote in mm"),
    domains.map((/** @type {any} */ domain) => figure(domainPlot(domain), domainCaption(domain))),
    elevations.map((/** @type {any} */ elevation) =>
      figure(
        elevationPlot(elevation),
        `Inviluppi allo SLU${elevation.moment.resistance.length ? "; a tratteggio le resistenze" : ""}`,
        "whole",
      ),
    ),
  ];
}

/** @param {any} member @param {(index: number) => void} open */
function resultsOf(member, open) {
  /** @type {any[]} */
  const checks = member.checks;
  /** @type {(check: any) => number} */
  const rank = ({ passed, informative }) => (passed === false ? 0 : informative ? 2 : 1);
  const failuresFirst = checks.toSorted((a, b) => rank(a) - rank(b));
  return [
    member.without_rows && h("p.notes.warn", null, "Nessuna riga delle tabelle porta il nome di questo elemento."),
    member.unclaimed.includes(member.id) &&
      h("p.notes.warn", null, `Le righe di nome ${member.id} nelle tabelle NON sono verificate, né qui né altrove.`),
    member.unloaded && h("p.notes.warn", null, "Non ci sono azioni allo SLU: la resistenza non è verificata."),
    member.standing === "partial" &&
      !member.unloaded &&
      notes("Verificato solo in parte", member.in_part_because, "warn"),
    notes("Avvertenze", member.warnings, "warn"),
    h(
      "div.check-head",
      null,
      h("span", null, "Verifica (un clic apre il calcolo)"),
      h("span", null, "Domanda / capacità"),
    ),
    h(
      "ul.check-list",
      null,
      failuresFirst.map((check) => checkRow(check, () => open(checks.indexOf(check)))),
    ),
  ];
}

/**
 * @param {import("../project/draft.js").Draft} draft
 * @param {AbortSignal} signal
 * @param {() => {member: string}} question names the member as it stands
 * @param {(answer: any) => void} answered gets each answer, and null when that is out of date
 */
export function livePanel(draft, signal, question, answered) {
  const status = h("span", { role: "status" });
  const [reminder, figures, results] = [h("span.reminder"), h("div.figures"), h("div")];
  const header = h("header", null, h("h2", null, "Risultati"), reminder, status);
  const panel = h("aside.live", { "aria-label": "Risultati", "aria-busy": "true" }, header, figures, results);

  /** @param {any} answer */
  function show(answer) {
    const [{ member, away }, { standing }] = [answer, outcomeOf(answer)];
    answered(answer);
    panel.ariaBusy = "false";
    figures.classList.toggle("outdated", !member);
    fill(status, away ? h("span.badge.wrong", null, "In attesa del servizio") : badge(standing));
    if (!member) {
      fill(reminder);
      fill(results, !away && h("p.empty", null, WITHOUT_RESULTS[standing]));
      return;
    }
    const gaps = notes("Verifiche non svolte", member.not_checked, "");
    const words = counted(member.not_checked.length, "verifica non svolta", "verifiche non svolte");
    /** @param {number} index */
    const open = (index) => panel.ariaBusy === "false" && showSteps(draft, member.id, index, member.checks[index]);
    fill(reminder, gaps && button(words, () => gaps.scrollIntoView(), "link"));
    fill(figures, figuresOf(member));
    fill(results, resultsOf(member, open), gaps);
  }

  function outdated() {
    panel.ariaBusy = "true";
    fill(status, h("span", { "aria-hidden": "true" }, badge("pending")));
    answered(null);
  }

  return { panel, askAgain: draft.follow(signal, 0, () => draft.send("member", question()), show, outdated) };
}
