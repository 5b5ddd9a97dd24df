"""Which digits of a value are printed. Texts here have a decimal point, so that they are Python literals."""

import math
from functools import lru_cache

from .expression import Term

SIGNIFICANT = 4
_EXACT_SIGNIFICANT = 7
_ROUNDING_NOISE = 1e-13


def digits(term: Term, extra: int = 0) -> str:
    """The term's value in its unit, with `extra` digits more than it is normally given."""
    return _printed(term, extra)[0]


def last_place(term: Term) -> float:
    """What one unit of the last printed digit is worth, counting zeros that are left off."""
    return _printed(term, 0)[1]


def _printed(term: Term, extra: int) -> tuple[str, float]:
    return _rounded(float(term.shown), term.unit, term.exact, term.decimals, extra)


@lru_cache(maxsize=8192)
def _rounded(value: float, unit: str, exact: bool, fixed: int | None, extra: int) -> tuple[str, float]:
    """A member's steps print the same few values again and again."""
    if abs(value) < _ROUNDING_NOISE:
        return "0", 1e-9
    magnitude = math.floor(math.log10(abs(value)))
    significant = SIGNIFICANT + extra
    if exact and _is_all_of(f"{value:.{_EXACT_SIGNIFICANT}g}", value):
        significant = max(significant, _EXACT_SIGNIFICANT)
    decimals = max(significant - 1 - magnitude, 0)
    exponent = ""
    if fixed is not None:
        decimals = fixed + extra
    elif unit in ("kN", "kNm"):
        decimals = max(min(decimals, 4 + extra), 2 + extra)
    elif not -5 < magnitude < (5 if unit in ("mm3", "mm4") else 7):
        mantissa, power = f"{value:.{significant - 1}e}".split("e")
        exponent = f"e{int(power)}"
        text = _without_zeros(mantissa) if _is_all_of(mantissa + exponent, value) else mantissa
        return text + exponent, 10.0 ** (int(power) - significant + 1)
    longer = f"{value:.{decimals + 1}f}"
    if fixed is None and longer.endswith("5") and _is_all_of(longer, value):
        decimals += 1  # an exact half would round to the even digit, unlike on paper
    text = f"{value:z.{decimals}f}"
    return _without_zeros(text) if _is_all_of(text, value) else text, 10.0**-decimals


def _is_all_of(text: str, value: float) -> bool:
    return abs(float(text) - value) <= 1e-12 * abs(value)


def _without_zeros(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text


def ratio_decimals(ratio: float) -> int:
    """Three decimals, or as many as keep a ratio above 1 from reading as 1."""
    decimals = 3
    while ratio > 1 and round(ratio, decimals) == 1 and decimals < 12:
        decimals += 1
    return decimals


def italian(value: float, decimals: int | None = None) -> str:
    """A number for Italian prose: a decimal comma, and no more digits than it has unless `decimals` says so."""
    text = f"{value:z.6g}" if decimals is None else f"{value:z.{decimals}f}"
    return text.replace(".", ",").replace("-", "−")
