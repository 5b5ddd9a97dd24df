// @ts-check
// A bare number takes its field's unit. Numbers and units are read by the service alone.

const NUMBER = String.raw`(?:\d|[.,]\d)[\d.,'’ ]*(?:[eE][+-]?\d+)?`;
const QUANTITY = new RegExp(String.raw`^[+\-−–]?\s?${NUMBER}(?:\+\s*${NUMBER})?$`);
const PITCH = new RegExp(String.raw`[/@]\s*${NUMBER}$`);

/** In a field of bars only a spacing has a unit. @typedef {{unit?: string, example?: string}} Measured */

/** @type {(field: Measured) => boolean} */
export const isOfBars = ({ example = "" }) => example.includes("Φ");

/** @type {(text: string, field: Measured) => boolean} */
export const isBare = (text, field) => Boolean(field.unit) && (isOfBars(field) ? PITCH : QUANTITY).test(text.trim());

/** @type {(typed: string, field: Measured) => string} */
export const withUnit = (typed, field) => (isBare(typed, field) ? `${typed.trim()} ${field.unit}` : typed);

/** A value in any other unit is shown whole. @param {string} stored @param {Measured} field */
export function withoutUnit(stored, field) {
  const number = field.unit && stored.endsWith(field.unit) ? stored.slice(0, -field.unit.length).trim() : "";
  return isBare(number, field) ? number : stored;
}
