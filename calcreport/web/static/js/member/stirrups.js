// @ts-check
// Stirrups, which are one text such as Φ8/15 cm until they need legs or a slope.

import { Form } from "../forms/form.js";
import { Place } from "../place.js";

/** @param {string} line */
function split(line) {
  const [, bar, spacing] = line.match(/^([^/@]*)(?:[/@](.*))?$/s) ?? [];
  return spacing === undefined ? { bar } : { bar, spacing };
}

/** @type {(stirrups: {bar?: string, spacing?: string}) => string} */
const joined = ({ bar = "", spacing }) => (spacing === undefined ? bar : `${bar}/${spacing}`);

/** Their diameter and spacing as one `line`, and the `form` of their other keys. @param {Place} place */
export function stirrupPlaces(place) {
  const whole = place.expanded(split, (mapping) =>
    Object.keys(mapping).every((name) => ["bar", "spacing"].includes(name)) ? joined(mapping) : undefined,
  );
  // `auto` takes no legs and no slope; they come back when it goes.
  let hidden = {};
  /** @param {string | undefined} line */
  const write = (line) => {
    const { bar: _bar, spacing: _spacing, ...others } = whole.read() ?? {};
    const [isAuto, rest] = [line?.trim().toLowerCase() === "auto", { ...hidden, ...others }];
    hidden = isAuto ? rest : {};
    const mapping = { ...(line && split(line)), ...(!isAuto && rest) };
    whole.write(Object.keys(mapping).length ? mapping : undefined);
  };
  const line = new Place(place.keys, () => joined(whole.read() ?? {}) || undefined, write, place.inherited);
  return { line, form: new Form("StirrupsSpec", whole) };
}

/** @param {Form} holder whatever has the key `stirrups` */
export function stirrupFields(holder, { withLine = true } = {}) {
  const { line, form } = stirrupPlaces(holder.place("stirrups"));
  const first = holder.field("stirrups", { kind: "text" }, line);
  for (const key of ["bar", "spacing"]) form.mark(key, first);
  return [withLine && first, form.fields(["legs", "legs_x"], { span: 2 }), form.rest()];
}
