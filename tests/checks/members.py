"""The plain members that the worked cases start from, and ways to read their results."""

import math

from random_members import checked

F_CD, F_YD = 0.85 * 25 / 1.5, 450 / 1.15
F_CTM, E_CM = 0.3 * 25 ** (2 / 3), 22_000 * 3.3**0.3
A_S = 4 * math.pi * 8**2

BEAM = {
    "id": "T1",
    "concrete": "C25/30",
    "steel": "B450C",
    "section": {"shape": "rectangle", "b": "300 mm", "h": "500 mm"},
    "bars": {"bottom": "4Φ16"},
    "axis_distance": "45 mm",
}
COLUMN = BEAM | {"kind": "column", "bars": {"bottom": "3Φ20", "top": "3Φ20"}}
TEE = {"shape": "T", "b": "300 mm", "h": "500 mm", "b_f": "900 mm", "h_f": "120 mm"}
CIRCLE = {"shape": "circle", "D": "600 mm"}


def area(count, diameter):
    return count * math.pi * diameter**2 / 4


def beam(*actions, code="NTC2018", **keys):
    """A key given as None is left out."""
    member = BEAM | {"actions": list(actions)} | keys
    return checked({key: value for key, value in member.items() if value is not None}, code)


def column(*actions, **keys):
    return beam(*actions, **(COLUMN | keys))


def span(*loads, length=6, **keys):
    return {"length": f"{length} m", "self_weight": "included", "loads": list(loads), **keys}


def all_of(member, kind):
    return [check for check in member.checks if kind in (check.kind, check.rule)]


def one(member, kind):
    """The only check of a kind or of a rule."""
    (check,) = all_of(member, kind)
    return check


def value(check, name):
    return check.values[name].value


def printed(check):
    """The value of each step on the check's page, in N and mm."""
    return {step.term.name: step.term.value for step in check.sheet().steps()}


def leaves_out(member, words):
    return any(words in line for line in member.not_checked) or any(gap.key == words for gap in member.gaps)


def cracked_rectangle(n, A_s=A_S, b=300, d=455):
    """The textbook's x and J of a singly reinforced section."""
    x = n * A_s / b * (math.sqrt(1 + 2 * b * d / (n * A_s)) - 1)
    return x, b * x**3 / 3 + n * A_s * (d - x) ** 2
