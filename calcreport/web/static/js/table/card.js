// @ts-check
// The files that a project reads: a table of forces with its reading, and a sheet of members.

import { button, h } from "../dom.js";
import { counted } from "../format.js";
import { claim, faultSlot } from "../forms/faults.js";
import { row } from "../forms/fields.js";
import { Form } from "../forms/form.js";
import { tableForm } from "./form.js";
import { replaceButton } from "./upload.js";

/** @typedef {import("../editor.js").Editor} Editor */
/** @typedef {import("../place.js").Place} Place */

/** @param {Editor} editor @param {Place} list @param {number} index @param {string} loss what its removal means */
function fileHead(editor, list, index, loss) {
  const name = String(list.at(index).at("file").read() ?? "Tabella senza file");
  const remove = () => {
    list.removeItem(index);
    editor.draft.notify(`${name} è stato tolto dal progetto: ${loss}. «Annulla» lo ripristina.`);
    editor.redraw();
  };
  const buttons = [
    replaceButton(editor, list.at(index)),
    button("Togli", remove, "", { "aria-label": `Togli ${name}` }),
  ];
  return h("div.page-head", null, h("h2", null, name), h("div.actions", null, buttons));
}

/** @param {Editor} editor @param {AbortSignal} signal @param {Place} tables @param {number} index */
export function tableCard(editor, signal, tables, index) {
  const { draft } = editor;
  const [form, projectFaults] = [tableForm(tables.at(index)), faultSlot()];
  const ask = async () => ({ sheets: await draft.send("table", { table: index }), problems: [] });
  // The project's problems with this table show only where the reading itself has found none.
  draft.follow(signal, 250, ask, (answer) => projectFaults.toggleAttribute("hidden", !form.show(answer)));
  const head = fileHead(editor, tables, index, "le sue righe non sono più verificate");
  return claim(h("section.card", null, head, projectFaults, form.element), tables.at(index).keys, projectFaults);
}

/** @param {Editor} editor @param {Place} members @param {number} index */
export function sheetCard(editor, members, index) {
  const form = new Form("SheetSpec", members.at(index));
  const count = editor.draft.sheet(members.at(index).read())?.entries.length ?? 0;
  const fields = row(form.field("sheet"), form.field("decimal"));
  fields.addEventListener("change", () => editor.redraw());
  const head = form.mark("file", fileHead(editor, members, index, "i suoi elementi non sono più verificati"));
  return h(
    "section.card",
    null,
    head,
    h("p.muted", null, `Foglio di elementi · ${counted(count, "elemento", "elementi")}`),
    fields,
  );
}
