"""What becomes of each row: its limit state, from `states` or the table's own column, or its place among `cases`."""

from collections.abc import Mapping
from typing import NamedTuple

from ....codes.states import State
from ....messages import Message, Problem, Refusal
from ...text.decoding import quoted, some
from ..case_spec import SKIP, CaseSpec
from ..patterns import matches
from ..spec import TableSpec
from ..structure.headings import name_key
from .cell_reader import MOST_PROBLEMS_IN_TABLE
from .forces import ForceRows
from .labels import Labels

_WORDS = {word: state for state in State for word in state.words}
Meanings = Mapping[str, str | CaseSpec]


class Rule(NamedTuple):
    """What gave a row its state or made it a load case; with neither, the row is skipped."""

    pattern: str
    state: State | None
    case: CaseSpec | None = None

    @property
    def keeps(self) -> bool:
        return bool(self.state or self.case)


def rule_for(combination: str, word: str, spec: TableSpec, is_of_a_frame: bool) -> Rule:
    """`word` is the row's cell in the table's column of states, if it has one.

    In a project with `seismic` or `existing` its SLV is the seismic state, which there has rules of its own.
    """
    specific = spec.specific_meanings  # `*` gives way to the table's own word
    known = State.SEISMIC if is_of_a_frame and name_key(word) == "slv" else _WORDS.get(name_key(word))
    stated = Rule(word, known) if known else _matching(word, specific) if word else None
    named = _matching(combination, specific if stated else spec.meanings)
    if stated and named and named.keeps and stated.state and not (named.state and _agree(stated.state, named.state)):
        key, meaning = ("cases", named.case.type) if named.case else ("states", named.state)
        raise Refusal(
            f"the table makes the combination {quoted(combination)} {stated.state}, and `{key}` makes it "
            f"{meaning}; correct one of them",
            f"per la tabella la combinazione {quoted(combination)} è {stated.state}, per `{key}` è {meaning}; "
            "correggere l’una o l’altro",
        )
    if rule := (stated if stated and not stated.keeps else named or stated):
        return rule
    name, choices = quoted(word or combination), ", ".join(State)
    if spec.cases and not word:
        raise Refusal(
            f"neither `cases` nor `states` covers {name}; add it to `cases` if it is a load case, as in "
            f"`{name}: G1`, to `states` if it is a combination, or to either with {SKIP}",
            f"né `cases` né `states` comprendono {name}; aggiungerlo a `cases` se è un caso di carico, ad esempio "
            f"`{name}: G1`, a `states` se è una combinazione, oppure escluderlo con {SKIP}",
        )
    raise Refusal(
        f"`states` does not cover the {'state' if word else 'combination'} {name}; add it, as in "
        f"`states: {{{name}: uls}}`, with {choices} or {SKIP}; a load case goes under `cases`",
        f"`states` non comprende {'lo stato' if word else 'la combinazione'} {name}; aggiungere ad esempio "
        f"`states: {{{name}: uls}}`, scegliendo tra {choices} e {SKIP}; un caso di carico va in `cases`",
    )


def _agree(stated: State, named: State) -> bool:
    """A table's SLV or SLU reads as `uls`, which `states` may narrow to another ultimate state."""
    return named is stated or (stated is State.ULS and named.is_ultimate)


def _rule(pattern: str, meaning: str | CaseSpec) -> Rule:
    if isinstance(meaning, CaseSpec):
        return Rule(pattern, None, meaning)
    return Rule(pattern, None if meaning == SKIP else State(meaning))


def _matching(name: str, meanings: Meanings) -> Rule | None:
    """Of `SLE*` and `SLE QP*` the narrower one counts, in whichever order they stand."""
    found = [pattern for pattern in meanings if matches(pattern, name)]
    narrowest = [a for a in found if not any(matches(a, b) and not matches(b, a) for b in found)] or found
    if len({meanings[pattern] for pattern in narrowest}) > 1:
        both = ", ".join(map(quoted, narrowest))
        raise Refusal(
            f"{quoted(name)} fits patterns that disagree ({both}); add its own name to `states` or `cases`",
            f"{quoted(name)} corrisponde a voci discordi ({both}); aggiungere il suo nome esatto a `states` o `cases`",
        )
    return _rule(narrowest[0], meanings[narrowest[0]]) if found else None


def _rule_for_all(name: str, spec: TableSpec, is_alone: bool) -> Rule:
    """For a table with no column of combinations. A pattern that was meant for other sheets does not take it."""
    if rule := _matching(name, spec.specific_meanings):
        return rule
    if len(spec.meanings) == 1:
        ((pattern, meaning),) = spec.meanings.items()
        if meaning != SKIP and (is_alone or pattern == "*"):
            return _rule(pattern, meaning)
    raise Refusal(
        f"the column of combinations is missing; add one, or name it with `columns`, or give all the rows one state "
        f"by the table's own name, as in `states: {{{quoted(name)}: uls}}`",
        f"manca la colonna delle combinazioni; aggiungerla, indicarla con `columns`, oppure assegnare a tutte le righe "
        f"lo stesso stato limite con il nome della tabella: `states: {{{quoted(name)}: uls}}`",
    )


def rules_of(
    table: ForceRows, spec: TableSpec, is_alone: bool, is_of_a_frame: bool
) -> tuple[Labels[Rule], list[Problem]]:
    """The table `is_alone` if no other in its file has a column of combinations."""
    pairs = table.combinations.paired(table.state_words)
    rules = {}
    faults: dict[Message, tuple[str, Problem]] = {}
    for pair, row in zip(pairs.distinct, pairs.first_rows(), strict=True):
        try:
            if table.names_combinations:
                rules[pair] = rule_for(*pair, spec, is_of_a_frame)
            else:
                rules[pair] = _rule_for_all(pair[0], spec, is_alone)
        except Refusal as refusal:
            rules[pair] = Rule("", None)
            if pair[0] and refusal.message not in faults:
                problem = table.problem(refusal.message, row, "state" if pair[1] else "combination")
                faults[refusal.message] = pair[1] or pair[0], problem
    problems = [problem for _, problem in faults.values()][:MOST_PROBLEMS_IN_TABLE]
    if rest := [name for name, _ in faults.values()][MOST_PROBLEMS_IN_TABLE:]:
        more = Message(
            f"{len(rest)} more combinations are refused: {some(rest)}",
            f"altre {len(rest)} combinazioni sono rifiutate: {some(rest)}",
        )
        problems.append(table.problem(more, len(table) - 1, ""))
    return pairs.map(rules.__getitem__), problems
