"""Recorded steps against today's: which differences are in the numbers, and which only in the wording."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from .arithmetic import NUMERAL, adds_up, agree, is_numeral
from .check_values import Values, equal
from .result_lines import Data


class Step(NamedTuple):
    symbol: str
    formula: str | None
    substituted: str | None
    result: str
    unit: str


class MovedStep(NamedTuple):
    """With no `new`, the old step does not add up."""

    old: Step
    new: Step | None


def _steps(listed: list[Data]) -> list[Step]:
    if not isinstance(listed, list):
        raise TypeError("not a list of steps")
    return [Step(*(data[key] for key in Step._fields)) for data in listed]


def same_steps(old: list[Data], new: list[Data]) -> bool:
    """Word for word, but for the last bits of a number that is printed in full."""
    return old == new or (
        len(old) == len(new)
        and all(
            before.keys() == after.keys() and all(_same_text(key, before[key], after[key]) for key in before)
            for before, after in zip(old, new, strict=True)
        )
    )


def _same_text(key: str, old: str | None, new: str | None) -> bool:
    if key not in ("substituted", "result") or old is None or new is None:
        return old == new
    pairs = zip(NUMERAL.findall(old), NUMERAL.findall(new), strict=False)
    return NUMERAL.split(old) == NUMERAL.split(new) and all(_same_numeral(*pair) for pair in pairs)


def _same_numeral(old: str, new: str) -> bool:
    # In proportion only: a curvature is smaller than the tolerance itself.
    return old == new or (float(new) != 0 and equal(float(old) / float(new), 1))


def moved_steps(old: list[Data], new: list[Data], values: Values) -> Iterator[MovedStep]:
    """Today's `values` stand in for today's steps where the check no longer governs, and so has none."""
    recorded, today = _steps(old), defaultdict(list)
    for step in _steps(new):
        today[step.symbol].append(step)
    counts, seen = Counter(step.symbol for step in recorded), Counter[str]()
    for step in recorded:
        rivals = today.get(step.symbol, [])
        seen[step.symbol] += 1
        if len(rivals) == counts[step.symbol]:  # as with the moment of each combination
            rivals = [rivals[seen[step.symbol] - 1]]
        elif not new and counts[step.symbol] == 1:
            value, unit = values.get(step.symbol, (None, ""))
            rivals = [] if value is None else [Step(step.symbol, None, None, f"{value:.10g}", unit)]
        agreeing = [rival for rival in rivals if _agrees(step, rival)]
        if rivals and not agreeing:
            yield MovedStep(step, rivals[0])
        elif not (any(_same_working(step, rival) for rival in agreeing) or _is_sound(step)):
            yield MovedStep(step, None)


def _agrees(old: Step, new: Step) -> bool:
    if old.unit != new.unit or not agree(old.result, new.result):
        return False
    if old.formula is None or old.formula != new.formula:
        return True
    before, after = (NUMERAL.findall(step.substituted or "") for step in (old, new))
    return len(before) == len(after) and all(map(agree, before, after))


def _same_working(old: Step, new: Step) -> bool:
    before, after = (NUMERAL.split(step.substituted or "") for step in (old, new))
    return old.formula is not None and old.formula == new.formula and before == after


def _is_sound(step: Step) -> bool:
    if step.formula is None and step.substituted is None:  # a datum or a root has nothing to add up
        return is_numeral(step.result)
    return adds_up(step.substituted or "", step.result)
