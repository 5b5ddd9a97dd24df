"""The result as JSON with one member's head or one check a line, so that a building's is never whole in memory.

Checks that differ only in their action and their numbers share one template, which `Check.to_dict` itself gives.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from pydantic_core import to_json

from ..checks.engine.plan import partition
from ..checks.engine.result import Check, MemberResult, Result
from ..checks.engine.series import Series
from ..mechanics.arrays import Floats, Indices
from ..progress import Progress, unobserved

# No text of a project may hold a control character, so none can be taken for a slot.
_SLOT = "\0"
_FEW_CHECKS, _CHECKS_AT_ONCE = 8, 500
CLOSING = b"]}"


def result_lines(result: Result, progress: Progress = unobserved) -> Iterator[bytes]:
    """Joined, the lines are `result.to_dict()` in UTF-8. Their layout is part of the record's format."""
    yield _opening(result.head(), "members")
    for done, member in enumerate(result.members, 1):
        yield _opening(member.head(), "checks")
        left = sum(map(len, member.series))
        for series in member.series:
            for start in range(0, len(series), _CHECKS_AT_ONCE):
                for text in _checks_json(member, series, np.arange(start, min(start + _CHECKS_AT_ONCE, len(series)))):
                    left -= 1
                    yield text + (b",\n" if left else b"\n")
        yield CLOSING + (b"\n" if done == len(result.members) else b",\n")
        progress(done, len(result.members))
    yield CLOSING + b"\n"


def _opening(data: dict[str, Any], list_key: str) -> bytes:
    """The object with its list last, and left open."""
    return to_json({**data, list_key: []}).removesuffix(CLOSING) + b"\n"


def _template(data: dict[str, Any]) -> bytes:
    return to_json(data).replace(b"%", b"%%").replace(to_json(_SLOT), b"%s")


def _checks_json(member: MemberResult, series: Series, batch: Indices) -> list[bytes]:
    texts = np.empty(len(batch), dtype=object)
    in_full = (len(batch) <= _FEW_CHECKS) | (series.rows[batch] < 0) | np.isin(batch, series.governing)
    for index in batch[in_full].tolist():
        texts[index - batch[0]] = to_json(Check(member, series, index).to_dict())
    for number, outcome in enumerate(series.outcomes):
        indices = batch[(series.outcome_of[batch] == number) & ~in_full]
        if indices.size:
            shared = map(np.asarray, (outcome.sheet.field, *(when for _, when in outcome.sheet.warnings)))
            keys = [values[series.place_in_outcome[indices]] for values in shared if values.size > 1]
            keys += [
                series.compared[indices],
                series.failed[indices],
                member.subject.actions.state[series.rows[indices]],
            ]
            for alike, _ in partition(indices, *keys):
                texts[alike - batch[0]] = np.array(_alike_json(member, series, alike), dtype=object)
    return list(texts)


def _alike_json(member: MemberResult, series: Series, indices: Indices) -> list[bytes]:
    outcome, actions = series.outcomes[series.outcome_of[indices[0]]], member.subject.actions
    rows, places = series.rows[indices], series.place_in_outcome[indices]
    data = Check(member, series, int(indices[0])).to_dict()
    data.update(action=_SLOT, place=_SLOT, utilisation=_SLOT)
    columns = [[to_json(text or None) for text in names[rows]] for names in (actions.name, actions.place)]
    columns.append(_numbers(series.utilisation[indices]))
    for name, shown, _ in outcome.published:
        if np.size(shown) > 1:
            data["values"][name]["value"] = _SLOT
            columns.append(_numbers(np.asarray(shown)[places]))
    return list(map(_template(data).__mod__, zip(*columns, strict=True)))


def _numbers(values: Floats) -> list[bytes]:
    return to_json(values.astype(float).tolist(), inf_nan_mode="null")[1:-1].split(b",")
