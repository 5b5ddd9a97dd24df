// @ts-check
// Follows one of the service's jobs with a progress bar and a way to stop it.

import { button, fill, h } from "./dom.js";
import { call, pause, Refusal } from "./service.js";

/** Stops the job if it has not ended. @param {string} id */
export const forgetJob = (id) => fetch(`api/jobs/${id}`, { method: "DELETE", keepalive: true }).catch(() => {});

/**
 * Draws in `where` while it runs. Resolves to its last status, or to null if the user stops it.
 * @param {HTMLElement} where
 * @param {Promise<{id: string}>} starting
 */
export async function followJob(where, starting) {
  let stopped = false;
  const stop = () => {
    stopped = true;
  };
  const bar = h("progress", { max: 1, "aria-label": "Avanzamento" });
  const words = h("span", { role: "status" }, "Avvio…");
  fill(where, h("div.job", null, words, bar, button("Interrompi", stop)));
  try {
    for (const { id } = await starting; !stopped; await pause(250)) {
      const job = await call("GET", `api/jobs/${id}`);
      if (job.state === "failed") throw new Refusal(422, job.problems);
      if (job.state === "done") return job;
      words.textContent = job.state === "waiting" ? "In coda…" : "Composizione della relazione…";
      if (job.progress > 0) bar.value = job.progress;
    }
    await forgetJob((await starting).id);
    return null;
  } finally {
    fill(where);
  }
}

/** @param {File} file */
export function saveFile(file) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
