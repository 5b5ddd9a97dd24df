"""Two revisions compared in the words of the forms, the verdicts first."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from ...api import check
from ...audit.diff import TITLES, diff
from ...audit.input_changes import InputWords, Steps
from ...audit.record import Record, make_record
from ...audit.register import Register, register_path
from ...checks.engine.result import Result
from ...checks.registry import KIND_TITLES
from ...messages import InputError
from ...progress import Progress
from ..forms.options import DETAILS
from ..forms.wording import fields_along, place_words, value_words
from ..workspace.form_values import as_forms_show
from ..workspace.sources import Draft

_MOST_LINES = 200
# The other values are steps on the way to these.
_VALUES = {
    "utilisation": "sfruttamento",
    "N_Ed": "sforzo normale",
    "M_Ed": "momento sollecitante",
    "M_Rd": "momento resistente",
    "V_Ed": "taglio sollecitante",
    "V_Rd": "taglio resistente",
    "T_Ed": "torsione sollecitante",
    "T_Rd": "torsione resistente",
    "sigma_c": "tensione del calcestruzzo",
    "sigma_s": "tensione dell’acciaio",
    "w_k": "apertura delle fessure",
    "f": "freccia",
}
_OF_THE_REPORT = {
    "--detail": "Dettaglio della relazione",
    "--pdfa": "Formato PDF/A",
    "--custom_templates": "Modelli di pagina propri",
    "--member": "Estratto degli elementi",
    "calcreport": "Versione di calcreport",
}
_SECTIONS = {
    "verdicts": TITLES["verdicts"].it,
    "inputs": TITLES["inputs"].it,
    "checks": TITLES["checks"].it,
    "values": "Valori principali",
    "texts": TITLES["texts"].it,
}


class _FormWords(InputWords):
    def place(self, steps: Steps) -> str:
        return " › ".join(_OF_THE_REPORT.get(word, word) for word in place_words(steps))

    def value(self, steps: Steps, value: Any) -> str:
        if steps == ["--detail"]:
            return DETAILS.get(value, "secondo il progetto")
        field = next((field for _, field in reversed([*fields_along(steps)]) if field), None)
        key = next((step for step in reversed(steps) if isinstance(step, str)), "")
        return value_words(value if key == "section" and isinstance(value, str) else as_forms_show(value, key), field)


def _rule_titles(results: Iterable[Result]) -> dict[str, str]:
    """A line names a rule by its kind and its key. The longest come first, since one key may begin another."""
    plans = ((each.kind.name, each.plan) for result in results for member in result.members for each in member.series)
    titles = {f", {KIND_TITLES[kind].lower()}, {plan.rule}": f", {plan.title}" for kind, plan in plans if plan.rule}
    return dict(sorted(titles.items(), key=lambda pair: -len(pair[0])))


def _worded(line: str, titles: dict[str, str]) -> str:
    if rule := next((rule for rule in titles if rule in line), None):
        line = line.replace(rule, titles[rule], 1)
    for name, words in _VALUES.items():
        line = line.replace(f": {name} ", f": {words} ", 1)
    return line


def comparison(draft: Draft, old: str, new: str | None, _: Progress) -> list[dict[str, Any]]:
    """With no `new` revision, the draft stands in its place."""
    register = Register(register_path(draft.path))
    records = [Record(register.report(revision).record) for revision in (old, new) if revision is not None]
    results = []
    for record in records:
        with suppress(InputError):
            results.append(check(record.project()))
    if new is None:
        results.append(check(draft.load()))
        records.append(make_record(results[-1], records[0].manifest.options))
    difference, titles = diff(records[0], records[1], None, _FormWords(), _VALUES), _rule_titles(results)
    sections = []
    for name, title in _SECTIONS.items():
        lines = [line.it for line in getattr(difference, name).items]
        if name == "verdicts":
            members = {f"{member.id}:" for result in results for member in result.members} | {"intero progetto:"}
            lines.sort(key=lambda line: line.partition(": ")[0] + ":" not in members)
        shown = lines[:_MOST_LINES] if name == "inputs" else [_worded(line, titles) for line in lines[:_MOST_LINES]]
        if lines or (name == "verdicts" and not difference.same):
            sections.append({"title": title, "total": len(lines), "lines": shown})
    return sections
