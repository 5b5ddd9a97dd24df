// @ts-check
// Labelled fields, and the groups that hold them.

import { fill, freshId, h } from "../dom.js";
import { select, textInput } from "./controls.js";
import { claim, faultSlot } from "./faults.js";

/** @typedef {import("../place.js").Place} Place */
/** `span` is the width, in twelfths of the row. @typedef {import("./controls.js").Look & {hint?: string, span?: number}} Setting */

/** @param {any} label @param {Place} place @param {any} control @param {Setting} setting */
export function field(label, place, control, { hint, span = 4 } = {}) {
  const slot = faultSlot();
  control.id = freshId();
  const common = h(
    "span.common",
    { title: "Valore comune a tutti gli elementi", hidden: !place.inherited() },
    "comune",
  );
  const onrefresh = () => {
    common.hidden = !place.inherited();
    control.refresh?.();
  };
  return h(
    `div.field.span-${span}`,
    { onrefresh },
    h("div.label", null, h("label", { for: control.id, title: typeof label === "string" && label }, label), common),
    h("div.control", null, claim(control, place.keys, slot), control.companions),
    hint && h("p.hint", null, hint),
    slot,
  );
}

/** One change can bear on other fields, and none may go on showing what is not checked. @param {Element} form */
export function refreshFields(form) {
  for (const each of form.querySelectorAll(".field, details")) each.dispatchEvent(new Event("refresh"));
}

/** @type {(label: any, place: Place, setting?: Setting) => HTMLElement} */
export const text = (label, place, setting) => field(label, place, textInput(place, setting), setting);

/** @type {(label: any, place: Place, options: Record<string, string>, setting?: Setting) => HTMLElement} */
export const choice = (label, place, options, setting) => field(label, place, select(place, options, setting), setting);

/** @type {(...fields: any[]) => HTMLElement} */
export const row = (...fields) => h("div.fields", null, fields);

/** Holds the problems of a place as a whole. @param {Place} place @param {any[]} children */
export function group(place, ...children) {
  const slot = faultSlot();
  return claim(h("div", { role: "group" }, children, slot), place.keys, slot);
}

/** Fields that most projects leave alone; it opens when one of `places` gets a value of its own.
 * @param {string} title @param {Place[]} places @param {any[]} children */
export function more(title, places, ...children) {
  let hadOwn = false;
  const onrefresh = () => {
    const hasOwn = places.some((place) => place.read() !== undefined && !place.inherited());
    fold.open ||= hasOwn && !hadOwn;
    hadOwn = hasOwn;
  };
  const fold = h("details", { onrefresh }, h("summary", null, title), children);
  onrefresh();
  return fold;
}

/** A part of a form that is made again when its shape changes, with the focus kept in position.
 * @param {(redraw: () => void) => any} draw */
export function redrawn(draw) {
  const holder = h("div");
  const controls = () => [...holder.querySelectorAll("input, select, button")];
  const redraw = () => {
    const position = controls().indexOf(document.activeElement);
    fill(holder, draw(redraw));
    if (position >= 0) (controls()[position] ?? controls().at(-1))?.focus();
  };
  redraw();
  return holder;
}
