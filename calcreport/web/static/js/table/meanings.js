// @ts-check
// What each of a table's combinations is: a limit state, a load case, or nothing to check.

import { button, fill, h } from "../dom.js";
import { some } from "../format.js";
import { optionFor, select, textInput } from "../forms/controls.js";
import { row } from "../forms/fields.js";
import { column, described, Form } from "../forms/form.js";
import { grid } from "../forms/grid.js";
import { asMapping, held, isMapping, same } from "../place.js";

/** @typedef {import("../place.js").Place} Place */
/** @typedef {{pattern?: string, meaning?: string, category?: string}} Rule */

const MOST_PROPOSED = 200;

const stateOptions = () => described("TableSpec", "states").options;
const caseOptions = () => described("CaseSpec", "type").options;

/** @param {Place} entry @returns {Rule[]} */
function rulesIn(entry) {
  return ["states", "cases"].flatMap((key) =>
    Object.entries(asMapping(entry.at(key).read())).map(([pattern, value]) => {
      const { type, ...others } = isMapping(value) ? value : { type: value };
      return { pattern, meaning: optionFor(type, described("TableSpec", key).options) ?? type, ...others };
    }),
  );
}

/** A rule reaches the project only when it has both its pattern and its meaning, and only the first of a pattern.
 * @param {Place} entry @param {Rule[]} rules @returns {string[]} the patterns that are repeated */
function store(entry, rules) {
  const wasACase = Object.keys(asMapping(entry.at("cases").read()));
  /** @type {Record<string, Record<string, any>>} */
  const stored = { states: {}, cases: {} };
  const repeated = [];
  for (const { pattern, meaning, ...others } of rules) {
    const name = pattern?.trim();
    if (!name || !meaning) continue;
    if (Object.values(stored).some((own) => Object.hasOwn(own, name))) {
      repeated.push(name);
      continue;
    }
    const isACase = meaning in caseOptions();
    const key = isACase || (meaning === "skip" && wasACase.includes(name)) ? "cases" : "states";
    stored[key][name] = isACase && Object.keys(others).length ? { type: meaning, ...others } : meaning;
  }
  for (const [key, own] of Object.entries(stored)) entry.at(key).write(Object.keys(own).length ? own : undefined);
  return repeated;
}

/** Names that differ only in a closing number share a pattern, if it fits no other and they suggest the same state.
 * @param {Record<string, any>} proposals @param {string[]} all @returns {Rule[]} */
function proposedRules(proposals, all) {
  /** @type {(name: string) => string} */
  const stem = (name) => name.replace(/\d+$/, "");
  /** @param {string} name */
  const patternOf = (name) => {
    const fitting = all.filter((other) => other.toLowerCase().startsWith(stem(name).toLowerCase()));
    const areAlike = fitting.every((other) => stem(other) === stem(name) && same(proposals[other], proposals[name]));
    return stem(name) && fitting.length > 1 && areAlike && !proposals[name]?.type ? `${stem(name)}*` : name;
  };
  const rules = new Map(Object.entries(proposals).map(([name, proposal]) => [patternOf(name), proposal ?? {}]));
  return [...rules]
    .slice(0, MOST_PROPOSED)
    .map(([pattern, { state, type, ...others }]) => ({ pattern, meaning: state ?? type, ...others }));
}

/** @param {Place} rule */
function caseDetails(rule) {
  const form = new Form("CaseSpec", rule);
  form.place("category");
  return form.mark("type", row(form.field("exclusive", { kind: "text", span: 3 }), form.rest({ span: 3 })));
}

/** Returns the element, and `update(sheets)` for each new reading. With `proposes`, the names' meanings are filled in.
 * @param {Form} table @param {Place} entry */
export function meaningFields(table, entry, { proposes = false } = {}) {
  const twice = h("div");
  const rules = held(rulesIn(entry), (list) => {
    const names = store(entry, list ?? []);
    fill(
      twice,
      names.length > 0 &&
        h("p.notice.bad", { role: "alert" }, `Voci ripetute, di cui vale solo la prima: ${some(names)}.`),
    );
  });
  const cases = Object.entries(caseOptions()).map(([key, words]) => [key, `Caso: ${words}`]);
  const options = { ...stateOptions(), ...Object.fromEntries(cases) };
  const columns = [
    {
      key: "pattern",
      heading: "Combinazione o caso",
      control: (/** @type {Place} */ rule) => textInput(rule.at("pattern"), { example: "SLU*" }),
    },
    {
      key: "meaning",
      heading: "Vale come",
      options,
      control: (/** @type {Place} */ rule) => select(rule.at("meaning"), options),
    },
    column("CaseSpec", "category"),
  ];
  const [editor, outcome] = [h("div"), h("div")];
  const draw = () => fill(editor, grid(rules, { noun: "regola", columns, details: caseDetails }));
  draw();
  let hasProposed = false;

  /** @param {any[]} sheets */
  function update(sheets) {
    /** @type {[string, string | null][]} */
    const states = sheets.flatMap((sheet) => sheet.states);
    /** @type {(wanted: string | null) => string[]} */
    const named = (wanted) => [...new Set(states.filter(([, state]) => state === wanted).map(([name]) => name))];
    const open = named(null);
    const propose = () => {
      /** @type {Rule[]} */
      const settled = (rules.read() ?? []).filter((/** @type {Rule} */ { pattern, meaning }) => pattern && meaning);
      const proposals = Object.assign({}, ...sheets.map((sheet) => sheet.proposals));
      rules.write([...settled, ...proposedRules(proposals, [...new Set(states.map(([name]) => name))])]);
      hasProposed = true;
      draw();
    };
    const lines = Object.entries({ ...stateOptions(), case: "Casi di carico da combinare" }).map(
      ([state, label]) => named(state).length > 0 && h("p", null, h("strong", null, `${label}: `), some(named(state))),
    );
    const waiting =
      open.length > 0 &&
      h(
        "p.notice.warn",
        null,
        `Da assegnare: ${some(open)}. `,
        !proposes && button("Proponi dai nomi", propose, "link"),
      );
    fill(
      outcome,
      hasProposed && h("p.notice", null, "Le voci sono proposte in base ai soli nomi: vanno controllate."),
      waiting,
      lines,
    );
    if (proposes && !hasProposed && open.length) propose();
  }

  const hint = h("p.hint", null, "In un nome, * vale qualsiasi testo. I casi di carico sono combinati dal programma.");
  const element = h("div", null, h("h3", null, "Stati limite e casi di carico"), editor, twice, hint, outcome);
  return { element: table.mark("states", table.mark("cases", element)), update };
}
