// @ts-check
// The project's members, typed or in a spreadsheet, with its punching entries and its joints.

import { asList, asMapping, memberKey, Place } from "../place.js";
import { choices } from "../service.js";
import { namesASheet } from "./draft.js";
import { listed } from "./files.js";

/** @typedef {import("./draft.js").Draft} Draft */
/** `index` is its place in its list, or the one that it will have once its `sheet` is taken over.
 * @typedef {{id: string, list: string, index: number, entry: any, page: string, sheet?: any}} Listed */

/** @type {(draft: Draft, list: string) => Place} */
export const listOf = (draft, list) => draft.root.at(list).through(listed, (items) => items);

/** @type {(entry: any) => string} */
export const idOf = (entry) => (typeof entry?.id === "string" ? entry.id.trim().replace(/\s+/g, " ") : "");

/** @type {(item: any) => boolean} */
export const isJointSource = (item) => Boolean(item?.file || item?.from);

/** @type {(id: string) => string} */
export const derivedJointAddress = (id) => `nodo-ricavato/${encodeURIComponent(id)}`;

/** All that has an entry or a row. Derived joints have neither. @param {Draft} draft @returns {Listed[]} */
export function roster(draft) {
  /** @type {(list: string, page: string) => (entry: any, index: number) => Listed} */
  const typed = (list, page) => (entry, index) => ({
    id: idOf(entry),
    list,
    index,
    entry: asMapping(entry),
    page: `${page}/${index}`,
  });
  const members = listed(draft.data?.members).flatMap((item, index) => {
    if (!namesASheet(item)) return [typed("members", "elemento")(item, index)];
    return (draft.sheet(item)?.entries ?? []).map((entry, row) => ({
      ...typed("members", "")(entry, index + row),
      page: `da-foglio/${encodeURIComponent(idOf(entry))}`,
      sheet: item,
    }));
  });
  const joints = listed(draft.data?.joints).map(typed("joints", "nodo"));
  return [
    ...members,
    ...asList(draft.data?.punching).map(typed("punching", "punzonamento")),
    ...joints.filter(({ entry }) => !isJointSource(entry)),
  ];
}

/** The project's `members`, with those of one sheet written out. @param {Draft} draft @param {any} sheet */
export function withSheetWrittenOut(draft, sheet) {
  const file = JSON.stringify(sheet);
  return listed(draft.data.members).flatMap((item) =>
    JSON.stringify(item) === file ? draft.sheet(item)?.entries : [item],
  );
}

/** @type {(sheet: any) => string} */
export const takeOverWords = (sheet) =>
  `Gli elementi di ${sheet.file} sono ora nel progetto, dove si modificano: il foglio resta com’era e non viene più letto.`;

/** A row that cannot be read would be lost. @type {(draft: Draft, member: Listed) => boolean} */
export const isEditable = (draft, { sheet }) => !sheet || draft.sheet(sheet)?.problems.length === 0;

/**
 * The first change to a member of a sheet writes that sheet's members out in the project.
 * @param {Draft} draft
 * @param {Listed} member
 */
export function entryOf(draft, member) {
  let { index, sheet, entry } = member;
  let seen = draft.data.members;
  // Another sheet that is written out moves every entry after it.
  const place = () => {
    if (seen !== draft.data?.members && member.list === "members") {
      seen = draft.data?.members;
      const isThere = !sheet && idOf(listed(seen)[index]) === idOf(entry);
      const found = isThere ? null : roster(draft).find(({ id }) => id === idOf(entry));
      if (found) ({ index, sheet, entry } = found);
    }
    return listOf(draft, member.list).at(index);
  };
  const read = () => {
    const typed = place().read();
    return sheet ? entry : typed;
  };
  /** @param {any} value */
  const write = (value) => {
    place();
    if (sheet) {
      const words = takeOverWords(sheet);
      draft.root.at("members").write(withSheetWrittenOut(draft, sheet));
      draft.notify(words);
    }
    const own = place();
    entry = value;
    own.write(value);
  };
  return new Place([member.list, index], read, write);
}

/** Each of its keys, with the defaults. @type {(draft: Draft, entry: Place) => (key: string) => Place} */
export const keysOf = (draft, entry) => (key) => memberKey(entry, draft.root.at("defaults"), key);

/** @param {Draft} draft @param {string} like */
function nextId(draft, like) {
  const taken = new Set(roster(draft).map(({ id }) => id));
  const [, stem, digits] = like.match(/^(.*?)(\d{0,6})$/) ?? [];
  let count = Number(digits || 1);
  while (taken.has(`${stem}${count}`)) count += 1;
  draft.madeUpName = `${stem}${count}`;
  return draft.madeUpName;
}

/** Those keys of a blank project's member that the defaults do not give. @param {Draft} draft @param {string[]} keys */
function usual(draft, keys) {
  const defaults = asMapping(draft.data.defaults);
  const lacking = keys.filter((key) => !(key in defaults || (key === "cover" && "axis_distance" in defaults)));
  return Object.fromEntries(lacking.map((key) => [key, choices.placeholder[key]]));
}

/** Each of these returns the page to show next. @param {Draft} draft */
export function addMember(draft) {
  const entry = { id: nextId(draft, "T1"), ...usual(draft, ["concrete", "steel", "section", "bars", "cover"]) };
  return `elemento/${listOf(draft, "members").append(entry)}`;
}

/** @param {Draft} draft */
export function addPunching(draft) {
  const entry = { id: nextId(draft, "PZ1"), ...usual(draft, ["concrete", "steel"]) };
  return `punzonamento/${listOf(draft, "punching").append(entry)}`;
}

/** An entry with the name of a joint that a model gives would replace it. @type {typeof nextId} */
const nextJointId = (draft, like) => nextId(draft, listed(draft.data.joints).some(isJointSource) ? "Nuovo 1" : like);

/** @type {(draft: Draft) => string} */
export const addJoint = (draft) => `nodo/${listOf(draft, "joints").append({ id: nextJointId(draft, "N1") })}`;

/** @param {Draft} draft @param {Place} entry @param {string} page */
export function duplicate(draft, entry, page) {
  const { elements: _claimed, nodes: _placed, ...copy } = entry.read();
  entry.write(entry.read());
  const [list, index] = [listOf(draft, String(entry.keys[0])), Number(entry.keys[1]) + 1];
  const id = (entry.keys[0] === "joints" ? nextJointId : nextId)(draft, idOf(copy));
  list.write(list.read().toSpliced(index, 0, { ...copy, id }));
  return `${page}/${index}`;
}

/** @param {Draft} draft @param {Place} entry */
export function remove(draft, entry) {
  const [list, index] = [String(entry.keys[0]), Number(entry.keys[1])];
  entry.write(entry.read());
  listOf(draft, list).removeItem(index);
  return list === "members" ? `elemento/${Math.max(index - 1, 0)}` : "riepilogo";
}
