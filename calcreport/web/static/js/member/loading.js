// The fields for a member's actions, and for the span whose loads give them.

import { confirm } from "../dialogs.js";
import { button, h } from "../dom.js";
import { asLine, select, textInput } from "../forms/controls.js";
import { choice, group, redrawn, row, rows, text } from "../forms/fields.js";
import { asList } from "../place.js";
import { choices } from "../service.js";

const CATEGORIES = {
  A: "A, residenze",
  B: "B, uffici",
  C: "C, affollamento",
  D: "D, commercio",
  E: "E, magazzini",
  F: "F, rimesse fino a 30 kN",
  G: "G, rimesse oltre 30 kN",
  H: "H, coperture",
  wind: "Vento",
  snow: "Neve fino a 1000 m",
  snow_above_1000m: "Neve oltre 1000 m",
  temperature: "Variazioni termiche",
};
const SECOND_FORCES = ["My", "Vx", "T"];
const typed = (example) => (place) => textInput(place, { example });

export function actionFields(key, withTables) {
  const actions = key("actions");
  let all = asList(actions.read()).some((action) => SECOND_FORCES.some((name) => action?.[name]));
  const fresh = (items) => {
    const names = new Set(items.map((item) => item?.name));
    let count = items.length + 1;
    while (names.has(`Comb. ${count}`)) count += 1;
    return { name: `Comb. ${count}`, state: "uls" };
  };
  const list = redrawn((redraw) => {
    const forces = ["N", "M", "V", ...(all ? SECOND_FORCES : [])].map((name) => [
      name,
      name,
      (place) => textInput(place, { standard: "–" }),
    ]);
    const states = { ...choices.states, quasi_permanent: "SLE quasi perm." };
    const columns = [
      ["Nome", "name", typed(), all ? "4.5rem" : "24%"],
      ["Stato limite", "state", (place) => select(place, states), all ? "5.5rem" : "26%"],
      ...(key("along").read() === undefined ? [] : [["Ascissa", "at", typed()]]),
      ...forces,
    ];
    const widen = () => {
      all = true;
      redraw();
    };
    return h(
      "div.with-aside",
      null,
      rows(actions, { noun: "azione", columns, fresh }),
      !all && button("Mostra My, Vx e T", widen, "link"),
    );
  });
  return [
    group(actions, list),
    h(
      "p.hint",
      null,
      "Ogni valore con la sua unità: 120,5 kNm, 90 kN, 12 tm. N è positivo di compressione; M positivo comprime il lembo superiore.",
    ),
    withTables &&
      row(
        text("Nomi dell’elemento nelle tabelle", asLine(key("elements")), {
          span: 12,
          example: "12; 13; B*",
          hint: "Separati da virgola o punto e virgola. Se manca, vale il nome dell’elemento.",
        }),
      ),
  ];
}

export function spanFields(key) {
  const span = key("span");
  return redrawn((redraw) => {
    const set = (value) => {
      span.write(value);
      redraw();
    };
    if (span.read() === undefined) {
      const words =
        "Per una trave appoggiata o a mensola, combinazioni e sollecitazioni possono essere ricavate dai carichi.";
      return [
        h("p.hint", null, words),
        button("+ Aggiungi campata", () => set({ supports: "simple", self_weight: "add" }), "link"),
      ];
    }
    const categories = Object.fromEntries(choices.categories.map((name) => [name, CATEGORIES[name] ?? name]));
    const columns = [
      ["Nome", "name", typed(), "24%"],
      ["Tipo", "type", (place) => select(place, { G1: "G1", G2: "G2", Q: "Q" }), "3.9rem"],
      ["Categoria", "category", (place) => select(place, categories, { blank: "–" }), "21%"],
      ["q", "q", typed("8 kN/m")],
      ["oppure P", "P", typed()],
      ["Ascissa", "at", typed()],
    ];
    const remove = async () =>
      (await confirm("Eliminare la campata?", "Anche i suoi carichi saranno eliminati.", "Elimina", "danger")) &&
      set(undefined);
    return group(
      span,
      row(
        text("Luce", span.at("length"), { example: "5,5 m", span: 2 }),
        choice(
          "Vincoli",
          span.at("supports"),
          { simple: "Semplice appoggio", cantilever: "Mensola" },
          { standard: "simple" },
        ),
        choice("Peso proprio", span.at("self_weight"), { add: "Da aggiungere", included: "Già nei carichi" }),
        text("N costante", span.at("N"), { standard: "–", span: 2 }),
      ),
      h(
        "div.with-aside",
        null,
        rows(span.at("loads"), { noun: "carico", columns, fresh: () => ({ type: "G1" }) }),
        button("Elimina la campata", remove, "link"),
      ),
    );
  });
}
