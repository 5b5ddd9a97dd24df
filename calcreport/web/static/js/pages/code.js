// @ts-check
// The design code, the values that all members share, and the lists from which steel is proposed.

import { card, h, pageHead } from "../dom.js";
import { checkedForm } from "../forms/faults.js";
import { more, row } from "../forms/fields.js";
import { Form } from "../forms/form.js";
import { actionFields } from "../member/actions.js";
import { materialFields } from "../member/materials.js";
import { memberCards } from "./member.js";

/** @type {import("../editor.js").Page} */
export function codePage(editor, signal) {
  const project = new Form("ProjectSpec", editor.draft.root);
  const defaults = new Form("MemberSpec", project.at("defaults"));
  defaults.place("id");
  const materials = materialFields(defaults);
  const naming = row(defaults.fields(["kind", "description", "elements"]));
  const others = ["section", "bars", "stirrups", "cover", "axis_distance"].map(defaults.at);
  return checkedForm(
    editor,
    signal,
    pageHead("Norma e valori comuni"),
    card(
      "Norma",
      row(project.fields(["code", "decimal"], { span: 6 })),
      more("Coefficienti diversi da quelli di norma", [project.at("factors")], project.field("factors")),
    ),
    card(
      "Valori comuni",
      h("p.hint", null, "Valgono per ogni elemento che non ne indica di propri."),
      project.group(
        "defaults",
        materials,
        more(
          "Copriferro, sezione, armature e altri valori",
          others,
          naming,
          memberCards(defaults, actionFields(defaults).fields),
        ),
      ),
    ),
    card(
      "Armature da proporre",
      more("Diametri e passi dello studio", [project.at("design")], project.field("design", { span: 6 })),
    ),
  );
}
