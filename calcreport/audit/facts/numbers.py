"""Printed numbers, compared so that another count of digits is no difference."""

import re
from bisect import bisect_left
from collections.abc import Iterable

_LITERAL = re.compile(r"(?<![\w.])([0-9]+(?:\.[0-9]+)?)(?:e[+-]?0*([0-9]+))?")
_LEAST_DIGITS = 3


def is_number(token: str) -> bool:
    return token[-1].isdigit()


def _value(number: str) -> float:
    return float(number.replace("−", "-").replace(",", "."))


def _decimals(number: str) -> int:
    return len(number.partition(",")[2])


def as_printed(value: float) -> str:
    """With more decimals than any page has."""
    return f"{value:.13f}".replace(".", ",").replace("-", "−")


def literals(python: str) -> list[str]:
    """The numbers of a recorded step as its page has them, without their signs: 2.5e9 is 2,5·10⁹."""
    numbers = []
    for mantissa, power in _LITERAL.findall(python):
        numbers += [mantissa.replace(".", ","), *(("10", power) if power else ())]
    return numbers


def agree(printed: str, known: str) -> bool:
    """One is the other rounded, and still has enough digits to tell."""
    if printed == known or not (is_number(printed) and is_number(known)):
        return printed == known
    difference = abs(_value(printed) - _value(known))
    short = min(printed, known, key=_decimals)
    tells = len(short.lstrip("−0,").replace(",", "")) >= _LEAST_DIGITS or _decimals(short) >= _LEAST_DIGITS
    may_be_exact = short == known and abs(_value(known)) < 1000 and not _decimals(known)
    if may_be_exact or not tells:
        return difference <= 1e-9
    return difference <= 0.5000001 * 10.0 ** -_decimals(short)


class Numbers:
    """Those that a passage may quote. A formula may have any of them with the other sign."""

    def __init__(self, numbers: Iterable[str]) -> None:
        self._all = {number.lstrip("−") for number in numbers}
        self._sorted = sorted(self._all, key=_value)

    def __contains__(self, number: str) -> bool:
        number = number.lstrip("−")
        if number in self._all:
            return True
        place = bisect_left(self._sorted, _value(number), key=_value)
        return any(agree(number, known) for known in self._sorted[max(place - 3, 0) : place + 3])
