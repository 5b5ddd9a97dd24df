// @ts-check
// Choosing a spreadsheet.

import { ask, reporting } from "../dialogs.js";
import { fileButton, h } from "../dom.js";
import { asList } from "../place.js";
import { listOf } from "../project/members.js";
import { refused, upload } from "../service.js";

/** @typedef {import("../place.js").Place} Place */
/** @typedef {import("../project/draft.js").Draft} Draft */

export const ACCEPTED = { accept: ".csv,.tsv,.txt,.s2k,.xlsx,.xlsm,.xlsb,.xls,.ods" };

/** @type {(file: File) => boolean} */
export const isTable = ({ name }) => ACCEPTED.accept.split(",").some((suffix) => name.toLowerCase().endsWith(suffix));

/** Each key that holds `name`: one file often has the forces, and the members or their joints too. @param {Draft} draft @param {string} name */
function usesOf(draft, name) {
  const items = ["members", "joints", "tables"]
    .map((key) => listOf(draft, key))
    .flatMap((list) => asList(list.read()).map((_, index) => list.at(index).at("file")));
  const files = items.flatMap((file) => [file, ...asList(file.read()).map((_, index) => file.at(index))]);
  return files.filter((place) => name !== undefined && place.read() === name);
}

/** Resolves to the places that the new file is for; to none if the engineer thinks better of it. @param {Draft} draft @param {Place} place */
async function placesToReplace(draft, place) {
  const uses = usesOf(draft, place.read());
  if (uses.length < 2) return [place];
  const text = `Il progetto legge ${place.read()} anche per altri elementi, nodi o sollecitazioni. Dove non viene sostituito, restano in uso i dati del vecchio file.`;
  /** @type {string} */
  const answer = await ask("Sostituire il file ovunque?", h("p", null, text), [
    ["Ovunque", "everywhere", "primary"],
    ["Solo qui", "here"],
  ]);
  return { everywhere: uses, here: [place] }[answer] ?? [];
}

/** For a newer export of the same table, which keeps the entry's settings. @param {import("../editor.js").Editor} editor @param {Place} entry */
export function replaceButton(editor, entry) {
  const replace = reporting("Il file non è stato caricato", async (/** @type {File[]} */ [file]) => {
    const { members, forces } = await upload("page/staged/contents", [file], "file", {});
    if (!(entry.keys[0] === "members" ? members.length : forces.length || entry.at("columns").read()))
      throw refused(
        422,
        `${file.name} non ha le intestazioni del file da sostituire; per assegnarle, importarlo come nuova tabella`,
      );
    const places = await placesToReplace(editor.draft, entry.at("file"));
    if (places.length === 0) return;
    const name = await editor.draft.attach(file);
    for (const place of places) place.write(name);
    editor.redraw();
  });
  return fileButton("Sostituisci il file…", ACCEPTED, replace);
}
