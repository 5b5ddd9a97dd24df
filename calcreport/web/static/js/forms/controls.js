// Inputs bound to a Place. What is typed is stored as it is: only the service reads numbers and units.

import { freshId, h } from "../dom.js";
import { isMapping } from "../place.js";

const IN_THE_FILE = "vedere il file di progetto";

const squeezed = (value) =>
  String(value)
    .toLowerCase()
    .replace(/[\s_-]/g, "");

/** The option that a stored value names, which may be spelt in any letter case. */
export const optionFor = (value, options) => Object.keys(options).find((key) => squeezed(key) === squeezed(value));

function textual(tag, place, attributes) {
  const value = place.read() ?? "";
  const control = h(tag, {
    autocomplete: "off",
    spellcheck: "false",
    ...attributes,
    oninput: () => place.write(control.value.trim() ? control.value : undefined),
  });
  if (isMapping(value) || Array.isArray(value))
    return Object.assign(control, { placeholder: IN_THE_FILE });
  return Object.assign(control, { value });
}

/** An empty field shows an `example`, or the `standard` value that then applies. */
export function textInput(place, { example, standard, suggestions } = {}) {
  const list =
    suggestions &&
    h(
      "datalist",
      { id: freshId() },
      suggestions.map((value) => h("option", { value })),
    );
  const input = textual("input", place, {
    type: "text",
    placeholder: example ? `es. ${example}` : standard,
    list: list?.id,
  });
  return Object.assign(input, { companion: list });
}

export const textArea = (place, attributes) => textual("textarea", place, attributes);

/** `options` maps stored values to labels; `blank` labels the absence of a value, and `standard` is what absence means. */
export function select(place, options, { blank, standard, changed } = {}) {
  const stored = place.read() ?? standard ?? "";
  const chosen = Object.hasOwn(options, stored) ? stored : (optionFor(stored, options) ?? String(stored));
  const entries = Object.entries(options);
  if (blank !== undefined || chosen === "") entries.unshift(["", blank ?? "Scegliere…"]);
  if (chosen !== "" && !Object.hasOwn(options, chosen))
    entries.push([chosen, isMapping(stored) ? IN_THE_FILE : chosen]);
  const onchange = () => {
    place.write(control.value || undefined);
    changed?.(control.value);
  };
  const control = h(
    "select",
    { onchange },
    entries.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );
  return control;
}

export function checkbox(label, checked, changed) {
  const input = h("input", { type: "checkbox", checked, onchange: () => changed(input.checked) });
  return h("label.check", null, input, h("span", null, label));
}

export const flag = (label, place) =>
  checkbox(label, /^(true|yes|y|on|t|1)$/i.test(place.read() ?? ""), (on) => place.write(on ? "true" : undefined));

/** A list of names as one line of text, with semicolons between them. */
export function asLine(place) {
  const names = (line) =>
    line
      .split(line.includes(";") ? ";" : ",")
      .map((name) => name.trim())
      .filter(Boolean);
  return place.through((value) => (Array.isArray(value) ? value.join("; ") : value), names);
}
