"""The record of a kind of check: all that the rest of the program knows of it."""

from collections.abc import Callable
from dataclasses import dataclass

from ...inputs.model import Member
from .plan import Proposal
from .subject import Subject


@dataclass(frozen=True, kw_only=True)
class Kind:
    # In a member's `checks` and in the result.
    name: str
    # In Italian: what it is called, and how it is done, for the chapter on the methods.
    title: str
    method: str
    # What a sheet of members calls it. With None it cannot be asked for, and only `runs_with` another.
    word: str | None
    # Its column in the tables of ratios, which kinds may share. With None it is informative: it decides no verdict.
    column: str | None
    propose: Callable[[Subject], Proposal]
    # The name of a kind that means nothing without this one, which then runs whether it is asked for or not.
    runs_with: str | None = None
    # The values to show where nothing is compared, the first that exists. The very first ranks the actions.
    headline: tuple[str, ...] = ()
    # What the page says of a check that compares nothing.
    without_verdict: str = (
        "Il valore calcolato non è confrontato con una sollecitazione o con un limite: non ne deriva alcun esito."
    )
    # The symbols, in order, of the steps from which a reader can redo a check that is only a row of a table.
    row: tuple[str, ...] = ()
    # A member that it has compared with no action is verified only in part.
    essential: bool = False
    # Its checks are rules that are met or not: they share a heading, and their ratios say nothing of the loads.
    made_of_rules: bool = False
    # It gets a member that changes along its length whole. The other kinds get each of its sections in turn.
    sees_whole_member: bool = False
    # The other checks rest on it, so it runs whichever are asked for.
    always: bool = False
    # Most members have no call for it. It is not named among those left out, and its column stands only where used.
    occasional: bool = False
    # More plans, from a member seen whole, of a kind that otherwise gets its sections in turn.
    of_the_whole: Callable[[Subject], Proposal] | None = None
    # Whether it is made on members, on the entries of `punching`, and on joints.
    of_members: bool = True
    of_punching: bool = False
    of_joints: bool = False

    def is_made_on(self, member: Member) -> bool:
        return self.of_punching if member.punching else self.of_joints if member.joint else self.of_members

    @property
    def informative(self) -> bool:
        return self.column is None
