// @ts-check
// "Proponi le armature": the service's proposal is shown, and the project changes only if the engineer applies it.

import { ask, reporting } from "../dialogs.js";
import { h, table } from "../dom.js";
import { bullets, counted, sentence } from "../format.js";
import { asList, asMapping } from "../place.js";
import { listed, withFilesRenamed } from "../project/files.js";
import { entryOf, idOf, keysOf, roster, takeOverWords, withSheetWrittenOut } from "../project/members.js";
import { refused } from "../service.js";
import { badge } from "../standing.js";
import { stirrupPlaces } from "./stirrups.js";

/** @typedef {import("../editor.js").Editor} Editor */
/** @typedef {import("../project/draft.js").Draft} Draft */

const TITLE = "Armature proposte";
const FACES = { top: "sup.", bottom: "inf.", sides: "per lato", ring: "in cerchio" };
const REVIEW =
  "La proposta va riesaminata: ne risponde il progettista. I pesi non comprendono sovrapposizioni né ancoraggi oltre gli estremi.";

/** Resolves to null if the engineer stops waiting. @param {(signal: AbortSignal) => Promise<any>} work */
async function waitingFor(work) {
  const stop = new AbortController();
  const progress = h(
    "div.job",
    null,
    h("span", null, "Ricerca delle armature…"),
    h("progress", { "aria-label": "Avanzamento" }),
  );
  const closed = ask(TITLE, progress, [], { dismiss: "Interrompi" }).then(() => stop.abort());
  try {
    return await work(stop.signal);
  } catch (error) {
    if (stop.signal.aborted) return null;
    throw error;
  } finally {
    progress.closest("dialog").close();
    await closed;
  }
}

/** As the project has it now. @param {Draft} draft @param {import("../project/members.js").Listed | undefined} member */
function steelWords(draft, member) {
  if (member?.list !== "members") return "da armare";
  const key = keysOf(draft, entryOf(draft, member));
  const [bars, stirrups] = [key("bars").read(), stirrupPlaces(key("stirrups")).line.read()];
  const faces = Object.entries(FACES).flatMap(([face, words]) =>
    asMapping(bars)[face] ? [`${[bars[face]].flat().join(" | ")} ${words}`] : [],
  );
  const parts = [
    ...faces,
    Array.isArray(bars) && "barre come da elenco",
    stirrups && `staffe ${stirrups}`,
    key("along").read() && "con tratti",
  ];
  return parts.filter((part) => part && !/\bauto\b/.test(part)).join("; ") || "da armare";
}

/** @param {Draft} draft @param {any} proposal */
function proposalBody(draft, { changes, remarks, in_part_because: gaps }) {
  const members = new Map(roster(draft).map((member) => [member.id, member]));
  const rows = changes.map((/** @type {any} */ { id, before, after, standing, ratio, weight }) => [
    h("strong", null, id),
    h("span.muted", null, before ?? steelWords(draft, members.get(id))),
    after,
    weight,
    ratio,
    badge(standing),
  ]);
  return [
    remarks.length > 0 && h("div.notice.bad", { role: "alert" }, bullets(remarks.map(sentence))),
    gaps.length > 0 && h("div.notice.warn", null, "Per un esito pieno mancano:", bullets(gaps)),
    rows.length > 0
      ? table(["Elemento", "Ora", "Proposta", "Peso", "Rapporto", "Esito"], rows, "compact")
      : h("p", null, "Nessuna modifica da proporre."),
    rows.length > 0 && h("p.hint", null, REVIEW),
  ];
}

/** A changed sheet is a new file beside the old one, so that undoing finds the old one as it was.
 * @param {Draft} draft @param {any} proposal @param {number} edits when it was asked for */
async function apply(draft, { source, data, files, changes }, edits) {
  const names = new Map();
  for (const [name, content] of Object.entries(files))
    names.set(name, await draft.attach(new File([Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))], name)));
  if (edits !== draft.edits) throw refused(409, "nel frattempo il progetto è cambiato; chiedere una nuova proposta");
  draft.edit(source, withFilesRenamed(data, names));
  const sheets = names.size ? ` Il progetto legge ora ${[...names.values()].join(", ")}.` : "";
  return `Armature applicate a ${counted(changes.length, "elemento", "elementi")}; «Annulla» ripristina le precedenti.${sheets}`;
}

/** The project's data with one member's steel left to propose. Its solid strips stay. @param {Draft} draft @param {import("../project/members.js").Listed} member */
function withSteelOpen(draft, member) {
  const key = keysOf(draft, entryOf(draft, member));
  const isFlat = key("floor").read() !== undefined || key("kind").read() === "slab";
  const strips = asList(key("along").read()).flatMap(({ top: _top, bottom: _bottom, stirrups: _stirrups, ...zone }) =>
    zone.b ? [zone] : [],
  );
  const { along: _along, ...entry } = member.entry;
  const along = strips.length ? { along: strips } : draft.data.defaults?.along && { along: null };
  const open = { ...entry, bars: "auto", ...(!isFlat && { stirrups: "auto" }), ...along };
  const members = member.sheet ? withSheetWrittenOut(draft, member.sheet) : listed(draft.data.members);
  return { ...draft.data, members: members.map((item) => (idOf(item) === member.id ? open : item)) };
}

/** @param {Editor} editor @param {(signal: AbortSignal) => Promise<any>} proposing @param {string[][]} otherAnswers */
async function offer(editor, proposing, otherAnswers = []) {
  const { draft } = editor;
  const edits = draft.edits;
  const proposal = await waitingFor(proposing);
  if (!proposal) return "";
  const answers = [...(proposal.changes.length ? [["Applica", "apply", "primary"]] : []), ...otherAnswers];
  const answer = await ask(TITLE, proposalBody(draft, proposal), answers, {
    kind: "broad",
    dismiss: answers.length ? "Annulla" : "Chiudi",
  });
  if (answer !== "apply") return answer;
  draft.notify([await apply(draft, proposal, edits), proposal.note].filter(Boolean).join(" "));
  await editor.redraw();
  return answer;
}

const proposing = (/** @type {(...given: any[]) => Promise<any>} */ action) =>
  reporting("Nessuna armatura è stata proposta", action);

/** One that fails gets the smallest change; any other is designed anew. */
export const proposeFor = proposing(async (/** @type {Editor} */ editor, /** @type {string} */ id) => {
  const { draft } = editor;
  const member = roster(draft).find((each) => each.id === id);
  if (!member) return;
  /** @param {AbortSignal} signal */
  const anew = async (signal) => ({
    ...(await draft.send("proposal", { members: [id], data: withSteelOpen(draft, member) }, signal)),
    note: member.sheet && takeOverWords(member.sheet),
  });
  /** @param {AbortSignal} signal */
  const asItIs = (signal) => draft.send("proposal", { members: [id] }, signal);
  const now = await draft.send("verdict", { member: id });
  if (now.auto) await offer(editor, asItIs);
  else if (
    now.member?.standing !== "failed" ||
    (await offer(editor, asItIs, [["Riprogetta da capo", "anew"]])) === "anew"
  )
    await offer(editor, anew);
});

/** For all that is `auto`; with none, the smallest change to each member that fails. */
export const proposeForAll = proposing((/** @type {Editor} */ editor) =>
  offer(editor, async (signal) => {
    const { auto, members, whole } = editor.overview ?? (await editor.draft.send("overview", {}, signal));
    const failing = members.flatMap((/** @type {any} */ { id, standing, family }) =>
      standing === "failed" && family !== "punching" ? [id] : [],
    );
    if (whole && !failing.length)
      throw refused(
        422,
        "nessun elemento è da armare o da rinforzare; per averne una proposta, scrivere `auto` al posto delle sue barre o delle sue staffe",
      );
    return editor.draft.send("proposal", { members: auto.length ? [] : failing }, signal);
  }),
);
