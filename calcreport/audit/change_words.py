"""A difference between two results, as a line in both languages. The project's own head has no member."""

from collections.abc import Iterable

from ..checks.registry import KIND_TITLES
from ..messages import Message
from .findings import printable
from .result_lines import Data
from .step_changes import MovedStep

_VERDICTS = {
    True: Message("satisfied", "verificato"),
    False: Message("FAILS", "NON VERIFICATO"),
    None: Message("no verdict", "senza esito"),
}
# A project passes even when nothing in it was compared, so it is never called satisfied.
_NONE_FAILS = Message("no check fails", "nessun esito negativo")
_IN_PART = Message("satisfied in part", "verificato in parte")
_NONE_FAILS_IN_PART = Message("no check fails, but some are missing", "nessun esito negativo, ma mancano verifiche")
_KEYS = {
    "action": Message("the action’s name", "nome dell’azione"),
    "place": Message("the words of the place", "descrizione della posizione"),
    "passed_in_part": Message("the verdict in part", "esito parziale"),
    "in_part_because": Message("reasons for a verdict in part", "motivi dell’esito parziale"),
    "steps": Message("steps", "passaggi"),
    "load_steps": Message("load analysis", "analisi dei carichi"),
    "warnings": Message("warnings", "avvertenze"),
    "not_checked": Message("checks not made", "verifiche non svolte"),
    "clause": Message("clause", "riferimento normativo"),
    "field": Message("failure field", "campo di rottura"),
    "values": Message("list of values", "elenco delle grandezze"),
    "utilisation": Message("utilisation", "sfruttamento"),
}


def at(member: str, data: Data, en: str, it: str) -> Message:
    if not member:
        return Message(f"whole project: {en}", f"intero progetto: {it}")
    kind = str(data.get("kind") or "")
    rest = [data.get(key) for key in ("rule", "action", "place")]
    english, italian = (
        ", ".join(printable(part) for part in (member, name, *rest) if part)
        for name in (kind, KIND_TITLES.get(kind, kind).lower())
    )
    return Message(f"{english}: {en}", f"{italian}: {it}")


def _named(keys: Iterable[str]) -> Message:
    names = [_KEYS.get(key) or Message(printable(key), printable(key)) for key in keys]
    return Message(", ".join(name.en for name in names), ", ".join(name.it for name in names))


def verdict_change(member: str, old: Data, new: Data) -> Message:
    words = _VERDICTS if member else _VERDICTS | {True: _NONE_FAILS}
    in_part = _IN_PART if member else _NONE_FAILS_IN_PART
    before, after = (in_part if data.get("passed_in_part") else words[data["passed"]] for data in (old, new))
    return at(member, old, f"{before.en} → {after.en}", f"{before.it} → {after.it}")


def contradiction(member: str) -> Message:
    return at(
        member,
        {},
        "the recorded verdict contradicts the recorded checks",
        "l’esito registrato contraddice le verifiche registrate",
    )


def on_one_side(member: str, data: Data, added: bool) -> Message:
    verdict = _VERDICTS[data["passed"]]
    what = Message("added", "in più") if added else Message("removed", "non più presente")
    return at(member, data, f"{what.en} ({verdict.en})", f"{what.it} ({verdict.it})")


def left_out(member: str, data: Data) -> Message:
    verdict = _VERDICTS[data["passed"]]
    return at(member, data, f"missing from the record ({verdict.en})", f"manca nei dati registrati ({verdict.it})")


def other_order(member: str) -> Message:
    return at(member, {}, "the order differs", "l’ordine è diverso")


def value_change(
    member: str, data: Data, name: str, before: tuple[float | None, str], after: tuple[float | None, str]
) -> Message:
    (old, old_unit), (new, unit) = before, after
    for digits in range(5, 11):
        was, now = ("–" if value is None else f"{value:.{digits}g}" for value in (old, new))
        if was != now or old_unit != unit:
            break
    share = f" ({(new - old) / abs(old) * 100:+.3g}%)" if old and new is not None and old_unit == unit else ""
    was += "" if old_unit == unit else f" {printable(old_unit)}"
    amounts = f"{was} → {now} {printable(unit)}".rstrip() + share
    italian_name = "sfruttamento" if name == "utilisation" else printable(name)
    return at(member, data, f"{printable(name)} {amounts}", f"{italian_name} {amounts.replace('.', ',')}")


def field_change(member: str, old: Data, new: Data) -> Message:
    change = " → ".join(printable(data["field"] or "–") for data in (old, new))
    return at(member, old, f"{_KEYS['field'].en} {change}", f"{_KEYS['field'].it} {change}")


def step_change(member: str, data: Data, moved: MovedStep) -> Message:
    symbol = printable(moved.old.symbol)
    steps = [step for step in moved if step]
    with_numbers = moved.new is None or moved.old.result == moved.new.result
    change = " → ".join(
        (f"{printable(step.substituted)} = " if with_numbers and step.substituted else "")
        + printable(f"{step.result} {step.unit}").rstrip()
        for step in steps
    )
    fault = Message("", "") if moved.new else Message(" does not add up", " non torna")
    italian = change.replace(",", ";").replace(".", ",")
    return at(member, data, f"step {symbol}{fault.en}: {change}", f"passaggio {symbol}{fault.it}: {italian}")


def text_change(member: str, data: Data, keys: list[str]) -> Message:
    names = _named(keys)
    return at(member, data, f"differs in {names.en}", f"differenze in {names.it}")


def new_remark(member: str, data: Data, remark: str) -> Message:
    text = printable(remark, 300)
    return at(member, data, f"not said in the report: {text}", f"non dichiarato nella relazione: {text}")


def lacking(member: str, data: Data, keys: list[str]) -> Message:
    names = _named(keys)
    return at(member, data, f"the record lacks {names.en}", f"nei dati registrati manca: {names.it}")


def no_longer_given(member: str, data: Data, keys: list[str]) -> Message:
    names = _named(keys)
    return at(member, data, f"only the record has {names.en}", f"solo nei dati registrati: {names.it}")


def newly_given(names: Iterable[str]) -> Message:
    listed = _named(names)
    return Message(f"new in the result: {listed.en}", f"voci nuove nel risultato: {listed.it}")
