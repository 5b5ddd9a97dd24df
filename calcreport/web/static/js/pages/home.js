// @ts-check
// The first screen: the workspace's projects, and the ways to start one.

import { askText, confirm, reporting } from "../dialogs.js";
import { button, dropZone, fileButton, fill, h, pageHead, table } from "../dom.js";
import { moment } from "../format.js";
import { importAsNew } from "../importing/dialog.js";
import { backupKeys, moveBackups } from "../project/backups.js";
import { call, choices, request, upload } from "../service.js";
import { ACCEPTED, isTable } from "../table/upload.js";

/** @typedef {{id: string, name: string, file: string, saved: number, has_register: boolean}} Project */

/** It must not inherit the typing of a removed project that had its name. @param {{id: string} | null} made */
function open(made, page = "") {
  if (!made) return;
  moveBackups(made.id);
  location.hash = `#/progetto/${made.id}/${page}`;
}

const start = reporting("Il progetto non è stato creato", async (/** @type {object} */ body) =>
  open(await call("POST", "page/projects", body)),
);
const takeIn = reporting("Il file non è stato aperto", async (/** @type {File[]} */ files) =>
  files.every(isTable) ? open(await importAsNew(files), "riepilogo") : open(await upload("page/imports", files)),
);

async function startBlank() {
  const name = await askText("Nuovo progetto", "Nome del progetto", "Crea", { value: "Nuovo progetto", maxlength: 80 });
  if (name) start({ name });
}

/** @param {Project} project */
async function rename({ id, name }) {
  const wanted = await askText(`Rinomina ${name}`, "Nuovo nome", "Rinomina", { value: name, maxlength: 80 });
  if (wanted && wanted !== name) moveBackups(id, (await call("POST", `page/projects/${id}/name`, { name: wanted })).id);
}

/** @param {Project} project */
async function remove({ id, name, has_register: hasRegister }) {
  const bin = "Va nella cartella .cestino della cartella di lavoro, da cui si può recuperare.";
  const warning = `Il progetto ha un registro di revisioni emesse, che viene tolto con esso. ${bin}`;
  const answer = hasRegister
    ? await askText(
        `Eliminare ${name} e il suo registro?`,
        "Per confermare, scrivere il nome del progetto",
        "Elimina",
        {},
        warning,
      )
    : await confirm(`Eliminare ${name}?`, bin, "Elimina", "danger");
  if (!answer) return;
  await request("DELETE", `page/projects/${id}?${new URLSearchParams(hasRegister ? { with_register: answer } : {})}`);
  moveBackups(id);
}

/** @param {Project[]} projects @param {() => void} changed */
function projectList(projects, changed) {
  const list = h("div.card.flush");
  /** @param {string} label @param {Project} project @param {typeof rename} act */
  const action = (label, project, act) => {
    const run = reporting("Il progetto è rimasto com’era", () => act(project).then(changed));
    return button(label, run, "link.lesser", { "aria-label": `${label} ${project.name}` });
  };
  /** @param {Project} project */
  const line = (project) => [
    [
      h("a", { href: `#/progetto/${project.id}` }, project.name),
      backupKeys(project.id).length > 0 && h("span.badge.wrong", null, "Modifiche non salvate"),
    ],
    h("span.muted", null, project.file.split("/").slice(0, -1).join(" / ")),
    moment(project.saved * 1000),
    h("div.actions", null, action("Rinomina", project, rename), action("Elimina", project, remove)),
  ];
  /** @param {string} words */
  const show = (words) => {
    const found = projects
      .filter(({ file }) => file.toLowerCase().includes(words.toLowerCase()))
      .sort((a, b) => b.saved - a.saved);
    fill(list, table(["Progetto", "Cartella", "Ultimo salvataggio", ""], found.map(line)));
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

/** @param {Project[]} projects @param {() => void} changed */
export function homePage(projects, changed) {
  /** @param {{id: string, title: string, shows: string}} sample */
  const sampleButton = ({ id, title, shows }) => {
    const onclick = (/** @type {MouseEvent} */ event) => event.detail > 1 || start({ name: title, sample: id });
    return h("button.sample", { type: "button", onclick }, h("strong", null, title), h("span", null, shows));
  };
  const words = `Un file di progetto, una relazione di calcreport (PDF, .p7m, .tsd o .m7m), oppure le tabelle di elementi e sollecitazioni. Si può anche trascinarli qui; fino a ${choices.most_megabytes} MB.`;
  return [
    pageHead(
      "Relazioni di calcolo per il calcestruzzo armato",
      "Si descrivono sezioni e azioni; ogni passaggio compare nel PDF con formula, numeri e risultato.",
      button("Nuovo progetto", startBlank, "primary"),
    ),
    dropZone(
      takeIn,
      fileButton("Apri un file…", { multiple: true }, takeIn),
      fileButton("Importa tabelle…", { ...ACCEPTED, multiple: true }, takeIn),
      h("p.muted", null, words),
    ),
    h("div.section-head", null, h("h2", null, "Partire da un esempio")),
    h("div.samples", null, choices.samples.map(sampleButton)),
    projects.length > 0 && projectList(projects, changed),
    h(
      "p.colophon",
      null,
      `calcreport ${choices.version}. Il progettista resta responsabile dei dati e dei risultati che firma.`,
    ),
  ];
}
