// @ts-check
// The fields for a member's spans and their loads.

import { button, fill, h } from "../dom.js";
import { asLine } from "../forms/controls.js";
import { more, redrawn, row } from "../forms/fields.js";
import { column, described, Form } from "../forms/form.js";
import { grid } from "../forms/grid.js";
import { isMapping, lastMapping, Place } from "../place.js";

const BY_ENDS = "ends";
const LOAD_COLUMNS = ["name", "type", "category", "q", "P", "at"];

/** One span is a length, and several are a list. @param {Place} place */
function lengths(place) {
  const list = place.through(
    (value) => [value].flat(),
    (items) => (items.length === 1 ? items[0] : items),
  );
  return asLine(list);
}

/** @param {Form} span @param {() => any} earlierEnds @param {() => void} redraw */
function supportFields(span, earlierEnds, redraw) {
  const supports = span.at("supports");
  const byEnds = isMapping(supports.read());
  const scheme = new Place(
    supports.keys,
    () => (byEnds ? BY_ENDS : supports.read()),
    (value) => {
      const ends = earlierEnds() ?? { left: "pinned", right: "pinned" };
      supports.write(value === BY_ENDS ? ends : value);
    },
  );
  const options = { ...described("SpanSpec", "supports").options, [BY_ENDS]: "Per estremi…" };
  return [
    span.field("supports", { kind: "choice", options, changed: redraw }, scheme),
    byEnds && new Form("EndsSpec", supports.orElse({ left: "" })).rest(),
  ];
}

/** @param {Place} load */
function loadDetails(load) {
  const form = new Form("LoadSpec", load);
  for (const key of LOAD_COLUMNS) form.place(key);
  const layers = more("Stratigrafia", [form.at("layers")], form.grid("layers", "strato"));
  const snow = more("Neve dal sito", [form.at("snow")], form.field("snow", { span: 3 }));
  return [row(form.rest()), layers, snow];
}

/** Returns the fields, and `drawLoads` for when the unit of the loads may have changed. @param {Form} member */
export function spanFields(member) {
  const place = member.place("span");
  const [loads, earlierEnds] = [h("div"), lastMapping(place.at("supports"))];
  const drawLoads = () => {
    const isPerArea = member.at("floor").read() !== undefined || place.at("width").read() !== undefined;
    const columns = LOAD_COLUMNS.map((key) =>
      column("LoadSpec", key, key === "q" && isPerArea ? { unit: "kN/mq" } : {}),
    );
    fill(loads, grid(place.at("loads"), { noun: "carico", columns, details: loadDetails }));
  };
  const fields = redrawn((redraw) => {
    /** @type {(value: any) => () => void} */
    const setting = (value) => () => {
      place.write(value);
      redraw();
    };
    if (place.read() === undefined) {
      const words =
        "Per una trave appoggiata, a mensola o continua, combinazioni e sollecitazioni si possono ricavare dai carichi.";
      return [
        h("p.hint", null, words),
        button("+ Aggiungi campata", setting({ supports: "simple", self_weight: "add" }), "link"),
      ];
    }
    const span = new Form("SpanSpec", place);
    drawLoads();
    const width = span.field("width", { hint: "Con essa q è per unità di superficie" });
    width.addEventListener("input", drawLoads);
    const first = row(
      span.field("length", { kind: "items", span: 8 }, lengths(span.at("length"))),
      supportFields(span, earlierEnds, redraw),
      span.field("self_weight"),
    );
    const least = span.field("least_moments");
    return member.group(
      "span",
      first,
      span.group("loads", loads),
      more(
        "Larghezza di influenza, ridistribuzione e altro",
        ["N", "width", "redistribution", "support_width", "least_moments"].map(span.at),
        row(width, span.rest()),
        least,
      ),
      button("Elimina campate e carichi", setting(undefined), "link.lesser"),
    );
  });
  return { fields, drawLoads };
}
