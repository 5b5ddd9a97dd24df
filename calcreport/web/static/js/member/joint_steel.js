// @ts-check
// The keys of a joint. One that the model's tables give has their stirrups and anchorage until it gets its own.

import { asList, ownValue, Place } from "../place.js";
import { isJointSource, listOf } from "../project/members.js";

/** The keys that a source gives, each with what stands for a cleared field. @type {Record<string, string>} */
const CLEARED = { stirrups: "", anchored: "false" };

/** @param {import("../project/draft.js").Draft} draft @param {Place} entry @returns {(key: string) => Place} */
export function jointKeys(draft, entry) {
  return (key) => {
    const own = entry.at(key);
    const common = () => {
      const sources = asList(listOf(draft, "joints").read()).filter(isJointSource);
      const isDerived = entry.at("below").read() === undefined && sources.length === 1;
      return isDerived && key in CLEARED ? sources[0][key] : undefined;
    };
    return new Place(
      own.keys,
      () => own.read() ?? common(),
      (value) => own.write(ownValue(value, common(), CLEARED[key])),
      () => own.read() === undefined && common() !== undefined,
    );
  };
}
