// @ts-check
// A member's name, which takes its table rows and its joints along when it changes.

import { asList, Place } from "../place.js";
import { idOf, listOf } from "./members.js";

/**
 * @param {import("./draft.js").Draft} draft
 * @param {Place} entry
 * @param {Place} elements the member's names in the tables
 * @param {() => boolean} mayHaveRows under the name that it had at first
 * @param {(name: string) => void} kept is told the name under which its rows are still read, or ""
 */
export function namePlace(draft, entry, elements, mayHaveRows, kept) {
  const first = idOf(entry.read());
  const goesByItsName = first !== "" && elements.read() === undefined && draft.data.tables !== undefined;
  const joints = listOf(draft, "joints");
  const mentions = asList(joints.read()).flatMap((_, index) => {
    const joint = joints.at(index);
    const beams = ["M", "My"].flatMap((axis) => [0, 1].map((end) => joint.at(axis).at(end)));
    return [joint.at("below"), joint.at("above"), ...beams].filter((place) => first && place.read() === first);
  });
  let isKeeping = false;
  /** @param {string | undefined} typed */
  const write = (typed) => {
    entry.at("id").write(typed);
    const name = idOf(entry.read());
    for (const place of name ? mentions : []) place.write(name);
    const keeps = goesByItsName && name !== first && (isKeeping || (elements.read() === undefined && mayHaveRows()));
    if (keeps === isKeeping) return;
    isKeeping = keeps;
    elements.write(keeps ? [first] : undefined);
    kept(keeps ? first : "");
  };
  return new Place([...entry.keys, "id"], () => entry.at("id").read(), write);
}
