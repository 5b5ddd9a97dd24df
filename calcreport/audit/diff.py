"""Two records compared: which inputs changed, and which results and verdicts moved."""

from collections.abc import Container
from dataclasses import dataclass
from typing import Any

from ..inputs.project import refusing
from ..messages import InputError, Language, Message
from .findings import Listing
from .input_changes import InputWords, compare_inputs
from .pairing import Names
from .record import Record
from .result_changes import compare_results
from .typed_names import TypedNames

TITLES = {
    "inputs": Message("Inputs", "Dati"),
    "verdicts": Message("Verdicts", "Esiti"),
    "checks": Message("Checks added or removed", "Verifiche in più o in meno"),
    "values": Message("Values", "Valori"),
    "texts": Message("Other differences", "Altre differenze"),
}


@dataclass(frozen=True)
class Difference:
    inputs: Listing
    verdicts: Listing
    checks: Listing
    values: Listing
    texts: Listing

    def sections(self) -> list[tuple[Message, Listing]]:
        """Those that have something in them, each with its title."""
        return [(title, getattr(self, name)) for name, title in TITLES.items() if getattr(self, name).total]

    @property
    def same(self) -> bool:
        return not self.sections()

    def to_dict(self, language: Language = "en") -> dict[str, Any]:
        return {"same": self.same, **{name: getattr(self, name).to_dict(language) for name in TITLES}}


def diff(
    old: Record,
    new: Record,
    most: int | None = 200,
    words: InputWords | None = None,
    values: Container[str] | None = None,
) -> Difference:
    """Compares what was recorded; nothing is recomputed. Each listing keeps its first `most` items.

    With `values`, the checks' other values are left out.
    """
    with refusing(new.manifest.project):
        same_inputs = old.manifest.inputs == new.manifest.inputs
        names = _names(old, new, same_inputs)
        results = compare_results(old.result_lines(), new.result_lines(), most, names, same_inputs, values)
        return Difference(
            compare_inputs(old, new, most, words or InputWords()),
            results.verdicts,
            results.checks,
            results.values,
            results.texts,
        )


def _names(old: Record, new: Record, same_inputs: bool) -> Names:
    """Only another release words its labels otherwise. Inputs that this one refuses leave them as they stand."""
    if old.manifest.version == new.manifest.version:
        return None, None
    try:
        names = TypedNames(new.project())
        return names if same_inputs else TypedNames(old.project()), names
    except InputError:
        return None, None
