// @ts-check
// The fields for the bars: by face or by coordinates, their cover, and those that are added along the member.

import { confirm } from "../dialogs.js";
import { button, h } from "../dom.js";
import { textInput } from "../forms/controls.js";
import { choice, more, row } from "../forms/fields.js";
import { column, described, Form } from "../forms/form.js";
import { grid } from "../forms/grid.js";
import { Place } from "../place.js";
import { stirrupFields, stirrupPlaces } from "./stirrups.js";

/** The bars of one face, as a line. `bars: auto` stands for every face.
 * @param {Place} bars @param {string} face @param {string[]} faces those of the shape */
export function facePlace(bars, face, faces) {
  const each = bars.expanded(
    (word) => Object.fromEntries(faces.map((name) => [name, word])),
    () => undefined,
  );
  return each.at(face).through(
    (value) => (Array.isArray(value) ? value.join(" | ") : value),
    (line) => line,
  );
}

/** @param {Form} member @param {string[]} faces */
export function barFields(member, faces) {
  const bars = member.place("bars");
  if (Array.isArray(bars.read())) {
    const columns = ["bars", "area", "y", "x"].map((key) => column("PlacedSpec", key));
    return member.group("bars", grid(bars, { noun: "strato", columns }));
  }
  const form = new Form("FacesSpec", bars);
  return member.group(
    "bars",
    row(faces.map((face) => form.field(face, { kind: "text" }, facePlace(bars, face, faces)))),
    faces.includes("bottom") && form.fold("Più strati", ["layer_gap"]),
  );
}

/** @param {Place} bars @param {() => void} redraw */
export function barsSwitch(bars, redraw) {
  const listed = Array.isArray(bars.read());
  const change = async () => {
    if (bars.read() && !(await confirm("Cambiare la disposizione?", "Le barre indicate andranno riscritte.", "Cambia")))
      return;
    bars.write(listed ? undefined : [{}]);
    redraw();
  };
  return button(listed ? "Barre sui lembi…" : "Barre per coordinate…", change, "link");
}

/** One distance, stored as `cover` or as `axis_distance`. @param {Form} member */
export function barDepthFields(member) {
  let name = member.at("axis_distance").read() === undefined ? "cover" : "axis_distance";
  /** @param {string} other */
  const rename = (other) => {
    const distance = member.at(name).read();
    member.at(name).write(undefined);
    name = other;
    member.at(name).write(distance);
    field.querySelector("input")?.setAttribute("data-keys", JSON.stringify(member.at(name).keys));
  };
  const distance = new Place(
    member.at(name).keys,
    () => member.at(name).read(),
    (value) => member.at(name).write(value),
    () => member.at(name).inherited(),
  );
  const field = member.mark("axis_distance", member.field("cover", {}, distance));
  const ways = { cover: "Sul ferro più esterno", axis_distance: "All’asse delle barre" };
  return [field, choice("Misurato", new Place([], () => name, rename), ways, { default: "cover" })];
}

/** @param {Form} member */
export function alongFields(member) {
  const look = described("ZoneSpec", "stirrups");
  const columns = [
    ...["end", "length", "from", "to", "top", "bottom"].map((key) => column("ZoneSpec", key)),
    {
      ...column("ZoneSpec", "stirrups"),
      control: (/** @type {Place} */ zone) => textInput(stirrupPlaces(zone.at("stirrups")).line, look),
      within: (/** @type {Place} */ zone) => stirrupPlaces(zone.at("stirrups")).line,
    },
  ];
  /** @param {Place} zone */
  const details = (zone) => {
    const form = new Form("ZoneSpec", zone);
    return form.mark("stirrups", row(stirrupFields(form, { withLine: false }), form.field("b")));
  };
  const words =
    "Un tratto va da un estremo per una lunghezza, oppure da un’ascissa a un’altra; vale anche una quota della luce, come 25 %. I monconi si aggiungono alle barre correnti, le staffe le sostituiscono.";
  return more(
    "Monconi e staffe infittite",
    [member.at("along"), member.at("length")],
    row(member.field("length", { hint: "Se non ci sono campate" })),
    member.group("along", grid(member.at("along"), { noun: "tratto", columns, details })),
    h("p.hint", null, words),
  );
}
