// @ts-check
// The fields for the section, with the bars and the stirrups that its shape takes.

import { button, h } from "../dom.js";
import { optionFor, textInput } from "../forms/controls.js";
import { choice, redrawn, row } from "../forms/fields.js";
import { described, Form } from "../forms/form.js";
import { grid } from "../forms/grid.js";
import { asList, asMapping, Place } from "../place.js";
import { choices } from "../service.js";
import { alongFields, barDepthFields, barFields, barsSwitch } from "./bars.js";
import { stirrupFields } from "./stirrups.js";

const FLOOR = "floor";

/** What the service says of the shape of a member's section. @param {(key: string) => Place} key */
export function shapeOf(key) {
  if (key(FLOOR).read() !== undefined)
    return { key: FLOOR, sizes: {}, extras: {}, others: [], faces: choices.shapes.T.faces };
  const name = optionFor(key("section").at("shape").read(), described("SectionSpec", "shape").options);
  return choices.shapes[name ?? "rectangle"];
}

/** @param {Place} ring @param {string} noun */
function pointGrid(ring, noun) {
  const points = ring.through(
    (pairs) => asList(pairs).map((pair) => ({ x: asList(pair)[0], y: asList(pair)[1] })),
    (/** @type {any[]} */ points) => points.map(({ x = "", y = "" }) => [x, y]),
  );
  const columns = ["x", "y"].map((key) => ({
    key,
    heading: key,
    control: (/** @type {Place} */ point) => textInput(point.at(key)),
  }));
  return grid(points, { noun, columns });
}

/** @param {Form} section @param {() => void} redraw */
function outlineFields(section, redraw) {
  const holes = section.at("holes");
  /** @type {(change: () => void) => () => void} */
  const then = (change) => () => {
    change();
    redraw();
  };
  const holeFields = asList(holes.read()).map((_, index) => {
    const own = holes.at(index);
    return [
      h(
        "h3",
        null,
        `Foro ${index + 1} `,
        button(
          "Elimina",
          then(() => holes.removeItem(index)),
          "link.lesser",
        ),
      ),
      pointGrid(
        new Place(own.keys, own.read, (points) => own.write(points ?? [])),
        `vertice del foro ${index + 1}, n.`,
      ),
    ];
  });
  return [
    section.group("points", h("h3", null, "Vertici"), pointGrid(section.at("points"), "vertice")),
    section.group(
      "holes",
      holeFields,
      button(
        "+ Aggiungi foro",
        then(() => holes.append([])),
        "link",
      ),
    ),
  ];
}

/** @param {Form} member @param {() => void} reshaped */
export function sectionFields(member, reshaped) {
  const [section, bars, floor] = ["section", "bars", FLOOR].map((key) => member.place(key));
  // What a change of shape hides comes back if the shape does, as when one steps through the list by keyboard.
  /** @type {Map<Place, object>} */
  const hidden = new Map();
  /** @param {Place} place @param {string[]} keys */
  const fit = (place, keys, added = {}) => {
    if (Array.isArray(place.read()) || place.read() === "auto") return;
    const all = Object.entries({ ...hidden.get(place), ...asMapping(place.read()), ...added });
    hidden.set(place, Object.fromEntries(all.filter(([key]) => !keys.includes(key))));
    const kept = all.filter(([key]) => keys.includes(key));
    place.write(kept.length ? Object.fromEntries(kept) : undefined);
  };
  /** @param {string | undefined} name */
  const reshape = (name) => {
    const { sizes, extras, others = [] } = choices.shapes[name ?? ""] ?? {};
    if (name === FLOOR) {
      fit(section, []);
      fit(floor, Object.keys(choices.fields.FloorSpec), hidden.has(floor) ? {} : { depth: "" });
    } else {
      if (floor.read() !== undefined) fit(floor, []);
      fit(
        section,
        name ? ["shape", ...Object.keys({ ...sizes, ...extras }), ...others] : [],
        name ? { shape: name } : {},
      );
    }
    const { faces } = shapeOf(member.at);
    fit(bars, faces.includes("bottom") ? [...faces, "layer_gap"] : faces);
    reshaped();
  };
  return [
    redrawn((redraw) => {
      const [shape, form] = [shapeOf(member.at), new Form("SectionSpec", section)];
      const isFloor = shape.key === FLOOR;
      const chosen = new Place(
        section.at("shape").keys,
        () => (isFloor ? FLOOR : section.at("shape").read()),
        reshape,
        section.inherited,
      );
      const shapes = { ...described("SectionSpec", "shape").options, [FLOOR]: described("MemberSpec", FLOOR).text };
      const forma = form.mark("shape", choice("Forma", chosen, shapes, { changed: redraw }));
      const plain = [...Object.keys({ ...shape.sizes, ...shape.extras }), ...shape.others].filter(
        (key) => !["points", "holes"].includes(key),
      );
      return [
        isFloor
          ? member.group(FLOOR, row(forma, new Form("FloorSpec", floor.orElse({ depth: "" })).rest()))
          : member.group(
              "section",
              row(forma, form.fields(plain)),
              shape.others.includes("points") && outlineFields(form, redraw),
            ),
        barFields(member, shape.faces),
        row(barDepthFields(member), h("div.span-4.aside", null, barsSwitch(bars, redraw))),
      ];
    }),
    row(stirrupFields(member)),
    alongFields(member),
  ];
}
