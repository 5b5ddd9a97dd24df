"""The result as JSON with one member's head or one check a line, so that a building's is never whole in memory.

Checks that differ only in their action and their numbers share one template, which `Check.to_dict` itself gives.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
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

# Each action's name and place, as JSON.
_Labels = tuple[NDArray[np.object_], NDArray[np.object_]]


def result_lines(result: Result) -> Iterator[bytes]:
    return (line for chunk in result_chunks(result) for line in chunk.splitlines(keepends=True))


def result_chunks(result: Result, progress: Progress = unobserved) -> Iterator[bytes]:
    """Whole lines, which joined are `result.to_dict()` in UTF-8. Their layout is part of the record's format."""
    yield _opening(result.head(), "members")
    for done, member in enumerate(result.members, 1):
        yield _opening(member.head(), "checks")
        left, actions = sum(map(len, member.series)), member.subject.actions
        labels = _texts(actions.name), _texts(actions.place)
        for series in member.series:
            for start in range(0, len(series), _CHECKS_AT_ONCE):
                batch = np.arange(start, min(start + _CHECKS_AT_ONCE, len(series)))
                left -= batch.size
                yield b",\n".join(_checks_json(member, labels, series, batch)) + (b",\n" if left else b"\n")
        yield CLOSING + (b"\n" if done == len(result.members) else b",\n")
        progress(done, len(result.members))
    yield CLOSING + b"\n"


def _opening(data: dict[str, Any], list_key: str) -> bytes:
    """The object with its list last, and left open."""
    return to_json({**data, list_key: []}).removesuffix(CLOSING) + b"\n"


def _template(data: dict[str, Any]) -> bytes:
    return to_json(data).replace(b"%", b"%%").replace(to_json(_SLOT), b"%s")


def _texts(names: NDArray[np.object_]) -> NDArray[np.object_]:
    listed = names.tolist()
    encoded = {name: to_json(name or None) for name in set(listed)}
    return np.array([encoded[name] for name in listed], dtype=object)


def _checks_json(member: MemberResult, labels: _Labels, series: Series, batch: Indices) -> list[bytes]:
    if len(batch) <= _FEW_CHECKS:
        return [to_json(Check(member, series, index).to_dict()) for index in batch.tolist()]
    texts = np.empty(len(batch), dtype=object)
    in_full = (series.rows[batch] < 0) | (batch[:, None] == series.governing).any(axis=1)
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
                texts[alike - batch[0]] = np.array(_alike_json(member, labels, series, alike), dtype=object)
    return list(texts.tolist())


def _alike_json(member: MemberResult, labels: _Labels, series: Series, indices: Indices) -> list[bytes]:
    outcome = series.outcomes[series.outcome_of[indices[0]]]
    rows, places = series.rows[indices], series.place_in_outcome[indices]
    data = Check(member, series, int(indices[0])).to_dict()
    data.update(action=_SLOT, place=_SLOT, utilisation=_SLOT)
    columns = [names[rows].tolist() for names in labels]
    columns.append(_numbers(series.utilisation[indices]))
    for name, shown, _ in outcome.published:
        if isinstance(shown, np.ndarray) and shown.size > 1:
            data["values"][name]["value"] = _SLOT
            columns.append(_numbers(shown[places]))
    return list(map(_template(data).__mod__, zip(*columns, strict=True)))


def _numbers(values: Floats) -> list[bytes]:
    return to_json(values.astype(float).tolist(), inf_nan_mode="null")[1:-1].split(b",")
