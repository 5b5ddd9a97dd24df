"""A section's sizes and bars as terms, written once on the member's sheet for every check to use."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from ..formula import Expr, Number, Sheet, Term, italian, total
from .section import Bar, Layer, Row, Section, bar_area, bar_area_formula
from .shapes.outline import OutlineTerms
from .summation import add_up

_ROWS_WORKED_OUT, _MOST_LAYERS_NAMED = 4, 5
_PLACES = {"bottom": " inferiori", "top": " superiori", "sides": " di parete", "ring": " in corona"}


@dataclass(frozen=True)
class RowTerms:
    """A row's area, and the distance `a` of its axis from the nearer face."""

    row: Row
    label: str
    area: Term
    a: Term
    near_top: bool


@dataclass(frozen=True)
class Geometry:
    section: Section
    outline: OutlineTerms
    rows: tuple[RowTerms, ...]
    A_c: Term
    A_s_tot: Term

    @property
    def b(self) -> Term:
        return self.outline.b

    @property
    def h(self) -> Term:
        return self.outline.h

    def depth(self, row: RowTerms, sagging: bool) -> Expr:
        """The distance of a row from the compressed face."""
        return row.a if row.near_top == sagging else self.h - row.a

    def terms_of(self, rows: Sequence[Row]) -> list[RowTerms]:
        return [terms for row in rows for terms in self.rows if terms.row is row]

    def chord(self, sheet: Sheet, rows: Sequence[Row], sagging: bool) -> tuple[Term, Term]:
        """A_s and d of some rows taken together as the tension steel."""
        chord = self.terms_of(rows)
        A_s = sheet.derive("A_s", total(row.area for row in chord), "mm2", "Armatura tesa")
        if len(chord) == 1:
            return A_s, sheet.derive("d", self.depth(chord[0], sagging), "mm", "Altezza utile")
        moment = total(row.area * self.depth(row, sagging) for row in chord)
        S_s = sheet.derive("S_s", moment, "mm3", "Momento statico dell’armatura tesa rispetto al lembo compresso")
        return A_s, sheet.derive("d", S_s / A_s, "mm", "Altezza utile, al baricentro dell’armatura tesa")


def describe_section(sheet: Sheet, section: Section, cover: float | None, stirrup: float | None) -> Geometry:
    """`cover` is given when the rows were placed from it; `stirrup` is the diameter that lies within it."""
    outline = section.shape.describe(sheet)
    b = outline.b
    outside: Expr | None = None
    if cover is not None:
        outside = sheet.given("c", cover, "mm", "Copriferro, dal lembo all’armatura più esterna")
        if stirrup is not None:
            outside += sheet.given("Phi_w", stirrup, "mm", "Diametro delle staffe")

    worked_out = len(section.rows) <= _ROWS_WORKED_OUT
    row_sheet = sheet if worked_out else Sheet(recording=False)
    rows = tuple(_describe_row(row_sheet, section, index, b, outside) for index in range(len(section.rows)))
    steel = total(row.area for row in rows)
    if not worked_out:
        faces = {True: "superiore", False: "inferiore"}
        cells = [(row.label, bar_names(row.row.bars), row.area, row.a, faces[row.near_top]) for row in rows]
        headers = ("Livello $i$", "Barre", "$A_s,i$ [mm²]", "$a_i$ [mm]", "Misurata dal lembo")
        sheet.table("Livelli di armatura, dal basso verso l’alto", headers, cells)
        steel = total(_layer_area(layer, b) for layer in section.layers)
    A_s_tot = sheet.derive("A_s,tot", steel, "mm2", "Armatura longitudinale complessiva")
    A_c = sheet.derive("A_c", outline.area(), "mm2", "Area della sezione di calcestruzzo")
    return Geometry(section, outline, rows, A_c, A_s_tot)


def describe_side(sheet: Sheet, turned: Section, rows: Sequence[Row]) -> Geometry:
    """A web that lies on its side, with only `rows` of its bars: b is now its height, and h its width."""
    shape = turned.shape
    with sheet.brace("In direzione x base e altezza si scambiano: $b$ è l’altezza della sezione, $h$ la sua larghezza"):
        outline = shape.describe(Sheet(recording=False))
        for size in (outline.b, outline.h):
            sheet.state(size, "")
    terms = []
    for index, row in enumerate(rows, 1):
        near_top = row.y > shape.h / 2
        with sheet.brace(f"Fila {index} dalla faccia, {bar_names(row.bars)}: area e distanza dell’asse dalla faccia"):
            area = sheet.state(Term(f"A_s,{index}", row.area, "mm2"), "")
            a = sheet.given(f"a_{index}", round(shape.h - row.y if near_top else row.y, 6), "mm", "")
        terms.append(RowTerms(row, str(index), area, a, near_top))
    A_s_tot = Term("A_s,tot", add_up(row.area for row in turned.rows), "mm2")
    return Geometry(turned, outline, tuple(terms), Term("A_c", shape.area, "mm2"), A_s_tot)


def _describe_row(sheet: Sheet, section: Section, index: int, b: Term, outside: Expr | None) -> RowTerms:
    row, h = section.rows[index], section.shape.h
    near_top = row.y > h / 2
    face = "superiore" if near_top else "inferiore"
    one_on_each_face = len({other.y > h / 2 for other in section.rows}) == len(section.rows)
    label, name = (face[:3], face) if one_on_each_face else (str(index + 1), f"del livello {index + 1}")
    layers = [layer for layer in section.layers if any(bar in row.bars for bar in layer.bars)]
    parts = [Layer(layer.position, tuple(bar for bar in layer.bars if bar in row.bars)) for layer in layers]
    layers = [layer if layer.bars == part.bars else part for layer, part in zip(layers, parts, strict=True)]

    if all(bar.diameter is None for bar in row.bars):
        area = sheet.given(f"A_s,{label}", row.area, "mm2", f"Armatura {name}")
    else:
        formula = total(_layer_area(layer, b) for layer in layers)
        area = sheet.derive(f"A_s,{label}", formula, "mm2", f"Armatura {name}: {' + '.join(map(layer_name, layers))}")
    text = f"Distanza dell’asse delle barre dal lembo {face}"
    if outside is not None and layers[0].position in ("top", "bottom") and layers[0].groups:
        largest = Term("Phi", max(diameter for _, diameter in layers[0].groups), "mm", exact=True)
        a = sheet.derive(f"a_{label}", outside + largest / 2, "mm", text)
    else:
        a = sheet.given(f"a_{label}", round(h - row.y if near_top else row.y, 9), "mm", text)
    return RowTerms(row, label, area, a, near_top)


def _counted(bars: Sequence[Bar]) -> list[tuple[float, float]]:
    counts: dict[float, float] = defaultdict(float)
    for bar in bars:
        if bar.diameter is not None:
            counts[bar.diameter] += bar.area / bar_area(bar.diameter)
    return [(round(count, 6), diameter) for diameter, count in counts.items()]


def _groups(layer: Layer) -> Sequence[tuple[float, float]]:
    return layer.groups if layer.groups and layer.position != "sides" else _counted(layer.bars)


def _layer_area(layer: Layer, b: Term) -> Expr:
    groups = _groups(layer)
    if not groups:
        return Term("A", layer.area, "mm2", exact=True)
    addends = []
    for index, (count, diameter) in enumerate(groups, 1):
        suffix = f"_{index}" if len(groups) > 1 else ""
        bars = (
            b / Term("s", layer.pitch, "mm", exact=True)
            if layer.pitch
            else Term(f"n{suffix or '_b'}", count, exact=True)
        )
        addends.append(bars * bar_area_formula(f"Phi{suffix}", diameter))
    return total(addends)


def _group_names(groups: Sequence[tuple[float, float]]) -> str:
    return " + ".join(f"{italian(count)}Φ{italian(diameter)}" for count, diameter in groups)


def bar_names(bars: Sequence[Bar]) -> str:
    return _group_names(_counted(bars)) or "area assegnata"


def layer_name(layer: Layer) -> str:
    if layer.pitch:
        return f"Φ{italian(layer.groups[0][1])}/{italian(layer.pitch)} mm"
    return _group_names(_groups(layer)) or f"{italian(layer.area)} mm²"


def layer_words(layer: Layer) -> str:
    return layer_name(layer) + _PLACES.get(layer.position, f" a y = {italian(round(layer.bars[0].y, 1))} mm")


def bar_words(section: Section) -> str:
    layers = section.layers
    return "; ".join(map(layer_words, layers)) if len(layers) <= _MOST_LAYERS_NAMED else "come nel disegno"


def equivalent_diameter(sheet: Sheet, bars: Sequence[Bar], clause: str = "") -> Term:
    """The one diameter that has the bars' ratio of area to perimeter."""
    groups = _counted(bars)
    if len(groups) == 1:
        return sheet.given("Phi_eq", groups[0][1], "mm", "Diametro delle barre tese")
    pairs = [
        (Term(f"n_{i}", count, exact=True), Term(f"Phi_{i}", diameter, "mm", exact=True))
        for i, (count, diameter) in enumerate(groups, 1)
    ]
    formula = total(n * Phi ** Number(2) for n, Phi in pairs) / total(n * Phi for n, Phi in pairs)
    return sheet.derive("Phi_eq", formula, "mm", "Diametro equivalente delle barre tese", clause)
