"""The cover: for durability, for bond, and against the aggregate."""

from collections.abc import Iterator

from ...codes.rules import Exposed
from ...formula import Expr, Number, Sheet, Term
from ...formula.expression import Relation
from ...inputs.model import Member
from ...mechanics.section import Bar
from ..engine.plan import Gap
from ..engine.subject import Subject
from .rule import Rule

_COARSE_AGGREGATE = 32


def bar_cover(member: Member, bar: Bar) -> float:
    """From the bar's surface to the nearest face. A slab is a strip, whose cut edges are no faces."""
    shape = member.section.shape
    if bar.diameter is None and bar.position == "row":
        return min(bar.y, shape.h - bar.y)  # where such a row's bars lie across the width is not known
    axis = shape.depth_inside_strip(bar.x, bar.y) if member.kind == "slab" else shape.depth_inside(bar.x, bar.y)
    return round(axis - (bar.diameter or 0) / 2, 6)


def cover_rules(subject: Subject) -> Iterator[Rule | Gap]:
    """Bars known only by their area cannot be shown to have their cover, but their axis may show that they lack it."""
    member, clauses, rules = subject.member, subject.code.clauses, subject.code.cover
    quiet = not subject.section.has_diameters
    if not member.exposure:
        yield Gap("Copriferro per la durabilità", "manca la classe di esposizione", key="exposure")
    elif reason := rules.obstacle(member.exposure):
        yield Gap("Copriferro per la durabilità", reason, in_part=True)
    else:
        yield Rule("cover", "Copriferro", clauses.cover, _cover, quiet)
    yield Rule("bond_cover", "Ricoprimento per l’aderenza", clauses.bond_cover, _bond_cover, quiet)
    if member.aggregate and rules.aggregate_clause:
        yield Rule(
            "aggregate_cover", "Copriferro rispetto agli inerti", rules.aggregate_clause, _aggregate_cover, quiet
        )


def _tolerance() -> Term:
    return Term("Delta_c,dev", 10, "mm", exact=True)


def _outermost_cover(sheet: Sheet, member: Member) -> Term:
    least = min(bar_cover(member, bar) for bar in member.section.bars)
    cover = sheet.given("c_l", least, "mm", "Ricoprimento delle barre")
    if member.stirrups is None:
        return cover
    outside = cover - Term("Phi_w", member.stirrups.diameter, "mm", exact=True)
    return sheet.derive("c_w", outside, "mm", "Ricoprimento delle staffe")


def _cover(sheet: Sheet, subject: Subject) -> Relation:
    """The outermost steel's cover ≥ c_min + Δc_dev: Circolare §C4.1.6.1.3, EN 1992-1-1 eq. 4.1."""
    member = subject.member
    exposed = Exposed(member.exposure, member.concrete, subject.concrete.f_ck.number, is_slab=member.kind == "slab")
    least = subject.code.cover.for_durability(sheet, exposed)
    nominal = sheet.derive("c_nom", least + _tolerance(), "mm", "Con la tolleranza di posa")
    return _outermost_cover(sheet, member) >= nominal


def _bond_cover(sheet: Sheet, subject: Subject) -> Relation:
    """The cover of the worst bar or stirrup ≥ Φ + Δc_dev, and 5 mm more past a 32 mm aggregate: EN Table 4.2."""
    member, stirrups = subject.member, subject.member.stirrups
    bar = min(member.section.bars, key=lambda bar: bar_cover(member, bar) - (bar.diameter or 0))
    cover = Term("c_l", bar_cover(member, bar), "mm", exact=True)
    least: Expr = Term("Phi", bar.diameter or 0, "mm", exact=True)
    if (
        stirrups
        and _outermost_cover(Sheet(recording=False), member).number - stirrups.diameter < (cover - least).number
    ):
        cover, least = _outermost_cover(sheet, member), Term("Phi_w", stirrups.diameter, "mm", exact=True)
    text = "Con la tolleranza di posa"
    if (member.aggregate or 0) > _COARSE_AGGREGATE:
        least += Number(5, "mm")
        text += f" e l’aumento per gli inerti oltre {_COARSE_AGGREGATE} mm"
    return cover >= sheet.derive("c_b", least + _tolerance(), "mm", text)


def _aggregate_cover(sheet: Sheet, subject: Subject) -> Relation:
    """The outermost steel's cover ≥ d_g. NTC 2018 §4.1.6.1.3 ties the two together, and gives no number."""
    text = "Minimo assunto pari al diametro massimo dell’aggregato: la norma non dà un valore"
    d_g = sheet.given("d_g", subject.member.aggregate or 0, "mm", text)
    return _outermost_cover(sheet, subject.member) >= d_g
