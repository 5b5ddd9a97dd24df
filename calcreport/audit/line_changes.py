"""What differs between two lines that stand for the same check, the same member, or the whole project."""

from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property

from . import change_words as words
from .check_values import Values, moved_values, values_of
from .findings import Listing
from .result_lines import Data
from .step_changes import MovedStep, moved_steps, same_steps

_STEPS = ("steps", "load_steps")
_COMPARED_APART = ("passed", "passed_in_part", "utilisation", "values")


@dataclass(frozen=True)
class LineChanges:
    """Steps are results only where both sides had the `same_inputs`. The project's own head has no `member`."""

    member: str
    old: Data
    new: Data
    is_check: bool
    same_inputs: bool = True

    @cached_property
    def _values(self) -> tuple[Values, Values]:
        return (values_of(self.old), values_of(self.new)) if self.is_check else ({}, {})

    @property
    def verdict(self) -> bool:
        """A result that does not say whether it passed in part is compared on `passed` alone."""
        keys = ("passed", "passed_in_part")
        return any(self.old[key] is not self.new[key] for key in keys if key in self.old and key in self.new)

    @cached_property
    def values(self) -> list[str]:
        return moved_values(*self._values)

    @property
    def field(self) -> bool:
        return self.same_inputs and not self.values and "field" in self._reworded

    @cached_property
    def steps(self) -> list[MovedStep]:
        """Where a value has moved, they follow from it."""
        keys = [key for key in _STEPS if key in self._reworded and self.same_inputs and not self.values]
        return [step for key in keys for step in moved_steps(self.old[key], self.new[key], self._values[1])]

    @property
    def moved(self) -> bool:
        return bool(self.values or self.field or self.steps)

    @cached_property
    def _reworded(self) -> list[str]:
        old, new = self.old, self.new
        return [
            key
            for key in new
            if key in old
            and key not in _COMPARED_APART
            and not (same_steps(old[key], new[key]) if key in _STEPS else old[key] == new[key])
        ]

    @property
    def texts(self) -> list[str]:
        """The keys that differ, and are not told as a moved value."""
        told = [*(_STEPS if self.values or self.steps else ()), *(["field"] if self.field else ())]
        return [key for key in self._reworded if key not in told]

    @property
    def more_remarks(self) -> list[str]:
        """Where today has more warnings, or more checks not made: those that the old line lacks."""
        lists = [(self.old[key], self.new[key]) for key in ("warnings", "not_checked") if key in self._reworded]
        return [remark for old, new in lists if len(new) > len(old) for remark in new if remark not in old]

    def keys_alone(self, in_new: bool) -> list[str]:
        has, lacks = (self.new, self.old) if in_new else (self.old, self.new)
        return [key for key in has if key not in lacks]

    def values_alone(self, in_new: bool) -> list[str]:
        has, lacks = self._values[::-1] if in_new else self._values
        return [name for name in has if name not in lacks]

    def list_moved(self, listing: Listing, only: Container[str] | None = None) -> None:
        before, after = self._values
        for name in (name for name in self.values if only is None or name in only):
            listing.add(words.value_change, self.member, self.old, name, before[name], after[name])
        if self.field:
            listing.add(words.field_change, self.member, self.old, self.new)
        for step in self.steps:
            listing.add(words.step_change, self.member, self.old, step)
