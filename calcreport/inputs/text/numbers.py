"""Numbers as Italians and English speakers write them. What could be read two ways is refused."""

import math
import re
from typing import Literal

from ...messages import Refusal
from .decoding import quoted

DecimalMark = Literal["comma", "point"]

NUMBER = r"[+\-−–]?\s?(?:[0-9]|[.,][0-9])(?:[0-9.,'’]|\s(?=[0-9]))*(?:[eE][+\-−]?[0-9]+)?"
AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_PLAIN = re.compile(r"([+-]?)([0-9]*)(?:[.,]([0-9]*))?(e[+-]?[0-9]+)?")
_GROUPED = re.compile(r"([+-]?)([1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\3[0-9]{3})*)(?:(?!\3)[.,]([0-9]*))?")


def read_number(text: str, decimal: DecimalMark | None, *, dimensional: bool = True) -> float:
    """A factor has no thousands, so `1.500` is ambiguous only when it is `dimensional`."""
    clean = re.sub(r"^([+-]) ", r"\1", " ".join(text.replace("−", "-").replace("–", "-").lower().split()))
    if dimensional and AMBIGUOUS.fullmatch(clean):
        whole = re.sub("[.,]", "", clean)
        if decimal is None:
            small = float(clean.replace(",", "."))
            raise Refusal(
                f"{clean} can be {whole} or {small:g}; write it without the doubt, "
                "or set `decimal: comma` or `decimal: point` at the top of the project",
                f"{clean} può valere {whole} oppure {str(small).replace('.', ',')}; scriverlo in modo univoco, "
                "oppure indicare `decimal: comma` o `decimal: point` all’inizio del progetto",
            )
        if ("," in clean) != (decimal == "comma"):
            return float(whole)
    value = math.nan
    if (plain := _PLAIN.fullmatch(clean)) and (plain[2] or plain[3]):
        value = float(f"{plain[1]}{plain[2] or 0}.{plain[3] or 0}{plain[4] or ''}")
    elif grouped := _GROUPED.fullmatch(clean):
        value = float(f"{grouped[1]}{grouped[2].replace(grouped[3], '')}.{grouped[4] or 0}")
    if not math.isfinite(value):
        raise Refusal(
            f"{quoted(text)} is not a number; write it as 120,5 or 120.5",
            f"{quoted(text)} non è un numero; scriverlo come 120,5 oppure 120.5",
        )
    return value


def unambiguous(value: float) -> str:
    """The number as a text that `read_number` reads back whatever the decimal mark."""
    text = f"{float(value):.15g}"
    return text + "0" if AMBIGUOUS.fullmatch(text) else text
