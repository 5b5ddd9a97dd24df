// @ts-check
// Talks to the service. Every failure becomes a Refusal with the service's own Italian reasons.

import { askText } from "./dialogs.js";

/** @typedef {{message: string, location: string, keys: import("./place.js").Keys, member?: string}} Problem */

export class Refusal extends Error {
  /** @param {number} status 0 if the service did not answer @param {Problem[]} problems */
  constructor(status, problems) {
    super(problems[0]?.message);
    this.status = status;
    this.problems = problems;
  }
}

/** @type {(status: number, message: string) => Refusal} */
export const refused = (status, message) => new Refusal(status, [{ message, location: "", keys: [] }]);

/** Any other error is a fault of the page's own, and is thrown on. @param {unknown} error */
export function asRefusal(error) {
  if (error instanceof Refusal) return error;
  throw error;
}

/** @type {(milliseconds: number) => Promise<void>} */
export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The fields of the forms, the lists that they offer, and the service's limits. @type {Record<string, any>} */
export const choices = {};

// Browsers refuse to finish a longer request once its page has gone.
const MOST_KEPT_ALIVE = 30_000;
/** @type {Promise<void> | null} */
let entering = null;

async function enter() {
  for (let note = ""; ; note = "Il codice non è corretto.") {
    const token = await askText(
      "Accesso",
      "Codice di accesso, personale o dello studio",
      "Entra",
      { type: "password", autocomplete: "current-password", pattern: "\\s*[!-~]+\\s*" },
      note,
    );
    if (!token) throw refused(401, "serve il codice di accesso; ricaricare la pagina per inserirlo");
    if ((await reach("page/session", { method: "POST", headers: { Authorization: `Bearer ${token}` } })).ok) return;
  }
}

const silence = () => refused(0, "il servizio non risponde; quanto digitato resta in questo browser");

/** @param {string} path @param {RequestInit} options */
async function reach(path, options) {
  try {
    return await fetch(path, options);
  } catch {
    throw silence();
  }
}

/** @param {string} method @param {string} path @param {any} [body] @param {AbortSignal} [signal] @returns {Promise<Response>} */
export async function request(method, path, body, signal) {
  const isJson = body && !(body instanceof FormData);
  const sent = isJson ? JSON.stringify(body) : body;
  const headers = {
    "Accept-Language": "it",
    "Calcreport-Page": "1",
    ...(isJson && { "Content-Type": "application/json" }),
  };
  const keepalive = method === "PUT" && sent.length < MOST_KEPT_ALIVE;
  const response = await reach(path, { method, headers, body: sent, signal, keepalive });
  if (response.status === 401) {
    entering ??= enter().finally(() => {
      entering = null;
    });
    await entering;
    return request(method, path, body, signal);
  }
  if (response.ok) return response;
  const problems = await response.json().catch(() => null);
  throw Array.isArray(problems)
    ? new Refusal(response.status, problems)
    : refused(response.status, `il servizio ha risposto con l’errore ${response.status}`);
}

/** @param {string} method @param {string} path @param {any} [body] @param {AbortSignal} [signal] @returns {Promise<any>} */
export async function call(method, path, body, signal) {
  return (await request(method, path, body, signal)).json().catch(() => Promise.reject(silence()));
}

/**
 * Sends files as a form whose parts are called `field`.
 * @param {string} path
 * @param {File[]} files
 * @param {any} [plan] the data that say how to read them
 */
export async function upload(path, files, field = "files", plan) {
  if (files.some(({ name }) => /\.(p12|pfx|key|pem)$/i.test(name))) {
    throw refused(422, "un file di chiavi non viene mai inviato al servizio; toglierlo dalla selezione");
  }
  if (files.reduce((size, file) => size + file.size, 0) > choices.most_megabytes * 1e6) {
    throw refused(413, `i file superano il limite di ${choices.most_megabytes} MB; ridurli o dividerli`);
  }
  const form = new FormData();
  for (const file of files) form.append(field, file);
  if (plan) form.append("plan", JSON.stringify({ source: "", data: plan }));
  return call("POST", path, form);
}

/** The answer's body, under the name that the service gave it. @param {string} path @param {any} [sent] */
export async function fetchFile(path, sent) {
  const response = await request(sent ? "POST" : "GET", path, sent);
  const name = decodeURIComponent(response.headers.get("Content-Disposition")?.split("UTF-8''")[1] ?? "");
  const body = await response.blob();
  return new File([body], name, { type: body.type });
}
