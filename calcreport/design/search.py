"""Tries the cheapest steel that no earlier failure has ruled out, until one passes."""

from collections.abc import Callable
from typing import NamedTuple

from .choices import Choices
from .faults import MISFIT, Fault
from .lessons import hopeful
from .lessons.failed import Failed
from .lessons.of_rules import rule_key
from .reinforcement import Reinforcement

# Past the first number of trials the steps grow, so that a member that nothing can save does not take long.
_UNHURRIED, _MOST_TRIALS = 100, 400
_HASTE_OF_A_TRIAL = 0.002
# They limit the steel, where the other checks ask for more.
_CEILINGS = frozenset({
    MISFIT, "neutral_axis", "clear_spacing", "greatest_steel", "seismic_greatest_ratio", "seismic_greatest_ratio_face",
    "seismic_bar_size", "grade_diameter",
})  # fmt: skip

# Given the steel and the titles of the soft faults to put up with.
Judge = Callable[[Reinforcement, frozenset[str]], list[Fault]]


class Found(NamedTuple):
    steel: Reinforcement
    tolerated: frozenset[str]


class Impasse(NamedTuple):
    """The check that binds, and the limit on the steel that was met on the way, if any."""

    binding: Fault
    ceiling: Fault | None = None


def _is_a_ceiling(fault: Fault) -> bool:
    return not _CEILINGS.isdisjoint((fault.kind, rule_key(fault.rule or "")))


def cheapest_passing(choices: Choices, judge: Judge, owner: str) -> Found | Impasse:
    tolerated: frozenset[str] = frozenset()
    while True:
        found, met = _search(choices, judge, tolerated)
        if found:
            return Found(found, tolerated)
        if not (soft := [fault.title for fault in met if fault.soft]):
            break
        tolerated |= {soft[-1]}
    ceilings = [fault for fault in met if _is_a_ceiling(fault)]
    binding = next((fault for fault in reversed(met) if not _is_a_ceiling(fault)), None)
    return (
        Impasse(binding, *ceilings[-1:])
        if binding
        else Impasse(ceilings[-1] if ceilings else Fault(owner, MISFIT, None, ""))
    )


def _search(choices: Choices, judge: Judge, tolerated: frozenset[str]) -> tuple[Reinforcement | None, list[Fault]]:
    """The faults end with the one that ruled the last steel out."""
    left, met = choices.buildable.copy(), list[Fault]()
    for trial in range(_MOST_TRIALS):
        if (pick := choices.cheapest(left)) is None:
            break
        steel = choices.reinforcement(pick)
        if not (faults := judge(steel, tolerated)):
            return steel, met
        left[pick] = False
        haste = 1 + 1e-6 + _HASTE_OF_A_TRIAL * max(trial - _UNHURRIED, 0)
        for fault in sorted(faults, key=lambda each: (each.soft, each.ratio)):
            left &= hopeful(Failed(choices, pick, fault, haste))
            met.append(fault)
            if not left.any():
                break
    return None, met
