// @ts-check
// Typing that has not reached the workspace. Each open draft keeps its own, so no tab overwrites another's.

/** @typedef {{source: string, data: any, version: string, writers?: string[], time?: number}} Backup */

/** @type {(id: string) => string} */
const prefixOf = (id) => `calcreport:draft:${id}`;
/** @type {(id: string) => string} */
const ownKey = (id) => `calcreport:own:${id}`;

/** @type {(id: string) => string[]} */
export const backupKeys = (id) => Object.keys(localStorage).filter((key) => key.startsWith(prefixOf(id)));

/** @type {(id: string, writer: string) => string} */
export const backupKey = (id, writer) => `${prefixOf(id)}:${writer}`;

/** @type {(key: string) => Backup | null} */
export const readBackup = (key) => JSON.parse(localStorage.getItem(key) ?? "null");

/** That of this very tab, before a reload or a visit to another page. @type {(id: string) => string} */
export const ownBackupKey = (id) => sessionStorage.getItem(ownKey(id)) ?? "";

/** False if the browser has no room for it. @param {string} id @param {string} key @param {Backup} backup */
export function keepBackup(id, key, backup) {
  try {
    localStorage.setItem(key, JSON.stringify({ ...backup, time: Date.now() }));
    sessionStorage.setItem(ownKey(id), key);
    return true;
  } catch {
    return false;
  }
}

/** @type {(key: string) => void} */
export const dropBackup = (key) => localStorage.removeItem(key);

/** They follow a renamed project; with no `newId` they go. @param {string} id @param {string} [newId] */
export function moveBackups(id, newId) {
  for (const key of id === newId ? [] : backupKeys(id)) {
    if (newId) localStorage.setItem(key.replace(id, newId), localStorage.getItem(key) ?? "null");
    dropBackup(key);
  }
}
