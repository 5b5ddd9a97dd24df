// @ts-check
// A list as a grid. Its last line is blank, and becomes an item when something is typed or pasted in it.

import { button, fill, h } from "../dom.js";
import { refusal } from "../format.js";
import { asList, asMapping, held, Place } from "../place.js";
import { asRefusal } from "../service.js";
import { claim, faultSlot } from "./faults.js";
import { AS_A_SPREADSHEET, fitToText } from "./grid_keys.js";
import { blockIn, pastedRows } from "./paste.js";

/**
 * One that is `optional` shows once an item has a value for it, or when all are asked for.
 * `within` gives the place of a cell that is only a part of its key's value.
 * @typedef {import("./form.js").Described & {key: string, heading: string, control: (item: Place) => any, within?: (item: Place) => Place, optional?: boolean, width?: string}} Column
 */
/**
 * @typedef {object} Layout
 * @property {string} noun names one item
 * @property {Column[]} columns
 * @property {(items: any[]) => any} [fresh] what a new item starts with
 * @property {(values: Record<string, any>) => any} [completed] what a pasted row says beyond its cells
 * @property {(item: Place) => any} [details] the fields of an item's other keys
 * @property {string} [outcome] heads a last column, whose cells have the class `outcome`
 */

class Grid {
  element = h("div.grid-holder");
  #body = h("tbody", AS_A_SPREADSHEET);
  #remarks = h("div");
  #showsAll = false;
  /** @type {Column[]} */
  #shown = [];

  /** @param {Place} place @param {Layout} layout */
  constructor(place, layout) {
    this.place = place;
    this.layout = layout;
    this.#draw();
  }

  get #items() {
    return asList(this.place.read());
  }

  #draw() {
    const { columns, outcome } = this.layout;
    const items = this.#items;
    this.#shown = columns.filter(
      ({ key, optional }) => !optional || this.#showsAll || items.some((item) => item?.[key]),
    );
    const headings = this.#shown.map((column) =>
      h(
        "th",
        { scope: "col", style: column.width && `width: ${column.width}` },
        column.heading,
        column.unit && !/^\d+Φ/.test(column.example ?? "") && h("span.muted", null, ` [${column.unit}]`),
      ),
    );
    const head = h("tr", null, headings, outcome && h("th.outcome-head", { scope: "col" }, outcome), h("td.tools"));
    fill(
      this.#body,
      [...items, null].map((_, index) => this.#line(index)),
    );
    const hidden = columns.filter((column) => !this.#shown.includes(column)).map(({ heading }) => heading);
    const widen = () => {
      this.#showsAll = true;
      this.#draw();
      this.#focus(0, 0);
    };
    fill(
      this.element,
      h("div.scrolls", null, h("table.grid", null, h("thead", null, head), this.#body)),
      fill(this.#remarks),
      hidden.length > 0 &&
        button(`Altre colonne: ${hidden.slice(0, 3).join(", ")}${hidden[3] ? "…" : ""}`, widen, "link.lesser"),
    );
    this.element.dispatchEvent(new Event("redrawn", { bubbles: true }));
  }

  /** @param {number} index @param {number} column */
  #focus(index, column) {
    const lines = this.#body.querySelectorAll(":scope > .line");
    lines[Math.min(index, lines.length - 1)].cells[column]?.firstChild.focus();
  }

  /** An item's line, and under it a line for its problems and its other fields. @param {number} index */
  #line(index) {
    const { noun, fresh, details, outcome } = this.layout;
    const [own, slot, named] = [this.place.at(index), faultSlot(), `${noun} ${index + 1}`];
    const isBlank = () => index >= this.#items.length;
    const item = new Place(own.keys, own.read, (value) => {
      if (!isBlank()) return own.write(value);
      if (value === undefined) return;
      own.write({ ...fresh?.(this.#items), ...value });
      drawCells();
      this.#body.append(...this.#line(index + 1));
    });
    const cells = this.#shown.map((_, column) =>
      h("td", { onpaste: (/** @type {ClipboardEvent} */ event) => this.#paste(event, index, column) }),
    );
    const [tools, others] = [h("td.tools"), h("div.item-details", { hidden: true })];
    const remove = (column = 0) => {
      this.place.removeItem(index);
      this.#draw();
      this.#focus(index, column);
    };
    const drawCells = () => {
      for (const [place, column] of this.#shown.entries()) {
        if (cells[place].contains(document.activeElement)) continue;
        const control = Object.assign(column.control(item), { ariaLabel: `${column.heading}, ${named}` });
        if (!isBlank()) control.removeAttribute("placeholder");
        fitToText(control);
        fill(cells[place], claim(control, item.at(column.key).keys, slot));
      }
      if (isBlank()) return;
      const keys = this.layout.columns.map(({ key }) => key);
      fill(others, details?.(item)).hidden =
        !details || Object.keys(asMapping(item.read())).every((key) => keys.includes(key));
      // Tab passes it by, or the space of a value typed next would press it.
      const cross = button("✕", () => remove(), "icon", {
        tabindex: -1,
        "aria-label": `Elimina ${named}`,
        title: "Elimina la riga (Alt+Canc)",
      });
      fill(
        tools,
        details &&
          button("⋯", () => others.toggleAttribute("hidden"), "icon", {
            "aria-label": `Altri dati, ${named}`,
            title: "Altri dati",
          }),
        cross,
      );
    };
    drawCells();
    /** @param {KeyboardEvent} event */
    const onkeydown = (event) => {
      if (!(event.altKey && event.key === "Delete") || isBlank()) return;
      event.preventDefault();
      remove(
        Math.max(
          cells.findIndex((cell) => cell.contains(event.target)),
          0,
        ),
      );
    };
    const line = h("tr.line", { onkeydown }, cells, outcome && h("td.outcome"), tools);
    return [claim(line, item.keys, slot), h("tr", null, h("td.under", { colspan: line.cells.length }, slot, others))];
  }

  /** The headings under which an item keeps its values, though it is pasted over under another name.
   * @param {any} item @param {Record<string, any>} given */
  #leftOver(item, given) {
    const isAnother = item && given.name && given.name !== item.name;
    const kept = isAnother ? Object.keys(item).filter((key) => !(key in given)) : [];
    return kept.map((name) => this.layout.columns.find(({ key }) => key === name)?.heading ?? "«Altri dati» (⋯)");
  }

  /** @param {ClipboardEvent} event @param {number} index @param {number} column */
  #paste(event, index, column) {
    const block = blockIn(event.clipboardData?.getData("text/plain") ?? "");
    if (!block) return;
    event.preventDefault();
    try {
      const items = [...this.#items];
      let end = items.length;
      const leftOver = new Set();
      for (const [offset, values] of pastedRows(block, this.#shown.slice(column), this.layout.columns).entries()) {
        const given = this.layout.completed?.(values) ?? values;
        for (const heading of this.#leftOver(items[index + offset], given)) leftOver.add(heading);
        const item = held(items[index + offset] ?? this.layout.fresh?.(items));
        for (const { key, within } of this.layout.columns) {
          if (key in given) (within?.(item) ?? item.at(key)).write(given[key]);
        }
        items[index + offset] = item.read() ?? {};
        if (Object.values(values).some(Boolean)) end = Math.max(end, index + offset + 1);
      }
      items.length = end; // empty rows at the end clear cells, but make no items
      /** @type {HTMLElement} */ (event.target).blur(); // a paste is undone apart from the typing before it
      this.place.write(items.length ? items : undefined);
      this.#draw();
      this.#focus(index, column);
      const words = `Le righe sovrascritte conservano i valori precedenti di ${[...leftOver].join(", ")}: controllarli.`;
      fill(this.#remarks, leftOver.size > 0 && h("p.notice.warn", { role: "status" }, words));
    } catch (error) {
      fill(this.#remarks, h("p.hint", null, "Non è stato incollato nulla."), refusal(asRefusal(error)));
    }
  }
}

/** It sends "redrawn" when its lines are made anew. @type {(place: Place, layout: Layout) => HTMLElement} */
export const grid = (place, layout) => new Grid(place, layout).element;
