// @ts-check
// One table of forces: how it is read, and what the engineer can tell of it that it does not say itself.

import { fill, h } from "../dom.js";
import { refusal, some } from "../format.js";
import { asOptions } from "../forms/controls.js";
import { choice, more, refreshFields, row } from "../forms/fields.js";
import { described, FORCES, Form } from "../forms/form.js";
import { held, Place } from "../place.js";
import { choices } from "../service.js";
import { meaningFields } from "./meanings.js";
import { sheetReading } from "./reading.js";

const UNITS = {
  force: ["kN", "N", "daN", "kg", "t"],
  moment: ["kNm", "Nmm", "daNm", "daNcm", "kgm", "tm"],
  length: ["m", "cm", "mm"],
};
const UNREAD = "unread";
const SIGNED = ["M", "My", "V", "Vx", "T"];

/** How a sheet was read, as `columns` would say it. The sign of N is told apart. @param {any[]} readings */
function asColumns(readings) {
  const pairs = readings.map(({ quantity, heading, sign_reversed: isReversed }) => [
    quantity,
    isReversed && SIGNED.includes(quantity) ? `-${heading}` : heading,
  ]);
  return Object.fromEntries(pairs.filter(([key]) => key in choices.fields.ColumnsSpec));
}

/** The lists start from the `recognised` columns, since assigning one would stop the others being read.
 * @param {Form} table @param {string[]} headings @param {() => object} recognised */
function columnFields(table, headings, recognised) {
  const reversed = Object.fromEntries(headings.map((heading) => [`-${heading}`, `${heading}, con il segno cambiato`]));
  const own = table.place("columns");
  const columns = new Form("ColumnsSpec", new Place(own.keys, () => own.read() ?? recognised(), own.write));
  const fields = Object.keys(choices.fields.ColumnsSpec).map((key) =>
    columns.field(key, { options: { ...asOptions(headings), ...(SIGNED.includes(key) && reversed) }, span: 3 }),
  );
  return table.mark("columns", row(fields, table.field("compression", { span: 3 })));
}

/** One question for each column that looks like an unknown force. With the last answer, the others keep their places.
 * @param {{placed: Record<string, string>, names: string[]}} strays @param {(columns: object) => void} answered */
function strayFields({ placed, names }, answered) {
  const free = FORCES.filter((key) => !(key in placed));
  const options = {
    ...Object.fromEntries(free.map((key) => [key, described("ColumnsSpec", key).text])),
    [UNREAD]: "Non leggerla",
  };
  const twice = h("div");
  const answers = held({}, (given = {}) => {
    const read = names.filter((name) => given[name] && given[name] !== UNREAD);
    const columns = Object.fromEntries(read.map((name) => [given[name], name]));
    const areDistinct = Object.keys(columns).length === read.length;
    fill(
      twice,
      !areDistinct && h("p.notice.bad", { role: "alert" }, "Ogni sollecitazione può avere una sola colonna."),
    );
    if (areDistinct && names.every((name) => given[name])) answered({ ...placed, ...columns });
  });
  return [row(names.map((name) => choice(`La colonna «${name}» contiene`, answers.at(name), options))), twice];
}

/** @param {Form} table @param {string[]} names of its sheets @param {HTMLElement} columns */
function settingFields(table, names, columns) {
  const units = new Form("UnitsSpec", table.place("units"));
  const unitFields = Object.entries(UNITS).map(([key, suggestions]) => units.field(key, { suggestions, span: 3 }));
  const fields = row(
    unitFields,
    table.fields(["decimal", "empty_cells", "envelopes", "end_forces"], { span: 3 }),
    table.field("sheet", { options: asOptions(names), span: 3 }),
  );
  const own = ["units", "decimal", "empty_cells", "envelopes", "end_forces", "sheet"].map(table.at);
  return [
    more("Assegna le colonne a mano", [table.at("columns")], columns),
    more("Unità, fogli e altre impostazioni di lettura", own, table.mark("units", fields)),
  ];
}

/** Returns the element, and `show` for each answer, which tells whether the table is ready to be checked.
 * @param {Place} entry @param {{proposes?: boolean}} options */
export function tableForm(entry, options = {}) {
  const table = new Form("TableSpec", entry);
  const [faults, questions, settings] = [h("div"), h("div"), h("div")];
  const reading = h("div", null, h("p.empty", null, "Lettura della tabella…"));
  const meanings = meaningFields(table, entry, options);
  /** @type {string[] | null} */
  let offered = null;
  let recognised = {};

  /** @param {{sheets?: any[], problems: any[]}} answer */
  function show({ sheets = [], problems }) {
    const all = [...problems, ...sheets.flatMap((sheet) => sheet.problems)];
    fill(faults, all.length > 0 && refusal({ problems: all.slice(0, 20) }));
    const strays = table.at("columns").read() === undefined && sheets.find((sheet) => sheet.strays)?.strays;
    fill(questions, strays && strayFields(strays, table.at("columns").write));
    const [chosen, names = []] = [table.at("sheet").read(), sheets[0]?.sheets];
    const others = names.filter((/** @type {string} */ name) => name !== chosen);
    fill(
      reading,
      sheets.map(sheetReading),
      chosen && others.length > 0 && h("p.hint", null, `Qui non si leggono gli altri fogli del file: ${some(others)}.`),
    );
    // The settings are drawn again only when they have other headings to offer.
    const headings = [...new Set(sheets.flatMap((sheet) => sheet.headings))];
    if (offered === null || headings.some((heading) => !offered?.includes(heading))) {
      fill(
        settings,
        settingFields(
          table,
          names,
          columnFields(table, headings, () => recognised),
        ),
      );
      offered = headings;
    }
    if (table.at("columns").read() === undefined)
      recognised = asColumns(sheets.find(({ layout }) => layout)?.columns ?? []);
    refreshFields(settings);
    if (all.length > 0) for (const fold of settings.querySelectorAll("details")) fold.open = true;
    meanings.update(sheets);
    return all.length === 0 && sheets.every((sheet) => Object.keys(sheet.proposals).length === 0);
  }

  return { element: table.mark("file", h("div", null, faults, questions, settings, reading, meanings.element)), show };
}
