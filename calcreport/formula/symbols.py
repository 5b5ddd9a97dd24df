"""Symbols, their notation and the units in which they are printed."""

import re
from dataclasses import dataclass
from functools import cache

# Values are held in N and mm; a unit is the power of ten that one of it is worth.
UNIT_POWERS = {
    "": 0,
    "°": 0,
    "mm": 0,
    "mm2": 0,
    "mm3": 0,
    "mm4": 0,
    "1/mm": 0,
    "1/m": -3,
    "s": 0,
    "MPa": 0,
    "kN/m": 0,
    "kN": 3,
    "kNm": 6,
    "mm2/m": -3,
    "kN/m2": -3,
    "kN/m3": -6,
}

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "varrho": "ϱ", "sigma": "σ",
    "tau": "τ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Delta": "Δ", "Phi": "Φ", "Sigma": "Σ",
}  # fmt: skip
_SPELT = str.maketrans({letter: name for name, letter in _GREEK.items()} | {"¯": "~", "′": "'"})
_NOTATION = re.compile(r"(?:(cot|sin) )?([A-Za-z]+)(~?)('?)(?:_([\w,]+))?")


@dataclass(frozen=True)
class Glyphs:
    """A symbol taken apart for printing."""

    function: str
    base: str
    barred: bool
    primed: bool
    subscript: str

    def __str__(self) -> str:
        head = f"{self.function} " if self.function else ""
        bar = "\u0304" if self.barred else ""
        prime = "′" if self.primed else ""
        return head + self.base + bar + prime + (f"_{self.subscript}" if self.subscript else "")


@cache
def glyphs(notation: str) -> Glyphs:
    """Reads a notation: `eps'_s` is ε′ with subscript s, `x~_s` has a bar, `cot theta` is cot θ."""
    match = _NOTATION.fullmatch(notation)
    if match is None:
        raise ValueError(f"not a symbol: {notation!r}")
    function, base, bar, prime, subscript = match.groups("")
    subscript = ",".join(_GREEK.get(part, part) for part in subscript.split(","))
    return Glyphs(function, _GREEK.get(base, base), bool(bar), bool(prime), subscript)


@cache
def identifier(notation: str) -> str:
    """The symbol's name in a result: `eps'_s` is `eps_s_prime`, `eps_c,max` is `eps_c_max`."""
    name = re.sub("[ ,]", "_", re.sub("['~]", "", notation))
    if "~" in notation:
        name += "_bar"
    if "'" in notation:
        name += "_prime"
    return name


def printed_identifier(printed: str) -> str:
    """The name of a symbol as a page has it: `ε′_s` is `eps_s_prime`."""
    return identifier(printed.translate(_SPELT))


def plain_text(prose: str) -> str:
    """Prose with its `$symbols$` written in Unicode."""
    parts = prose.split("$")
    parts[1::2] = [str(glyphs(notation)) for notation in parts[1::2]]
    return "".join(parts)
