"""The limit state of each row, from the project's `states` or from the table's own column."""

from collections.abc import Mapping
from typing import NamedTuple

from ...codes.states import State
from ...messages import Message, Problem, Refusal
from ..text.decoding import quoted
from .cell_reader import MOST_PROBLEMS_IN_TABLE
from .forces import ForceRows
from .headings import name_key
from .labels import Labels
from .patterns import matches
from .spec import SKIP

_WORDS = {word: state for state in State for word in state.words}


class Rule(NamedTuple):
    """What gave a row its state; None skips the row."""

    pattern: str
    state: State | None


def rule_for(combination: str, word: str, states: Mapping[str, str]) -> Rule:
    """`word` is the row's cell in the table's column of states, if it has one."""
    # `*` is for what nothing else settles, so it gives way to the table's own word.
    specific = {pattern: state for pattern, state in states.items() if pattern != "*"}
    known = _WORDS.get(name_key(word))
    stated = Rule(word, known) if known else _matching(word, specific) if word else None
    named = _matching(combination, specific if stated else states)
    if stated and named and named.state and stated.state and not _agree(stated.state, named.state):
        raise Refusal(
            f"the table makes the combination {quoted(combination)} {stated.state}, and `states` makes it "
            f"{named.state}; correct one of them",
            f"per la tabella la combinazione {quoted(combination)} è {stated.state}, per `states` è {named.state}; "
            "correggere l’una o l’altro",
        )
    if rule := (stated if stated and not stated.state else named or stated):
        return rule
    name, choices = quoted(word or combination), ", ".join(State)
    raise Refusal(
        f"`states` does not cover the {'state' if word else 'combination'} {name}; add it, as in "
        f"`states: {{{name}: uls}}`, with {choices} or {SKIP}",
        f"`states` non comprende {'lo stato' if word else 'la combinazione'} {name}; aggiungere ad esempio "
        f"`states: {{{name}: uls}}`, scegliendo tra {choices} e {SKIP}",
    )


def _agree(stated: State, named: State) -> bool:
    """A table's SLV or SLU reads as `uls`, which `states` may narrow to another ultimate state."""
    return named is stated or (stated is State.ULS and named.is_ultimate)


def _matching(name: str, states: Mapping[str, str]) -> Rule | None:
    """Of `SLE*` and `SLE QP*` the narrower one counts, in whichever order they stand."""
    found = [pattern for pattern in states if matches(pattern, name)]
    narrowest = [a for a in found if not any(matches(a, b) and not matches(b, a) for b in found)] or found
    if len({states[pattern] for pattern in narrowest}) > 1:
        both = ", ".join(map(quoted, narrowest))
        raise Refusal(
            f"{quoted(name)} fits patterns of `states` that disagree ({both}); add its own name to `states`",
            f"{quoted(name)} corrisponde a voci discordi di `states` ({both}); aggiungervi il suo nome esatto",
        )
    if not found:
        return None
    return Rule(narrowest[0], None if states[narrowest[0]] == SKIP else State(states[narrowest[0]]))


def rules_of(table: ForceRows, states: Mapping[str, str]) -> tuple[Labels[Rule], list[Problem]]:
    pairs = table.combinations.paired(table.state_words)
    block, rules = table.block, {}
    problems: dict[Message, Problem] = {}
    for pair, row in zip(pairs.distinct, pairs.first_rows(), strict=True):
        try:
            rules[pair] = rule_for(*pair, states)
        except Refusal as refusal:
            rules[pair] = Rule("", None)
            if pair[0] and len(problems) < MOST_PROBLEMS_IN_TABLE and refusal.message not in problems:
                column = block.columns.places["state" if pair[1] else "combination"]
                problems[refusal.message] = block.grid.problem(refusal.message, block.rows[row], column)
    return pairs.map(rules.__getitem__), list(problems.values())
