// @ts-check
// One member, typed or from a sheet.

import { button, card, fill, h } from "../dom.js";
import { row } from "../forms/fields.js";
import { Form } from "../forms/form.js";
import { actionFields } from "../member/actions.js";
import { materialFields } from "../member/materials.js";
import { optionFields } from "../member/options.js";
import { proposeFor } from "../member/proposal.js";
import { sectionFields } from "../member/section.js";
import { spanFields } from "../member/span.js";
import { entryOf, idOf, isEditable, keysOf, roster } from "../project/members.js";
import { namePlace, TableRows } from "../project/renaming.js";
import { beside, entryHead } from "./beside.js";

/** The cards after a member's name, which the common values have too. @param {Form} member @param {any} forces */
export function memberCards(member, forces) {
  const span = spanFields(member);
  return [
    card("Sezione e armature", sectionFields(member, span.drawLoads)),
    card("Sollecitazioni", forces),
    card("Campate e carichi", span.fields),
    card("Verifiche", optionFields(member)),
  ];
}

/** @param {import("../editor.js").Editor} editor @param {AbortSignal} signal @param {import("../project/members.js").Listed} listed */
function page(editor, signal, listed) {
  const { draft } = editor;
  const entry = entryOf(draft, listed);
  const member = new Form("MemberSpec", keysOf(draft, entry));
  const actions = actionFields(member);
  const [elements, note] = [h("div"), h("div")];
  const drawElements = () =>
    fill(elements, draft.data.tables !== undefined && row(member.field("elements", { span: 12 })));
  /** @param {string} name */
  const kept = (name) => {
    drawElements();
    const words = `Le righe di ${name} nelle tabelle restano a questo elemento: si veda «Nomi dell’elemento nelle tabelle».`;
    fill(note, name && h("p.notice.warn", { role: "status" }, words));
  };
  const rows = new TableRows(draft, listed.id, signal);
  const nameField = member.field("id", { span: 3 }, namePlace(draft, entry, member.place("elements"), rows, kept));
  nameField.addEventListener("focusin", () => rows.startTyping());
  drawElements();
  const identity = row(
    nameField,
    member.field("kind", { span: 3, changed: () => editor.redraw() }),
    member.field("description", { span: 6 }),
  );
  const first = h("section.card", null, identity, note, materialFields(member));
  const cards = h(
    "fieldset",
    { disabled: !isEditable(draft, listed) },
    first,
    memberCards(member, [actions.fields, elements]),
  );
  const origin =
    listed.sheet &&
    h(
      "p.notice",
      null,
      isEditable(draft, listed)
        ? `Viene da ${listed.sheet.file}. Alla prima modifica gli elementi del foglio passano nel progetto.`
        : `Viene da ${listed.sheet.file}, che ha righe non leggibili: vanno corrette nel foglio.`,
    );
  if (listed.sheet) {
    const takenOver = () => {
      if (roster(draft).some(({ sheet, index }) => sheet && index === listed.index)) return;
      origin.remove();
      editor.readdress(`elemento/${listed.index}`);
    };
    draft.addEventListener("notice", takenOver, { signal });
  }
  const head = entryHead(
    editor,
    signal,
    entry,
    "Elemento",
    "elemento",
    button("Proponi le armature", () => proposeFor(editor, idOf(entry.read()))),
  );
  for (const action of head.querySelectorAll("button")) action.disabled = cards.disabled;
  /** @param {any} checked @param {boolean} isComing */
  const show = (checked, isComing) => {
    rows.learn(checked, isComing ? idOf(entry.read()) : "");
    actions.show(checked, isComing);
  };
  return beside(editor, signal, { entry, rows: actions.rows, show }, head, origin, cards);
}

/** @type {import("../editor.js").Page} */
export function memberPage(editor, signal, argument) {
  const listed = roster(editor.draft).find(
    ({ list, index, sheet }) => list === "members" && !sheet && index === Number(argument),
  );
  return listed ? page(editor, signal, listed) : null;
}

/** @type {import("../editor.js").Page} */
export function sheetMemberPage(editor, signal, argument) {
  const listed = roster(editor.draft).find(({ list, id }) => list === "members" && encodeURIComponent(id) === argument);
  return listed ? page(editor, signal, listed) : null;
}
