// One member: its forms beside its results.

import { confirm } from "../dialogs.js";
import { button, card, h, pageHead } from "../dom.js";
import { showFaults } from "../forms/faults.js";
import { choice, row, text } from "../forms/fields.js";
import { livePanel } from "../live/panel.js";
import { actionFields, spanFields } from "../member/loading.js";
import { materialFields } from "../member/materials.js";
import { optionFields } from "../member/options.js";
import { sectionFields } from "../member/section.js";
import { duplicateMember, entriesOf, idOf, membersOf, removeMember } from "../members.js";
import { memberKey } from "../place.js";
import { choices } from "../service.js";
import { replaceButton } from "../table/upload.js";
import { overviewPage } from "./overview.js";

function beside(draft, signal, memberId, head, ...cards) {
  const banner = h("div");
  const form = h("div.column", null, head, banner, cards);
  return h(
    "div.split",
    null,
    h("div.form-side", null, form),
    livePanel(draft, signal, memberId, (problems) => showFaults(draft, form, banner, problems)),
  );
}

function removeButton(editor, index, name) {
  const remove = async () => {
    const sure = await confirm(
      `Eliminare ${name()}?`,
      "Sarà tolto dal progetto con tutti i suoi dati.",
      "Elimina",
      "danger",
    );
    if (sure) editor.go(`elemento/${removeMember(editor.draft, index)}`);
  };
  return button("Elimina", remove, "", { disabled: entriesOf(editor.draft).length === 1 });
}

export function memberPage(editor, signal, argument = "0") {
  const { draft } = editor;
  const index = Number(argument);
  const entry = entriesOf(draft)[index];
  if (!entry) return overviewPage(editor, signal);
  if (entry.file)
    return overviewPage(
      editor,
      signal,
      `Gli elementi di ${entry.file} si modificano nel foglio di calcolo.`,
      replaceButton(editor, membersOf(draft).at(index), `elemento/${index}`),
      removeButton(editor, index, () => entry.file),
    );

  const member = membersOf(draft).at(index);
  const key = (name) => memberKey(member, draft.root.at("defaults"), name);
  const name = () => idOf(member.read() ?? {});
  const head = pageHead(
    `Elemento ${name()}`,
    "",
    button("Duplica", () => editor.go(`elemento/${duplicateMember(draft, index)}`)),
    removeButton(editor, index, name),
  );
  draft.addEventListener("change", () => (head.querySelector("h1").textContent = `Elemento ${name()}`), { signal });
  const identity = row(
    text("Nome", member.at("id"), { span: 3 }),
    choice("Tipo", key("kind"), choices.member_kinds, { standard: "beam", span: 3 }),
    text("Descrizione", key("description"), { span: 6 }),
  );
  return beside(
    draft,
    signal,
    () => String(member.at("id").read() ?? ""),
    head,
    h("section.card", null, identity, materialFields(key)),
    card("Sezione e armature", sectionFields(key)),
    card("Sollecitazioni", actionFields(key, draft.root.at("tables").read() !== undefined)),
    card("Campata e carichi", spanFields(key)),
    card("Verifiche", optionFields(key)),
  );
}

/** A member that a spreadsheet describes, an entry of `punching` or a joint has results but no form. */
export function listedMemberPage(editor, signal, argument = "") {
  const id = decodeURIComponent(argument);
  const index = entriesOf(editor.draft).findIndex((entry) => idOf(entry) === id);
  if (index >= 0) location.replace(editor.draft.href(`elemento/${index}`));
  const punching = editor.draft.root.at("punching").read();
  const isPunching = Array.isArray(punching) && punching.some((entry) => idOf(entry ?? {}) === id);
  const lead = isPunching
    ? "I suoi dati si modificano nel testo del progetto, sotto «punching»."
    : editor.draft.root.at("joints").read()
      ? "I suoi dati si modificano nel foglio di calcolo da cui vengono o, per un nodo, sotto «joints» nel testo del progetto."
      : "I suoi dati vengono da un foglio di calcolo, e si modificano lì.";
  return beside(editor.draft, signal, () => id, pageHead(`Elemento ${id}`, lead));
}
