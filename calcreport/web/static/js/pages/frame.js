// @ts-check
// What holds for a whole frame: its seismic design, an existing building's knowledge, and where its joints come from.

import { reporting } from "../dialogs.js";
import { button, card, fileButton, h, pageHead } from "../dom.js";
import { checkedForm } from "../forms/faults.js";
import { group, redrawn, row } from "../forms/fields.js";
import { Form } from "../forms/form.js";
import { existingFields } from "../member/options.js";
import { stirrupFields } from "../member/stirrups.js";
import { asList, lastMapping, Place } from "../place.js";
import { addJoint, isJointSource, listOf } from "../project/members.js";
import { ACCEPTED } from "../table/upload.js";

/** With no behaviour there is no `seismic` at all. @param {Place} seismic */
export function seismicFields(seismic, changed = () => {}) {
  const earlier = lastMapping(seismic);
  return redrawn((redraw) => {
    const form = new Form("SeismicSpec", seismic);
    const ductility = form.at("ductility");
    const place = new Place(ductility.keys, ductility.read, (value) => {
      const others = earlier();
      seismic.write(value && { ...others, ductility: value });
    });
    const chosen = () => {
      redraw();
      changed();
    };
    return row(form.field("ductility", { changed: chosen }, place), seismic.read() !== undefined && form.rest());
  });
}

/** @param {import("../editor.js").Editor} editor @param {Place} joints @param {number} index */
function sourceFields(editor, joints, index) {
  const form = new Form("JointSourceSpec", joints.at(index));
  const remove = () => {
    joints.removeItem(index);
    editor.redraw();
  };
  const fields = [row(form.fields(["from", "file", "sheet"])), row(stirrupFields(form)), row(form.rest({ span: 6 }))];
  return group(joints.at(index), fields, button("Togli questi nodi", remove, "link.lesser"));
}

/** @type {import("../editor.js").Page} */
export function framePage(editor, signal) {
  const { draft } = editor;
  const [project, joints] = [new Form("ProjectSpec", draft.root), listOf(draft, "joints")];
  /** @param {object} source */
  const add = (source) => {
    joints.append(source);
    editor.redraw();
  };
  const addFiles = reporting("Il file non è stato caricato", async (/** @type {File[]} */ files) =>
    add({ file: await Promise.all(files.map((file) => draft.attach(file))) }),
  );
  const sources = asList(joints.read()).map(
    (item, index) => isJointSource(item) && sourceFields(editor, joints, index),
  );
  const ways = [
    fileButton("Dalle tabelle del modello…", { ...ACCEPTED, multiple: true }, addFiles),
    button("Dalle estremità degli elementi", () => add({ from: "nodes" })),
    button("+ Aggiungi nodo", () => editor.go(addJoint(draft)), "link"),
  ];
  return checkedForm(
    editor,
    signal,
    pageHead(
      "Sisma ed esistente",
      "I capitoli 7 e 8 delle NTC 2018. Luce netta e carico gravitazionale si indicano in ciascun elemento.",
    ),
    card("Progettazione sismica", project.group("seismic", seismicFields(project.at("seismic")))),
    card("Costruzione esistente", existingFields(project, { usual: "Nuova", own: "Esistente" })),
    card("Nodi trave-pilastro", project.group("joints", sources, h("div.actions", null, ways))),
  );
}
