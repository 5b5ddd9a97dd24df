// @ts-check
// A column on a slab or on a pad.

import { card, h } from "../dom.js";
import { more, row } from "../forms/fields.js";
import { Form } from "../forms/form.js";
import { actionFields } from "../member/actions.js";
import { materialFields } from "../member/materials.js";
import { existingFields } from "../member/options.js";
import { keysOf, listOf } from "../project/members.js";
import { beside, entryHead } from "./beside.js";

const FROM_DEFAULTS = ["concrete", "steel", "existing", "detail"];

/** @param {Form} form */
function meshFields(form) {
  const bars = form.place("bars");
  const layers = bars.expanded(
    (outer) => ({ outer }),
    ({ outer, inner }) => (inner === undefined ? outer : undefined),
  );
  const mesh = new Form("MeshSpec", layers);
  return [
    form.mark("bars", mesh.field("outer", { span: 3 }, layers.at("outer").answeringFor(bars.keys))),
    mesh.rest({ span: 3 }),
  ];
}

/** @type {import("../editor.js").Page} */
export function punchingPage(editor, signal, argument) {
  const entry = listOf(editor.draft, "punching").at(Number(argument));
  if (entry.read() === undefined) return null;
  const form = new Form("PunchingSpec", (key) =>
    FROM_DEFAULTS.includes(key) ? keysOf(editor.draft, entry)(key) : entry.at(key),
  );
  const actions = actionFields(form);
  /** @type {(title: string, key: string) => HTMLElement} */
  const folded = (title, key) => more(title, [form.at(key)], form.field(key));
  return beside(
    editor,
    signal,
    { entry, rows: actions.rows, show: actions.show },
    entryHead(editor, signal, entry, "Punzonamento", "punzonamento"),
    h("section.card", null, row(form.field("id"), form.field("description", { span: 8 })), materialFields(form)),
    card("Pilastro", row(form.field("position")), form.field("column"), folded("Su un plinto", "footing")),
    card(
      "Soletta",
      row(form.fields(["h", "cover"], { span: 3 }), meshFields(form)),
      form.fold("Oppure, altezza utile e rapporto di armatura", ["d", "rho"]),
      folded("Armatura a punzonamento", "reinforcement"),
    ),
    card("Sollecitazioni", actions.fields),
    card("Verifiche", more("Elemento esistente", [form.at("existing")], existingFields(form)), form.fold("Altri dati")),
  );
}
