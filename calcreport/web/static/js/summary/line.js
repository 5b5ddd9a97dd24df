// @ts-check
// One line of the summary: a member's section and bars, to be edited in place, and its verdict.

import { fill, h } from "../dom.js";
import { select, textInput } from "../forms/controls.js";
import { described } from "../forms/form.js";
import { fitToText } from "../forms/grid_keys.js";
import { ratioBar } from "../live/ratio.js";
import { facePlace } from "../member/bars.js";
import { jointKeys } from "../member/joint_steel.js";
import { shapeOf } from "../member/section.js";
import { stirrupPlaces } from "../member/stirrups.js";
import { entryOf, isEditable, keysOf, listOf } from "../project/members.js";
import { badge } from "../standing.js";

/** @typedef {import("../project/draft.js").Draft} Draft */
/** A derived joint has no `listed`. @typedef {{id: string, page: string, family: string, listed?: import("../project/members.js").Listed}} Subject */

export const EDITED = ["b [cm]", "h [cm]", "Barre sup.", "Barre inf.", "Per lato", "Staffe [cm]"];

/** @param {import("../place.js").Place} place @param {string} model @param {string} key @param {string} id */
function cell(place, model, key, id) {
  const { text, unit, example, options, default: usual } = described(model, key);
  const control = options ? select(place, options, { default: usual }) : textInput(place, { unit, example });
  control.removeAttribute("placeholder");
  control.dataset.keys = JSON.stringify(place.keys);
  fitToText(control);
  return Object.assign(control, { ariaLabel: `${text}, ${id}` });
}

/** One for each of EDITED. @param {(key: string) => import("../place.js").Place} key @param {string} id */
function memberCells(key, id) {
  const { sizes, faces } = shapeOf(key);
  /** @type {(name: string) => any} */
  const size = (name) => name in sizes && cell(key("section").at(name), "SectionSpec", name, id);
  /** @type {(name: string) => any} */
  const face = (name) =>
    faces.includes(name) &&
    !Array.isArray(key("bars").read()) &&
    cell(facePlace(key("bars"), name, faces), "FacesSpec", name, id);
  const stirrups = cell(stirrupPlaces(key("stirrups")).line, "MemberSpec", "stirrups", id);
  return [size("b") || size("D"), size("h"), face("top") || face("ring"), face("bottom"), face("sides"), stirrups];
}

/** What the cells leave out. @param {(key: string) => import("../place.js").Place} key */
function remark(key) {
  const shape = shapeOf(key);
  const title = shape.key === "floor" ? "solaio" : shape.key !== "rectangle" && shape.title.toLowerCase();
  const ring = "D" in shape.sizes && "D e barre in cerchio";
  const legs = key("stirrups").at("legs").read();
  return [ring || title, key("along").read() && "con tratti", legs && `${legs} bracci`, key("description").read()]
    .filter(Boolean)
    .join(" · ");
}

export class Line {
  #worst = h("td.worst");
  #ratio = h("td");
  #standing = h("td");
  /** @type {import("../standing.js").Outcome | null} */
  #shown = null;

  /** @param {Draft} draft @param {Subject} subject @param {(line: Line) => void} edited */
  constructor(draft, { id, page, family, listed }, edited) {
    this.id = id;
    const key = listed?.list === "members" && keysOf(draft, entryOf(draft, listed));
    const joint = listed?.list === "joints" && listOf(draft, "joints").at(listed.index);
    const hoops = joint && cell(stirrupPlaces(jointKeys(draft, joint)("stirrups")).line, "JointSpec", "stirrups", id);
    const controls = key
      ? [cell(key("kind"), "MemberSpec", "kind", id), ...memberCells(key, id)]
      : [family, ...EDITED.slice(1).map(() => null), hoops];
    const detail = key && h("span.detail");
    const describe = () => {
      if (!key) return;
      detail.title = remark(key);
      detail.textContent = detail.title;
    };
    describe();
    this.element = h(
      "tr",
      { oninput: describe },
      h("th", { scope: "row" }, h("a", { href: draft.href(page) }, id || "(senza nome)"), detail),
      controls.map((control) => h("td", null, control)),
      this.#worst,
      this.#ratio,
      this.#standing,
    );
    // Before the cell writes its value, which sends the request for this line's verdict.
    this.element.addEventListener("input", () => edited(this), { capture: true });
    for (const control of this.#controls()) control.disabled = Boolean(listed && !isEditable(draft, listed));
  }

  /** @returns {HTMLInputElement[]} */
  #controls() {
    return [...this.element.querySelectorAll("input, select")];
  }

  /** @param {import("../standing.js").Outcome} outcome @param {import("../service.js").Problem[]} problems */
  show(outcome, problems = []) {
    if (outcome.standing === "pending" && this.#shown?.standing === "pending") return;
    this.#shown = outcome;
    const { standing, worst, unloaded, without_rows: withoutRows } = outcome;
    const own = standing === "wrong" ? problems.filter(({ member }) => member === this.id) : [];
    const words = own.length
      ? own[0].message.replaceAll("`", "")
      : worst && `${worst.title}${worst.action && `, ${worst.action}`}`;
    fill(this.#worst, words && h("span.clipped", { title: words }, words));
    fill(this.#ratio, worst && ratioBar(worst));
    fill(
      this.#standing,
      badge(standing),
      (withoutRows || unloaded) &&
        h("span.detail", null, withoutRows ? "senza righe nelle tabelle" : "senza azioni allo SLU"),
    );
    const places = own.map(({ keys }) => JSON.stringify(keys).slice(0, -1));
    for (const control of this.#controls())
      control.ariaInvalid = places.some((place) => place.startsWith(control.dataset.keys?.slice(0, -1) ?? "?"))
        ? "true"
        : null;
  }
}
