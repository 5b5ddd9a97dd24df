// @ts-check
// The project file as text. Here problems keep the file's own keys and lines.

import { button, fill, h, pageHead } from "../dom.js";
import { refusal } from "../format.js";
import { saveFile } from "../job.js";

/** @type {import("../editor.js").Page} */
export function sourcePage({ draft }, signal) {
  const banner = h("div");
  const area = h("textarea.source", {
    "aria-label": "Testo del file di progetto",
    spellcheck: "false",
    wrap: "off",
    readonly: true,
    oninput: () => draft.edit(area.value, null),
  });
  const download = button("Scarica il file", () => saveFile(new File([area.value], `${draft.name}.yaml`)), "", {
    disabled: true,
  });
  const ask = async () => {
    if (area.readOnly) area.value = (await draft.send("text")).source;
    area.readOnly = false;
    download.disabled = false;
    return { problems: await draft.send("problems") };
  };
  draft.follow(signal, 300, ask, (answer) => fill(banner, answer.problems.length > 0 && refusal(answer)));
  const lead = draft.data
    ? `${draft.file}: lo stesso file che legge la riga di comando.`
    : "I moduli tornano disponibili quando il file è di nuovo leggibile.";
  return h("div.column.tall", null, pageHead("File di progetto", lead, download), area, banner);
}
