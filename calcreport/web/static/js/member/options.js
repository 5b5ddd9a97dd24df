// The fields for slenderness, the service checks' data, and which checks to make.

import { h } from "../dom.js";
import { DETAILS } from "../format.js";
import { checkbox, optionFor } from "../forms/controls.js";
import { choice, group, more, redrawn, row, symbol, text } from "../forms/fields.js";
import { isMapping } from "../place.js";
import { choices } from "../service.js";

function bucklingFields(place) {
  const both = place.expanded(
    (length) => ({ M: length }),
    ({ My, M }) => (My === undefined ? M : undefined),
  );
  const first = both.at("M").answeringFor(place.keys);
  return [
    text("Lunghezza libera di inflessione", first, { example: "3 m", span: 6 }),
    text("La stessa per My, se diversa", both.at("My"), { span: 6 }),
  ];
}

function checkList(place) {
  const chosen = () =>
    [place.read()]
      .flat()
      .filter((name) => !isMapping(name))
      .map((name) => optionFor(name, choices.checks));
  const set = (names) => place.write(Object.keys(choices.checks).filter((name) => names.includes(name)));
  return redrawn((redraw) => {
    const setAll = (all) => {
      if (all) place.write(undefined);
      else set(Object.keys(choices.checks));
      redraw();
    };
    const boxes = Object.entries(choices.checks).map(([name, label]) =>
      checkbox(label, chosen().includes(name), (on) =>
        set(on ? [...chosen(), name] : chosen().filter((other) => other !== name)),
      ),
    );
    return [
      checkbox("Tutte le verifiche che i dati consentono", place.read() === undefined, setAll),
      place.read() !== undefined && h("div.checks", null, boxes),
    ];
  });
}

export function optionFields(key) {
  const bond = key("bond");
  const service = ["creep", "shrinkage", "modular_ratio", "deflection_limit", "load_duration"].map(key);
  const [creep, shrinkage, modularRatio, limit, duration] = service;
  const cracking = ["partition_limit", "cracked_by", "crack_formation"].map(key);
  const [partitionLimit, crackedBy, formation] = cracking;
  const serviceStates = Object.fromEntries(choices.service_states.map((name) => [name, choices.states[name]]));
  return [
    group(key("checks"), checkList(key("checks"))),
    more("Snellezza", [key("buckling_length")], row(bucklingFields(key("buckling_length")))),
    more(
      "Dati per l’esercizio",
      [...service, ...cracking],
      row(
        text(["Viscosità ", symbol("φ")], creep, { example: "2,5" }),
        text("Ritiro", shrinkage, { example: "0,3‰" }),
        text(["Omogeneizzazione ", symbol("n")], modularRatio, { example: "15" }),
        text("Freccia limite", limit, { standard: "L/250" }),
        choice("Durata del carico", duration, { sustained: "Lunga", short: "Breve" }, { standard: "sustained" }),
        text("Freccia limite dopo i tramezzi", partitionLimit, { example: "L/500" }),
        choice("Trave già fessurata da", crackedBy, serviceStates, { standard: "characteristic" }),
        choice(
          "Formazione delle fessure",
          formation,
          { assumed: "Supposta", checked: "Verificata" },
          { standard: "assumed" },
        ),
      ),
    ),
    more(
      "Legge di aderenza",
      [bond],
      row(
        text(symbol("τ", "1"), bond.at("tau_1"), { example: "3 MPa" }),
        text(symbol("τ", "0"), bond.at("tau_0"), { example: "10 MPa" }),
        text(symbol("G"), bond.at("G"), { example: "230 MPa" }),
      ),
    ),
    more(
      "Nella relazione",
      [key("detail")],
      row(choice("Dettaglio dell’elemento", key("detail"), DETAILS, { blank: "Come gli altri", span: 6 })),
    ),
  ];
}
