"""The one-token changes that can be made to a module, in its tables as in its functions.

Left out, because they change no result by an amount that matters:

- type annotations and aliases, and the options of decorators;
- how a value is printed (`decimals=`, `boxed=`, `exact=`, `bold_row=`, `repr=`, the digits of `round` and `italian`);
- `strict=`, which only guards `zip`, and `Sheet(recording=False)`, which only saves work;
- what only builds a figure: a module named for drawings or figures, a function that returns a figure's data, and the
  arguments of `figure` and of those data's classes;
- the size of a rounding guard, which is any number up to 1e-6;
- the zero in a test of sign: in N and mm, a threshold of 1 is as good as none. The comparison itself is reversed.
"""

import ast
import copy
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

_IDLE_FIELDS = {"annotation", "returns", "decorator_list"}
_IDLE_KEYWORDS = {"decimals", "boxed", "exact", "bold_row", "repr", "strict"}
_ROUNDERS = {"round", "italian"}
_ROUNDING_GUARD = 1e-6
_FIGURE_MODULES = ("drawings", "figures")
_FIGURES = {"figure", "Curve", "Plot", "Plots", "SectionState", "SectionOutline", "FailureFields", "BeamDiagrams"}

_NAME_PAIRS = (("min", "max"), ("minimum", "maximum"), ("argmin", "argmax"), ("fmin", "fmax"))
_OPERATOR_PAIRS: tuple[tuple[type, type], ...] = (
    (ast.Add, ast.Sub),
    (ast.Mult, ast.Div),
    (ast.BitAnd, ast.BitOr),
    (ast.And, ast.Or),
    (ast.Lt, ast.Gt),
    (ast.LtE, ast.GtE),
    (ast.Eq, ast.NotEq),
)
_OTHER_NAME = {one: other for pair in _NAME_PAIRS for one, other in (pair, pair[::-1])}
_OTHER_OPERATOR = {one: other for pair in _OPERATOR_PAIRS for one, other in (pair, pair[::-1])}


@dataclass(frozen=True)
class Mutant:
    """`old`, a node of the module's `tree`, becomes `new`. A test reaches it by running one of `lines`."""

    path: Path
    tree: ast.Module
    old: ast.expr | ast.stmt
    new: ast.AST
    lines: range

    def module(self) -> ast.Module:
        # The memo makes the copy take `new` wherever it meets `old`.
        tree = copy.deepcopy(self.tree, {id(self.old): self.new})
        # A module may import `minimum` without `maximum`, and a NameError would pass for a catch.
        for node in tree.body:
            if isinstance(node, ast.ImportFrom):
                node.names += [ast.alias(_OTHER_NAME[each.name]) for each in node.names if each.name in _OTHER_NAME]
        return ast.fix_missing_locations(tree)

    def __str__(self) -> str:
        place = f"{self.path}:{self.old.lineno}:{self.old.col_offset + 1}"
        return f"{place}  {ast.unparse(self.old)}  ->  {ast.unparse(self.new)}"


def mutants_of(path: Path) -> Iterator[Mutant]:
    if any(part.endswith(_FIGURE_MODULES) for part in path.with_suffix("").parts):
        return
    tree = ast.parse(path.read_text("utf-8"))
    for node, first_line in _live_nodes(tree, 1):
        for new in _changes(node):
            yield Mutant(path, tree, node, new, range(first_line, (node.end_lineno or node.lineno) + 1))


def _name(node: ast.AST | None) -> str:
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


def _is_idle(node: ast.AST) -> bool:
    match node:
        case ast.keyword():
            return node.arg in _IDLE_KEYWORDS
        case ast.AnnAssign():
            return _name(node.annotation) == "TypeAlias"
        case ast.FunctionDef():
            return _name(node.returns) in _FIGURES
        case ast.Call():
            return _name(node.func) in _FIGURES or ast.unparse(node) == "Sheet(recording=False)"
    return False


def _is_negligible(constant: ast.Constant, parent: ast.AST) -> bool:
    if isinstance(constant.value, float) and 0 < constant.value <= _ROUNDING_GUARD:
        return True
    is_order = isinstance(parent, ast.Compare) and not isinstance(parent.ops[0], ast.Eq | ast.NotEq)
    return is_order and constant.value == 0


def _live_nodes(parent: ast.AST, first_line: int) -> Iterator[tuple[ast.expr | ast.stmt, int]]:
    """Each node that is not left out, with the first line of its statement."""
    rounds = isinstance(parent, ast.Call) and _name(parent.func) in _ROUNDERS
    for field, value in ast.iter_fields(parent):
        for node in value if isinstance(value, list) else [value]:
            if not isinstance(node, ast.AST) or field in _IDLE_FIELDS or _is_idle(node):
                continue
            if isinstance(node, ast.Constant) and (rounds or _is_negligible(node, parent)):
                continue
            line = node.lineno if isinstance(node, ast.stmt) else first_line
            if isinstance(node, ast.expr | ast.stmt):
                yield node, line
            yield from _live_nodes(node, line)


def _other_number(number: int | float) -> int | float:
    """A tenth more, and at least one more for a whole number, which may be a count or an index."""
    if isinstance(number, int):
        return number + max(1, number // 10)
    return float(f"{1.1 * number:.6g}") or 0.1


def _with(node: ast.AST, **fields: object) -> ast.AST:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed


def _changes(node: ast.AST) -> Iterator[ast.AST]:
    match node:
        case ast.Constant(value=bool(truth)):
            yield _with(node, value=not truth)
        case ast.Constant(value=int(number) | float(number)):
            yield _with(node, value=_other_number(number))
        case ast.Name(id=name, ctx=ast.Load()) if name in _OTHER_NAME:
            yield _with(node, id=_OTHER_NAME[name])
        case ast.Attribute(attr=name) if name in _OTHER_NAME:
            yield _with(node, attr=_OTHER_NAME[name])
        case ast.BinOp(op=op) | ast.BoolOp(op=op) | ast.AugAssign(op=op) if type(op) in _OTHER_OPERATOR:
            yield _with(node, op=_OTHER_OPERATOR[type(op)]())
        case ast.UnaryOp(op=ast.USub() | ast.Not() | ast.Invert()):
            yield node.operand
        case ast.Compare(ops=ops):
            for index, comparison in enumerate(ops):
                if type(comparison) in _OTHER_OPERATOR:
                    yield _with(node, ops=[*ops[:index], _OTHER_OPERATOR[type(comparison)](), *ops[index + 1 :]])
