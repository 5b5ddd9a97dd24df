// @ts-check
// Which checks to make, and the data that only some members need, each folded away.

import { h } from "../dom.js";
import { checkbox, optionFor } from "../forms/controls.js";
import { choice, more, redrawn, row } from "../forms/fields.js";
import { described, Form } from "../forms/form.js";
import { held, isMapping, lastMapping } from "../place.js";

const IN_SERVICE = [
  "creep",
  "shrinkage",
  "modular_ratio",
  "deflection_limit",
  "load_duration",
  "partition_limit",
  "cracked_by",
  "crack_formation",
];
const IN_A_FRAME = [
  "clear_length",
  "gravity_load",
  "slab_bars",
  "diagonal_bars",
  "nodes",
  "bends",
  "at_foundation",
  "secondary",
];
const SURVEYED = ["shear_span", "ductility_demand", "lap_length", "seismic_details", "closed_hoops", "lap_hooks"];

/** @param {Form} member */
function slendernessFields(member) {
  const place = member.place("buckling_length");
  const both = place.expanded(
    (length) => ({ M: length }),
    ({ My, M }) => (My === undefined ? M : undefined),
  );
  const form = new Form("BucklingSpec", both);
  const first = member.mark("buckling_length", form.field("M", { span: 6 }, both.at("M").answeringFor(place.keys)));
  const fold = more(
    "Snellezza",
    [place],
    row(first, form.rest({ span: 6 }), member.fields(["effective_creep", "braced"], { span: 6 })),
  );
  fold.open ||= member.at("kind").read() === "column";
  return fold;
}

/** @param {import("../place.js").Place} place */
function checkList(place) {
  const checks = described("MemberSpec", "checks").options;
  const chosen = () => [place.read()].flat().map((name) => optionFor(name, checks));
  /** @param {(string | undefined)[]} names */
  const set = (names) => place.write(Object.keys(checks).filter((name) => names.includes(name)));
  return redrawn((redraw) => {
    /** @param {boolean} all */
    const setAll = (all) => {
      if (all) place.write(undefined);
      else set(Object.keys(checks));
      redraw();
    };
    const boxes = Object.entries(checks).map(([name, label]) =>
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

/** @param {Form} holder whatever has the key `existing` @param {Record<string, string>} ways by `usual`, `new` and `own` */
export function existingFields(
  holder,
  ways = { usual: "Come il resto del progetto", new: "Nuovo", own: "Esistente, con dati propri" },
) {
  const place = holder.place("existing");
  const stored = place.read();
  const way = held(stored === undefined ? "usual" : isMapping(stored) ? "own" : "new");
  const earlier = lastMapping(place);
  return redrawn((redraw) => {
    /** @param {string} chosen */
    const changed = (chosen) => {
      place.write({ new: "false", own: earlier() ?? { knowledge: "LC1" } }[chosen]);
      redraw();
    };
    const own = way.read() === "own" && new Form("ExistingSpec", place.orElse({ knowledge: "" })).rest();
    return holder.group("existing", row(choice("Costruzione", way, ways, { default: "usual", changed }), own));
  });
}

/** It comes last, since it has every key of the member that is not yet shown. @param {Form} member */
export function optionFields(member) {
  return [
    member.group("checks", checkList(member.at("checks"))),
    slendernessFields(member),
    member.fold("Dati per l’esercizio", IN_SERVICE),
    member.fold("Nel telaio sismico", IN_A_FRAME),
    more(
      "Elemento esistente",
      ["existing", ...SURVEYED].map(member.at),
      existingFields(member),
      row(member.fields(SURVEYED)),
    ),
    more("Legge di aderenza", [member.at("bond")], member.field("bond")),
    member.fold("Torsione, gruppo e dettaglio nella relazione"),
  ];
}
