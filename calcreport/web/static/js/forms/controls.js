// @ts-check
// Inputs bound to a Place.

import { fill, freshId, h } from "../dom.js";
import { isMapping } from "../place.js";
import { choices } from "../service.js";
import { isBare, isOfBars, withoutUnit, withUnit } from "./units.js";

/** @typedef {import("../place.js").Place} Place */
/** @typedef {Record<string, string>} Options */
/**
 * An empty field shows its `example`, or the `standard` that then applies.
 * @typedef {object} Look
 * @property {string} [unit]
 * @property {string} [example]
 * @property {string} [standard]
 * @property {string[]} [suggestions]
 * @property {string | null} [default] the option that absence means
 * @property {(value: string) => void} [changed]
 */

const IN_THE_FILE = "vedere il file di progetto";
const YES = /^(true|yes|y|on|t|1|s[iì]|vero)$/i;

/** @type {(value: any) => string} */
export const squeezed = (value) =>
  String(value)
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\s_.'’-]|\p{M}/gu, "");

/** @type {(names: string[]) => Record<string, string>} */
export const asOptions = (names) => Object.fromEntries(names.map((name) => [name, name]));

/** The option that a value names, by its key, its label or one of its Italian words. @param {any} value @param {Options} options */
export function optionFor(value, options) {
  /** @type {((key: string) => string[])[]} */
  const namings = [(key) => [key], (key) => [options[key], ...(choices.words[key] ?? [])]];
  const found = namings.map((names) =>
    Object.keys(options).find((key) => names(key).map(squeezed).includes(squeezed(value))),
  );
  return found.find((key) => key !== undefined);
}

/** @param {string} tag @param {any} value @param {object} attributes @param {(typed: string) => void} typed */
function textual(tag, value, attributes, typed) {
  const control = h(tag, {
    autocomplete: "off",
    spellcheck: "false",
    ...attributes,
    oninput: () => typed(control.value),
  });
  return Object.assign(control, isMapping(value) || Array.isArray(value) ? { placeholder: IN_THE_FILE } : { value });
}

/**
 * Its `companions` go beside it: its unit, which shows only where it applies, and its suggestions.
 * @param {Place} place
 * @param {Look} look
 * @param {string} separator of the items of a list, each of which takes the unit
 */
export function textInput(place, look = {}, separator = "") {
  const { unit, example, standard, suggestions } = look;
  /** @type {(text: string, change: (item: string, look: Look) => string) => string} */
  const each = (text, change) =>
    separator && unit
      ? text
          .split(separator)
          .map((item) => change(item.trim(), look))
          .join(`${separator} `)
      : change(text, look);
  const list =
    suggestions &&
    h(
      "datalist",
      { id: freshId() },
      suggestions.map((value) => h("option", { value })),
    );
  const suffix = unit && h("span.unit", { "aria-hidden": "true" }, unit);
  /** @type {(text: string) => boolean} */
  const takesTheUnit = (text) =>
    text.trim() ? (separator ? text.split(separator) : [text]).some((item) => isBare(item, look)) : !isOfBars(look);
  const attributes = {
    type: "text",
    // A spreadsheet's cell ends in a line break. At the caret, 300 would make 85,25300 of 85,25.
    onpaste: (/** @type {any} */ event) => /[\r\n]$/.test(event.clipboardData.getData("text/plain")) && input.select(),
    placeholder: example ? `es. ${example}` : standard,
    list: list?.id,
    "aria-description": unit && !isOfBars(look) && `in ${unit}`,
  };
  const input = textual("input", place.read() ?? "", attributes, (typed) => {
    if (suffix) suffix.hidden = !takesTheUnit(typed);
    place.write(typed.trim() ? each(typed, withUnit) : undefined);
  });
  const refresh = () => {
    const stored = place.read() ?? "";
    if (input === document.activeElement) return;
    input.value = typeof stored === "object" ? "" : each(String(stored), withoutUnit);
    // A number that the file has with no unit is not in the field's.
    if (suffix) suffix.hidden = !takesTheUnit(input.value) || (stored !== "" && input.value === stored);
  };
  refresh();
  return Object.assign(input, { companions: [suffix, list], refresh });
}

/** @type {(place: Place, attributes: object) => HTMLTextAreaElement} */
export const textArea = (place, attributes) =>
  textual("textarea", place.read() ?? "", attributes, (typed) => place.write(typed.trim() ? typed : undefined));

/** @param {Place} place @param {Options} options @param {Look} look its `standard` labels the absence of a value */
export function select(place, options, { standard, default: usual, changed } = {}) {
  const onchange = () => {
    place.write(control.value || undefined);
    changed?.(control.value);
  };
  const control = h("select", { onchange });
  const refresh = () => {
    const stored = place.read() ?? usual ?? "";
    const chosen = stored === "" ? "" : (optionFor(stored, options) ?? String(stored));
    if (control.length > 0 && control.value === chosen) return;
    const entries = Object.entries(options);
    if (standard || !usual) entries.unshift(["", standard || "–"]);
    if (chosen !== "" && !Object.hasOwn(options, chosen))
      entries.push([chosen, isMapping(stored) ? IN_THE_FILE : chosen]);
    fill(
      control,
      entries.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
    );
  };
  refresh();
  return Object.assign(control, { refresh });
}

/** @param {any} label @param {boolean} checked @param {(checked: boolean) => void} changed */
export function checkbox(label, checked, changed) {
  const input = h("input", { type: "checkbox", checked, onchange: () => changed(input.checked) });
  return h("label.check", null, input, h("span", null, label));
}

/** @type {(label: string, place: Place) => HTMLElement} */
export const flag = (label, place) =>
  checkbox(label, YES.test(place.read() ?? ""), (on) => place.write(on ? "true" : undefined));

/** A list as one line, with semicolons between its items. Commas part names too, but never numbers. @param {Place} place */
export function asLine(place, { ofNames = false } = {}) {
  /** @param {string} line */
  const items = (line) =>
    line
      .split(ofNames && !line.includes(";") ? "," : ";")
      .map((item) => item.trim())
      .filter(Boolean);
  return place.through((value) => (Array.isArray(value) ? value.join("; ") : value), items);
}
