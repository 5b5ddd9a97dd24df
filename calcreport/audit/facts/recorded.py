"""A recorded result, a member at a time, as far as its pages speak of it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pydantic import BaseModel

from ..result_lines import read_result, refusing_malformed
from .numbers import as_printed, literals
from .reading import Verdict

_VERDICTS: dict[bool | None, Verdict] = {True: "passed", False: "failed", None: "idle"}


class Step(BaseModel):
    symbol: str
    formula: str | None = None
    substituted: str | None = None
    result: str

    @property
    def statement(self) -> tuple[str, str]:
        return self.symbol, "−" * self.result.startswith("-") + "".join(literals(self.result)[:1])


class _Value(BaseModel, allow_inf_nan=False):
    value: float | None


class RecordedCheck(BaseModel, allow_inf_nan=False):
    kind: str
    rule: str | None = None
    state: str | None = None
    action: str | None = None
    passed: bool | None
    utilisation: float | None = None
    values: dict[str, _Value] = {}
    steps: list[Step] = []
    warnings: list[str] = []

    @property
    def verdict(self) -> Verdict:
        return _VERDICTS[self.passed]

    @property
    def ratio(self) -> str | None:
        return None if self.utilisation is None else as_printed(self.utilisation)

    def statements(self) -> Iterator[tuple[str, str]]:
        yield from (step.statement for step in self.steps)
        yield from ((name, as_printed(each.value)) for name, each in self.values.items() if each.value is not None)

    def numbers(self) -> Iterator[str]:
        yield from filter(None, [self.ratio, *(number for _, number in self.statements())])
        for step in self.steps:
            yield from literals(f"{step.formula} {step.substituted} {step.result}")


class Head(BaseModel):
    """A member without its checks. The first release did not record a verdict in part."""

    id: str
    passed: bool | None
    passed_in_part: bool | None = None
    not_checked: list[str] = []
    warnings: list[str] = []
    load_steps: list[Step] = []

    @property
    def verdicts(self) -> set[Verdict]:
        """Those that its pages may give it."""
        if not self.passed:
            return {_VERDICTS[self.passed]}
        if self.passed_in_part is None:
            return {"passed", "partial"}
        return {"partial" if self.passed_in_part else "passed"}


class Recorded(NamedTuple):
    head: Head
    checks: list[RecordedCheck]

    @property
    def remarks(self) -> list[str]:
        """What was not checked, and every warning."""
        warnings = (warning for check in self.checks for warning in check.warnings)
        return list(dict.fromkeys([*self.head.not_checked, *self.head.warnings, *warnings]))


def recorded_members(lines: Iterable[bytes]) -> Iterator[Recorded]:
    """Raises DamagedRecord."""
    with refusing_malformed():
        for member in read_result(lines)[1]:
            checks = [RecordedCheck.model_validate_json(text) for text in member.checks]
            yield Recorded(Head.model_validate(member.head), checks)
