// Follows one of the service's jobs with a progress bar and a way to stop it.

import { button, fill, h } from "./dom.js";
import { Refusal, call, fetchFile, pause } from "./service.js";

/** Draws in `where` while it runs. Resolves to {passed, inPart, report, record}, or to null if the user stops it. */
export async function runJob(where, path, body) {
  let stopped = false;
  let job = null;
  const bar = h("progress", { max: 1, "aria-label": "Avanzamento" });
  const words = h("span", { role: "status" }, "Avvio…");
  const forget = () => job && fetch(`api/jobs/${job.id}`, { method: "DELETE", keepalive: true }).catch(() => {});
  fill(
    where,
    h(
      "div.job",
      null,
      words,
      bar,
      button("Interrompi", () => (stopped = true)),
    ),
  );
  addEventListener("pagehide", forget);
  try {
    job = await call("POST", path, body);
    while (job.state === "waiting" || job.state === "running") {
      if (stopped) return null;
      words.textContent = job.state === "waiting" ? "In coda…" : "Composizione della relazione…";
      if (job.progress > 0) bar.value = job.progress;
      await pause(250);
      job = await call("GET", `api/jobs/${job.id}`);
    }
    if (job.state === "failed") throw new Refusal(422, job.problems);
    const report = await fetchFile(`api/jobs/${job.id}/report`);
    return {
      passed: job.passed,
      inPart: job.passed_in_part,
      report,
      record: body.pdfa === "1b" ? await fetchFile(`api/jobs/${job.id}/record`) : null,
    };
  } finally {
    removeEventListener("pagehide", forget);
    forget();
    fill(where);
  }
}

export function saveFile(file) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
