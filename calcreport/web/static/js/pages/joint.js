// @ts-check
// A beam-column joint: one that is typed, or one that the model's tables give.

import { card, fill, h, pageHead } from "../dom.js";
import { row, text } from "../forms/fields.js";
import { described, Form } from "../forms/form.js";
import { jointKeys } from "../member/joint_steel.js";
import { stirrupFields } from "../member/stirrups.js";
import { asList, Place } from "../place.js";
import { idOf, isJointSource, listOf, roster } from "../project/members.js";
import { beside, entryHead } from "./beside.js";

const DERIVED = "Un nodo ricavato dal modello ha già pilastri e travi: qui bastano le staffe.";

/** @param {Form} joint @param {string} axis @param {string[]} suggestions */
function beamFields(joint, axis, suggestions) {
  const ends = joint.at(axis).through(
    (pair) => ({ ending: asList(pair)[0], starting: asList(pair)[1] }),
    ({ ending = null, starting = null }) => (ending || starting ? [ending, starting] : undefined),
  );
  const fields = Object.entries({ ending: "termina", starting: "inizia" }).map(([end, verb]) =>
    text(`Trave ${axis} che ${verb} nel nodo`, ends.at(end), { span: 6, suggestions }),
  );
  return joint.group(axis, h("p.hint", null, described("JointSpec", axis).text), row(fields));
}

/** The card also says what was checked, which may come from a sheet that no field shows. @param {Form} joint */
function steelCard(joint) {
  const used = h("p.hint");
  const fields = [row(stirrupFields(joint)), row(joint.fields(["anchored", "detail"], { span: 6 }))];
  return { element: card("Armatura", fields, used), show: (/** @type {any} */ checked) => fill(used, checked?.steel) };
}

/** @type {import("../editor.js").Page} */
export function jointPage(editor, signal, argument) {
  const entry = listOf(editor.draft, "joints").at(Number(argument));
  if (entry.read() === undefined || isJointSource(entry.read())) return null;
  const joint = new Form("JointSpec", jointKeys(editor.draft, entry));
  const suggestions = roster(editor.draft).flatMap(({ list, id }) => (list === "members" ? [id] : []));
  const steel = steelCard(joint);
  const members = [
    row(joint.fields(["below", "above"], { span: 6, suggestions })),
    ["M", "My"].map((axis) => beamFields(joint, axis, suggestions)),
  ];
  return beside(
    editor,
    signal,
    { entry, show: steel.show },
    entryHead(editor, signal, entry, "Nodo", "nodo"),
    h("section.card", null, row(joint.field("id"), joint.rest({ span: 8 }))),
    card("Pilastri e travi", h("p.hint", null, DERIVED), members),
    steel.element,
  );
}

/** What is typed here makes an entry that completes it. @type {import("../editor.js").Page} */
export function derivedJointPage(editor, signal, argument) {
  const [id, joints] = [decodeURIComponent(argument), listOf(editor.draft, "joints")];
  const found = asList(joints.read()).findIndex((item) => idOf(item) === id);
  if (found >= 0) return jointPage(editor, signal, String(found));
  const own = joints.at(asList(joints.read()).length);
  const entry = new Place(own.keys, () => own.read() ?? { id }, own.write);
  const steel = steelCard(new Form("JointSpec", jointKeys(editor.draft, entry)));
  return beside(editor, signal, { entry, show: steel.show }, pageHead(`Nodo ${id}`, DERIVED), steel.element);
}
