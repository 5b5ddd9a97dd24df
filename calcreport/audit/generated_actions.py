"""Tells which of a member's actions are the same in two results, among those whose names the program made up."""

from collections import defaultdict
from collections.abc import Iterable

from .check_values import same_values
from .result_lines import Data

# A name and a state.
Action = tuple[str | None, str | None]


def _action(check: Data) -> Action:
    return check["action"], check["state"]


def _by_series(checks: Iterable[Data]) -> dict[tuple[str, ...], list[Data]]:
    series: dict[tuple[str, ...], list[Data]] = defaultdict(list)
    for check in checks:
        series[check["kind"], check["rule"], check["state"]].append(check)
    return series


def linked_actions(old: list[Data], new: list[Data], settled: set[Action]) -> dict[Action, Action]:
    """From old to new, one to one over the whole member. The `settled` ones are known to have kept their names."""
    links = {action: action for action in settled}
    if set(map(_action, old)) <= settled | set(map(_action, new)):
        return links
    taken = set(settled)

    def link(before: Data, after: Data) -> None:
        if _action(before) not in links and _action(after) not in taken:
            links[_action(before)] = _action(after)
            taken.add(_action(after))

    new_series = _by_series(new)
    series = [(checks, new_series.get(key, [])) for key, checks in _by_series(old).items()]
    # Every series lists its checks in the order of the actions.
    for olds, news in series:
        if len(olds) == len(news):
            for before, after in zip(olds, news, strict=True):
                link(before, after)
    # Where one side checks more of the actions than the other, only the values tell which.
    for olds, news in series:
        for before in olds:
            if _action(before) not in links:
                free = (after for after in news if _action(after) not in taken)
                if found := next((after for after in free if same_values(before, after)), None):
                    link(before, found)
    for olds, news in series:
        left = [before for before in olds if _action(before) not in links]
        for before, after in zip(left, [after for after in news if _action(after) not in taken], strict=False):
            link(before, after)
    return links
