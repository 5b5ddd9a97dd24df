// @ts-check
// A member's name, which takes its table rows and its joints along when it changes.

import { asList, Place, same } from "../place.js";
import { idOf, listOf } from "./members.js";

/**
 * @param {import("./draft.js").Draft} draft
 * @param {Place} entry
 * @param {Place} elements the member's names in the tables
 * @param {() => string} rowsName the name under which it may have rows, or ""
 * @param {(owner: string, name: string) => boolean} givesUp whether those rows are not to be kept under the new name
 * @param {(name: string) => void} kept is told the name under which its rows are still read, or ""
 */
export function namePlace(draft, entry, elements, rowsName, givesUp, kept) {
  const first = idOf(entry.read());
  const joints = listOf(draft, "joints");
  const mentions = asList(joints.read()).flatMap((_, index) => {
    const joint = joints.at(index);
    const beams = ["M", "My"].flatMap((axis) => [0, 1].map((end) => joint.at(axis).at(end)));
    return [joint.at("below"), joint.at("above"), ...beams].filter((place) => first && place.read() === first);
  });
  let keeping = "";
  /** @param {string | undefined} typed */
  const write = (typed) => {
    entry.at("id").write(typed);
    const name = idOf(entry.read());
    for (const place of name ? mentions : []) place.write(name);
    // Names that the engineer has typed there are left alone.
    const isOurs = same(elements.read(), keeping ? [keeping] : undefined);
    const owner = keeping || (draft.data.tables === undefined ? "" : rowsName());
    const wanted = owner === name || givesUp(owner, name) ? "" : owner;
    if (!isOurs || wanted === keeping) return;
    keeping = wanted;
    elements.write(keeping ? [keeping] : undefined);
    kept(keeping);
  };
  return new Place([...entry.keys, "id"], () => entry.at("id").read(), write);
}
