// @ts-check
// The files that a project's data name.

import { asMapping, isMapping } from "../place.js";

const NAMING = ["members", "joints", "tables"];

/** The items of `members` or of `joints`, where one file may stand without the list. @param {any} value @returns {any[]} */
export function listed(value) {
  if (Array.isArray(value)) return value;
  if (typeof value !== "string") return value ? [value] : [];
  return [["nodes", "nodi"].includes(value) ? { from: "nodes" } : { file: value }];
}

/** @param {any} data @returns {string[]} */
export function filesNamed(data) {
  const tables = NAMING.flatMap((key) => listed(data?.[key])).flatMap((item) => item?.file ?? []);
  const others = Object.values(asMapping(data?.report)).filter((text) => /^.{1,200}\.(md|txt|png|jpe?g)$/i.test(text));
  return [...new Set([...tables, ...others].filter((name) => typeof name === "string" && name.length <= 200))];
}

/** @param {any} data @param {Map<string, string>} names the new name of each file */
export function withFilesRenamed(data, names) {
  /** @param {any} value @returns {any} */
  const renamed = (value) => {
    if (Array.isArray(value)) return value.map(renamed);
    if (isMapping(value)) return "file" in value ? { ...value, file: renamed(value.file) } : value;
    return names.get(String(value).trim().replaceAll("\\", "/").replace(/^\.\//, "")) ?? value;
  };
  return {
    ...data,
    ...Object.fromEntries(NAMING.filter((key) => key in data).map((key) => [key, renamed(data[key])])),
  };
}
