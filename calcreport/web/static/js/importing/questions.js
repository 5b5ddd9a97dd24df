// @ts-check
// What an import asks once for all its files: the members to make, the materials, the earthquake and the joints.

import { card, fill, h } from "../dom.js";
import { counted, some } from "../format.js";
import { checkbox, flag } from "../forms/controls.js";
import { redrawn, row } from "../forms/fields.js";
import { column, Form } from "../forms/form.js";
import { grid } from "../forms/grid.js";
import { barDepthFields } from "../member/bars.js";
import { materialFields } from "../member/materials.js";
import { seismicFields } from "../pages/frame.js";
import { asList } from "../place.js";

/** @typedef {import("./plan.js").Plan} Plan */

/** @type {(name: string) => string | undefined} */
const kindNamed = (name) =>
  /^(pil\w*|col\w*|[pc])[ _.-]?\d/i.test(name)
    ? "column"
    : /^(trav\w*|beam|[tb][xy]?)[ _.-]?\d/i.test(name)
      ? "beam"
      : undefined;

/** @param {Plan} plan @param {string[]} orphans @param {() => void} changed
 * @param {Map<string, any>} typed the rows as they last were, which outlive a change of the list */
function creationCard(plan, orphans, changed, typed) {
  plan.creates = plan.wantsToCreate ?? !plan.hasOwnMembers;
  for (const row of asList(plan.created.read())) typed.set(row.id, row);
  plan.created.write(orphans.map((id) => typed.get(id) ?? { id, ...(kindNamed(id) && { kind: kindNamed(id) }) }));
  const columns = [
    column("MemberSpec", "id"),
    column("MemberSpec", "kind", { default: null }),
    column("SectionSpec", "b"),
    column("SectionSpec", "h"),
  ];
  const [member, section] = [new Form("MemberSpec", plan.usual), new Form("SectionSpec", plan.usual)];
  const body = redrawn((redraw) => {
    /** @param {boolean} creates */
    const choose = (creates) => {
      plan.creates = creates;
      plan.wantsToCreate = creates;
      redraw();
      changed();
    };
    return [
      checkbox("Crea un elemento per ciascuna, con le armature da proporre", plan.creates, choose),
      plan.creates
        ? [
            h("p.hint", null, "Questi valori valgono dove la riga dell’elemento è vuota."),
            row(member.field("kind", { default: null }), section.fields(["b", "h"])),
            h("div.bounded", null, grid(plan.created, { noun: "elemento", columns })),
          ]
        : h("p.notice.warn", null, "Le loro righe non saranno verificate."),
    ];
  });
  return card(`${counted(orphans.length, "asta", "aste")} senza elemento: ${some(orphans, 8)}`, body);
}

/** @param {Plan} plan */
function materialsCard(plan) {
  const defaults = new Form("MemberSpec", plan.defaults);
  const others = row(barDepthFields(defaults), defaults.field("torsion"));
  return card(
    "Materiali",
    h("p.hint", null, "Valgono per ogni nuovo elemento che non ne indica di propri."),
    materialFields(defaults),
    others,
  );
}

/** @param {Plan} plan @param {() => void} changed */
function earthquakeCard(plan, changed) {
  return card(
    "Sisma",
    redrawn((redraw) => {
      /** @param {boolean} derives */
      const choose = (derives) => {
        plan.derivesJoints = derives;
        redraw();
        changed();
      };
      const isOfAFrame = Boolean(plan.seismic.read() ?? plan.data.existing);
      return [
        seismicFields(plan.seismic, redraw),
        isOfAFrame &&
          plan.jointFiles.length > 0 &&
          checkbox("Ricava i nodi trave-pilastro dalle tabelle", plan.derivesJoints, choose),
        plan.jointFiles.length > 0 &&
          !plan.addsJoints &&
          h(
            "p.notice.warn",
            null,
            isOfAFrame
              ? "I nodi di questi file non vengono letti."
              : "Senza un comportamento sismico i nodi non vengono letti.",
          ),
        plan.addsJoints &&
          plan.lacksTheAxes &&
          flag("Nessuna asta del modello è ruotata: manca la tabella degli assi locali", plan.rotated),
      ];
    }),
  );
}

/** Returns the element, and `update`, which draws a card again only when its question is another. @param {Plan} plan @param {() => void} changed */
export function questions(plan, changed) {
  const typed = new Map();
  const parts = [
    { question: () => plan.orphans.join("\n"), draw: () => creationCard(plan, plan.orphans, changed, typed) },
    { question: () => (plan.newMembers.all.length > 0 ? "materials" : ""), draw: () => materialsCard(plan) },
    {
      question: () => (plan.isShaken ? `shaken ${plan.jointFiles.length}` : ""),
      draw: () => earthquakeCard(plan, changed),
    },
  ].map((part) => ({ ...part, asked: "", holder: h("div") }));
  const update = () => {
    if (plan.orphans.length === 0) plan.creates = false;
    for (const part of parts) {
      const question = part.question();
      if (question !== part.asked) fill(part.holder, question && part.draw());
      part.asked = question;
    }
  };
  return { element: parts.map(({ holder }) => holder), update };
}
