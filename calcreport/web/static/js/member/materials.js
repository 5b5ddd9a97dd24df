// @ts-check
// The fields for concrete, steel and their environment.

import { more, row } from "../forms/fields.js";
import { Form } from "../forms/form.js";
import { choices } from "../service.js";

/** A material is its name alone, or a mapping that may have that name under `key`.
 * @param {Form} member @param {string} material @param {string} model @param {string} key */
function materialForm(member, material, model, key) {
  const place = member.place(material).expanded(
    (name) => ({ [key]: name }),
    (mapping) => (Object.keys(mapping).length === 1 ? mapping[key] : undefined),
  );
  const form = new Form(model, place);
  const name = form.field(key, { suggestions: choices[material] }, place.at(key).answeringFor(place.keys));
  const others = Object.keys(choices.fields[model]).filter((other) => other !== key);
  return { name: member.mark(material, name), places: others.map(form.at), others: form.rest({ span: 3 }) };
}

/** @param {Form} member a member's, a punching entry's, or the defaults' */
export function materialFields(member) {
  const materials = [
    materialForm(member, "concrete", "ConcreteSpec", "class"),
    materialForm(member, "steel", "SteelSpec", "grade"),
  ];
  const isExposed = member.model === "MemberSpec";
  const exposure = () =>
    member.at("exposure").through(
      (value) => (Array.isArray(value) ? value.join(" + ") : value),
      (line) => line,
    );
  return [
    row(
      materials.map(({ name }) => name),
      isExposed && member.field("exposure", { kind: "text", suggestions: choices.exposure }, exposure()),
    ),
    more(
      "Proprietà assegnate",
      materials.flatMap(({ places }) => places),
      row(
        materials.map(({ others }) => others),
        isExposed && member.field("aggregate", { span: 3 }),
      ),
    ),
  ];
}
