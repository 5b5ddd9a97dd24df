// @ts-check
// The fields of one model of the project's schema, as the service describes them.

import { h } from "../dom.js";
import { Place } from "../place.js";
import { choices } from "../service.js";
import { asLine, flag, select, textInput } from "./controls.js";
import { field, group, more, row } from "./fields.js";
import { grid } from "./grid.js";

/** @typedef {import("./fields.js").Setting & {text?: string, options?: any, kind?: string, models?: string[]}} Described */

/** @type {(model: string, key: string) => Described} */
export const described = (model, key) => choices.fields[model][key];

export const FORCES = ["N", "M", "My", "V", "Vx", "T"];
const OF_NAMES = ["elements", "nodes"];

/** @param {string} key @param {Described} described @param {Place} place */
function plainControl(key, described, place) {
  if (described.options) return select(place, described.options, described);
  if (described.kind === "items") return textInput(place, described, ";");
  if (described.kind !== "list") return textInput(place, described);
  return textInput(asLine(place, { ofNames: OF_NAMES.includes(key) }), described, ";");
}

/** A grid's column for one key. @param {string} model @param {string} key @param {Described} own @returns {import("./grid.js").Column} */
export function column(model, key, own = {}) {
  const look = { ...described(model, key), ...own };
  /** @param {Place} item */
  const control = (item) => marked(plainControl(key, { ...look, standard: own.standard }, item.at(key)), model, key);
  return { ...look, key, heading: look.text ?? key, control };
}

/** Says which key an element edits; a test looks for each of the schema's. @param {any} element @param {string} model @param {string} key */
function marked(element, model, key) {
  element.dataset.field = `${element.dataset.field ?? ""} ${model}.${key}`.trim();
  return element;
}

export class Form {
  /** @type {Set<string>} */
  #used = new Set();

  /** @param {string} model @param {Place | ((key: string) => Place)} at */
  constructor(model, at) {
    this.model = model;
    this.at = at instanceof Place ? (/** @type {string} */ key) => at.at(key) : at;
  }

  /** The key now counts as shown. @param {string} key */
  place(key) {
    this.#used.add(key);
    return this.at(key);
  }

  /** For a key whose controls are made by hand. @param {string} key @param {any[]} children */
  group(key, ...children) {
    return this.mark(key, group(this.place(key), children));
  }

  /** @param {string} key @param {HTMLElement} element */
  mark(key, element) {
    this.#used.add(key);
    return marked(element, this.model, key);
  }

  /** @param {string} key @param {Described} own @param {Place} place if the value is seen in another form @returns {HTMLElement} */
  field(key, own = {}, place = this.at(key)) {
    const look = { ...described(this.model, key), ...own };
    const [model = ""] = look.models ?? [];
    if (look.kind === "flag") {
      const label = [look.text, look.hint].filter(Boolean).join(": ");
      return this.mark(key, h(`div.span-${look.span ?? 4}`, null, group(place, flag(label, place))));
    }
    if (look.kind === "group") return this.group(key, row(new Form(model, place).rest({ span: own.span })));
    if (look.kind === "rows") return this.grid(key, look.text?.toLowerCase() ?? key);
    return this.mark(key, field(look.text, place, plainControl(key, look, place), look));
  }

  /** @param {string[]} keys @param {Described} own */
  fields(keys, own = {}) {
    return keys.map((key) => this.field(key, own));
  }

  /** Those of the model's keys that are not shown yet, so that a new plain key needs only its label. @param {Described} own */
  rest(own = {}) {
    return this.fields(this.#unused(), own);
  }

  /** @param {string} title @param {string[]} keys @param {Described} own */
  fold(title, keys = this.#unused(), own = {}) {
    const places = keys.map((key) => this.at(key));
    return keys.length > 0 && more(title, places, row(this.fields(keys, own)));
  }

  /** A list whose items have plain keys. @param {string} key @param {string} noun @param {(items: any[]) => any} [fresh] */
  grid(key, noun, fresh) {
    const [model] = described(this.model, key).models ?? [];
    const columns = Object.keys(choices.fields[model]).map((name) => column(model, name));
    return this.group(key, grid(this.at(key), { noun, columns, fresh }));
  }

  #unused() {
    return Object.keys(choices.fields[this.model]).filter((key) => !this.#used.has(key));
  }
}
