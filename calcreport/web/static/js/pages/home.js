// The first screen: the workspace's projects, and the ways to start one.

import { askText, reporting } from "../dialogs.js";
import { button, dropZone, fileButton, fill, h, pageHead, table } from "../dom.js";
import { forgetUnsaved, hasUnsaved } from "../unsaved.js";
import { moment } from "../format.js";
import { call, choices, upload } from "../service.js";

function open({ id }) {
  forgetUnsaved(id);
  location.hash = `#/progetto/${id}`;
}

const start = reporting("Il progetto non è stato creato", async (body) =>
  open(await call("POST", "page/projects", body)),
);
const takeIn = reporting("Il file non è stato aperto", async (files) => open(await upload("page/imports", files)));

async function startBlank() {
  const name = await askText("Nuovo progetto", "Nome del progetto", "Crea", { value: "Nuovo progetto", maxlength: 80 });
  if (name) start({ name });
}

function projectList(projects) {
  const list = h("div.card.flush");
  const line = ({ id, name, file, saved }) => [
    [
      h("a", { href: `#/progetto/${id}` }, name),
      hasUnsaved(id) && h("span.badge.wrong", null, "Modifiche non salvate"),
    ],
    h("span.muted", null, file.split("/").slice(0, -1).join(" / ")),
    moment(saved * 1000),
  ];
  const show = (words) => {
    const found = projects
      .filter(({ file }) => file.toLowerCase().includes(words.toLowerCase()))
      .sort((a, b) => b.saved - a.saved);
    fill(list, table(["Progetto", "Cartella", "Ultimo salvataggio"], found.map(line)));
  };
  show("");
  const search = h("input.search", {
    type: "search",
    placeholder: "Cerca",
    "aria-label": "Cerca un progetto",
    oninput: () => show(search.value),
  });
  return [h("div.section-head", null, h("h2", null, "Nella cartella di lavoro"), search), list];
}

export function homePage(projects) {
  const sampleButton = ({ id, title, shows }) =>
    h(
      "button.sample",
      { type: "button", onclick: (event) => event.detail > 1 || start({ name: title, sample: id }) },
      h("strong", null, title),
      h("span", null, shows),
    );
  const words = `Un file di progetto con le sue tabelle, oppure una relazione di calcreport (PDF, .p7m, .tsd o .m7m). Si può anche trascinarli qui; fino a ${choices.most_megabytes} MB.`;
  return [
    pageHead(
      "Relazioni di calcolo per il calcestruzzo armato",
      "Si descrivono sezioni e azioni; ogni passaggio compare nel PDF con formula, numeri e risultato.",
      button("Nuovo progetto", startBlank, "primary"),
    ),
    dropZone(takeIn, fileButton("Apri un file…", { multiple: true }, takeIn), h("p.muted", null, words)),
    h("div.section-head", null, h("h2", null, "Partire da un esempio")),
    h("div.samples", null, choices.samples.map(sampleButton)),
    projects.length > 0 && projectList(projects),
    h(
      "p.colophon",
      null,
      `calcreport ${choices.version}. Il progettista resta responsabile dei dati e dei risultati che firma.`,
    ),
  ];
}
