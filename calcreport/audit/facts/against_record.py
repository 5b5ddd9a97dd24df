"""A member's passages against its recorded result: each verdict is the recorded one, and none is left out."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ...messages import Message
from ..findings import printable
from ..ink.wording import squeezed
from .numbers import agree, literals
from .reading import Said, Verdict
from .recorded import Head, Recorded, RecordedCheck, Step

_RATIO = re.compile(r"([0-9]+,[0-9]{3,})\s*(?:[≤>] 1\b|(?i:non )?(?i:verificato)$)")


def quoted(said: Said, most: int = 160) -> str:
    """Its end is kept, since that is where a result or a verdict stands."""
    text = " ".join(said.text.split())
    return "'" + printable(text if len(text) <= most else f"{text[:50]}…{text[51 - most :]}", most) + "'"


def about(member: str, en: str, it: str) -> Message:
    name = f"{printable(member)}: " if member else ""
    return Message(name + en, name + it)


def _other_verdict(said: Said) -> Message:
    text = quoted(said)
    return about(
        said.member,
        f"{text} is not the recorded verdict or ratio",
        f"{text}: l’esito o il rapporto non è quello registrato",
    )


def _missing(member: str, what: str) -> Message:
    what = printable(what, 120)
    return about(member, f"the recorded '{what}' is not on the pages", f"sulle pagine manca '{what}', che è registrato")


def _has_ratio(said: Said, check: RecordedCheck) -> bool:
    return check.ratio is None or any(agree(number, check.ratio) for number in said.numbers if "," in number)


def _holds_of_check(said: Said, check: RecordedCheck) -> bool:
    has_no_ratio = said.role != "row" and not said.is_proclaimed  # a rule's heading
    return said.verdict == check.verdict and (has_no_ratio or _has_ratio(said, check))


def _holds_of_some_check(said: Said, member: Recorded) -> bool:
    """A page of format 1 does not say which check a line is of, but its ratio does."""
    if not (ratio := _RATIO.search(said.text)):
        return said.verdict in member.head.verdicts | {check.verdict for check in member.checks}
    fitting = {check.verdict for check in member.checks if check.ratio and agree(ratio[1], check.ratio)}
    return said.verdict in fitting or (bool(fitting) and said.role == "row" and said.verdict in member.head.verdicts)


def wrong_verdicts(passages: list[Said], member: Recorded, *, are_tied: bool) -> Iterator[Message]:
    for said in passages:
        if said.check is not None and not 0 <= said.check < len(member.checks):
            yield _other_verdict(said)
        elif said.verdict is None:
            continue
        elif said.check is not None:
            yield from () if _holds_of_check(said, member.checks[said.check]) else [_other_verdict(said)]
        elif not (said.verdict in member.head.verdicts if are_tied else _holds_of_some_check(said, member)):
            yield _other_verdict(said)


def wrong_project_verdicts(passages: list[Said], heads: list[Head]) -> Iterator[Message]:
    possible: set[Verdict] = {"failed"}
    if all(head.passed is not False for head in heads):
        possible = {"partial"} if any(head.passed_in_part for head in heads) else {"passed"}
        possible |= {"partial"} if any(head.passed_in_part is None for head in heads) else set()
        possible = possible if any(head.passed for head in heads) else {"idle"}
    proclaimed = [said for said in passages if said.is_proclaimed]
    yield from (_other_verdict(said) for said in proclaimed if said.verdict not in possible)
    if not proclaimed:
        yield Message("the project's verdict is not on the pages", "sulle pagine manca l’esito complessivo")


def missing_verdicts(passages: list[Said], member: Recorded, *, are_tied: bool) -> Iterator[Message]:
    name, judged = member.head.id, [said for said in passages if said.verdict]
    own = [said for said in judged if said.is_proclaimed and said.check is None]
    if not own or own[-1].verdict not in member.head.verdicts:
        yield about(name, "its recorded verdict is not on the pages", "sulle pagine manca il suo esito registrato")
    failing = defaultdict(list)
    for place, check in enumerate(member.checks):
        if check.passed is False:
            failing[check.kind, check.rule].append(place)
    due = [[place] for place, check in enumerate(member.checks) if check.steps and check.passed and not check.rule]
    due += [[place] for places in failing.values() for place in places if member.checks[place].steps]
    for places in (*due, *failing.values()):
        if not any(
            _states(said, member.checks[place], place if are_tied else None) for place in places for said in judged
        ):
            check = member.checks[places[0]]
            what = printable(", ".join(filter(None, (check.kind, check.rule, check.action))))
            yield about(name, f"the verdict of {what} is not on the pages", f"sulle pagine manca l’esito di {what}")


def _states(said: Said, check: RecordedCheck, place: int | None) -> bool:
    if said.check != place or said.verdict != check.verdict:
        return False
    names_action = said.role != "row" or squeezed(check.action or "") in squeezed(said.text)
    return names_action and _has_ratio(said, check)


def missing_remarks(text: str, member: Recorded) -> Iterator[Message]:
    """`text` is that of the member and of the general chapters, squeezed."""
    return (_missing(member.head.id, remark) for remark in member.remarks if squeezed(remark) not in text)


def missing_steps(passages: list[Said], member: Recorded) -> Iterator[Message]:
    """A recorded step has the very digits that were printed."""
    statements = {statement for said in passages for statement in said.statements}
    numbers = " ".join(["", *(number.lstrip("−") for said in passages for number in said.numbers), ""])
    steps = [*member.head.load_steps, *(step for check in member.checks for step in check.steps)]
    for step in {(step.symbol, step.substituted, step.result): step for step in steps}.values():
        if step.statement not in statements or not _is_worked(step, numbers):
            written = " = ".join(filter(None, (step.symbol, step.substituted, step.result)))
            yield _missing(member.head.id, written)


def _is_worked(step: Step, numbers: str) -> bool:
    operands = literals(step.substituted or "")
    return (
        len(operands) < 2
        or " ".join(["", *operands, *literals(step.result), ""]) in numbers
        or (operands == literals(step.result))
    )
