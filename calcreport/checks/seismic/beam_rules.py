"""Geometry and details of a primary beam: NTC 2018 §7.4.6.1.1 and §7.4.6.2.1."""

from collections.abc import Iterator, Sequence
from functools import partial

from ...codes.ntc2018.seismic import BEAM_DETAILS, BEAM_GEOMETRY, DuctilityClass
from ...formula import Magnitude, Number, Sheet, Term, minimum, total
from ...formula.expression import Relation
from ...inputs.frame_model import END, START
from ...mechanics.section import diameters
from ...mechanics.summation import add_up
from ..detailing.faces import face_names
from ..detailing.rule import Rule
from ..engine.plan import Gap
from ..engine.sections import Part
from ..engine.subject import Subject
from .hoop_rules import hoop_diameter, thinnest_bar, with_zones
from .zones import Zones

_THROUGH_BAR = 14
_ON_THE_DRAWINGS = Gap(
    "Prescrizioni esecutive delle travi in zona sismica",
    "spettano ai disegni la prima staffa entro 5 cm dal pilastro, i ganci a 135° lunghi 10 diametri, l’ancoraggio nei "
    f"nodi per 1,25 fyk, dove non valgono le lunghezze calcolate per fyd, e le giunzioni ({BEAM_DETAILS}); non sono "
    f"trattate le cerniere in campata e le travi che portano pilastri in falso ({BEAM_GEOMETRY})",
    routine=True,
)


def beam_rules(subject: Subject, rules: DuctilityClass, zones: Zones) -> Iterator[tuple[Rule, Sequence[Part]] | Gap]:
    """Each with the sections that it is tried on."""
    every, ends, middle = zones.sections(START, END, None), zones.sections(START, END), zones.sections(None)
    shape = subject.section.shape
    yield Rule("seismic_width", "Larghezza minima della trave", BEAM_GEOMETRY, _width), every
    yield Rule("seismic_aspect", "Rapporto minimo tra larghezza e altezza", BEAM_GEOMETRY, _aspect), every
    if rules.is_high and shape.web_width > shape.h:
        reason = "la trave è più larga che alta, e i telai con travi a spessore sono ammessi solo in CD“B”"
        yield Gap("Trave a spessore in CD“A”", reason, in_part=True)
    for sagging in (True, False):
        for key, title, on_a_face, parts in (
            ("through_bars", "Due barre correnti di almeno 14 mm", partial(_through_bars, subject), every[:1]),
            ("least_ratio", "Rapporto geometrico minimo", _least_ratio, every),
            ("greatest_ratio", "Rapporto geometrico massimo", _greatest_ratio, every),
            ("compression", "Armatura compressa nelle zone dissipative", partial(_compression_steel, 0.5), ends),
            ("compression_middle", "Armatura compressa in campata", partial(_compression_steel, 0.25), middle),
        ):
            face, words = face_names(sagging)
            yield (
                Rule(f"seismic_{key}_{face}", f"{title}, lembo {words}", BEAM_DETAILS, partial(on_a_face, sagging)),
                parts,
            )
    title = "Quarto dell’armatura superiore esteso a tutta la trave"
    yield Rule("seismic_top_quarter", title, BEAM_DETAILS, partial(_top_quarter, subject)), ends
    yield Rule("seismic_top_in_web", "Armatura superiore contenuta nell’anima", BEAM_DETAILS, _top_in_web), ends
    yield Rule("seismic_hoop_diameter", "Diametro delle staffe di contenimento", BEAM_DETAILS, hoop_diameter), ends
    work = partial(with_zones, subject, zones, partial(_hoop_pitch, rules))
    yield Rule("seismic_hoop_pitch", "Passo delle staffe nelle zone dissipative", BEAM_DETAILS, work), ends
    yield _ON_THE_DRAWINGS


def _web(sheet: Sheet, section: Subject) -> Term:
    web = section.geometry.outline.web()
    return web if isinstance(web, Term) else sheet.derive("b_w", web, "mm", "Larghezza complessiva delle anime")


def _width(sheet: Sheet, section: Subject) -> Relation:
    return _web(sheet, section) >= Number(200, "mm")


def _aspect(sheet: Sheet, section: Subject) -> Relation:
    return sheet.derive("r_b", _web(sheet, section) / section.geometry.h, "", "") >= 0.25


def _through_bars(whole: Subject, sagging: bool, _sheet: Sheet, _section: Subject) -> Relation:
    sizes = diameters(bar for row in whole.section.tension_rows(sagging) for bar in row.bars)
    return Term("n_b", sum(size >= _THROUGH_BAR for size in sizes), exact=True) >= 2


def _area(sheet: Sheet, section: Subject, sagging: bool, notation: str, *, with_slab: bool = False) -> Term:
    """The slab's bars add to the tension, but are not held against buckling."""
    areas = [row.area for row in section.geometry.terms_of(section.section.tension_rows(sagging))]
    if with_slab and not sagging and (slab := section.member.framing.slab_bars):
        areas.append(Term("A_sol", slab.area, "mm2"))
    text = f"Armatura {face_names(sagging)[1]}"
    return sheet.derive(notation, total(areas), "mm2", text) if areas else sheet.given(notation, 0, "mm2", text)


def _ratio(sheet: Sheet, section: Subject, notation: str, area: Term) -> Term:
    return sheet.derive(notation, area / (_web(sheet, section) * section.geometry.h), "", "")


def _least_ratio(sagging: bool, sheet: Sheet, section: Subject) -> Relation:
    """Eq. 7.4.26."""
    rho = _ratio(sheet, section, "rho", _area(sheet, section, sagging, "A_s"))
    return rho >= sheet.derive("rho_min", 1.4 / Magnitude(section.steel.f_yk, "MPa"), "", "")


def _greatest_ratio(sagging: bool, sheet: Sheet, section: Subject) -> Relation:
    """Eq. 7.4.26."""
    rho = _ratio(sheet, section, "rho", _area(sheet, section, sagging, "A_s", with_slab=True))
    compressed = _ratio(sheet, section, "rho_comp", _area(sheet, section, not sagging, "A'_s"))
    return rho <= sheet.derive("rho_max", compressed + 3.5 / Magnitude(section.steel.f_yk, "MPa"), "", "")


def _compression_steel(share: float, sagging: bool, sheet: Sheet, section: Subject) -> Relation:
    """Of the face that `sagging` names, when the other is stretched."""
    stretched = _area(sheet, section, not sagging, "A_s", with_slab=True)
    return _area(sheet, section, sagging, "A'_s") >= sheet.derive("A'_s,min", share * stretched, "mm2", "")


def _top_quarter(whole: Subject, sheet: Sheet, section: Subject) -> Relation:
    at_the_end = _area(sheet, section, False, "A_s", with_slab=True)
    area = add_up(row.area for row in whole.section.tension_rows(False))
    through = sheet.state(Term("A_s,c", area, "mm2"), "Barre superiori correnti")
    return through >= sheet.derive("A_s,min", at_the_end / 4, "mm2", "")


def _top_in_web(sheet: Sheet, section: Subject) -> Relation:
    every, shape = _area(sheet, section, False, "A_s", with_slab=True), section.section.shape
    left, right = shape.web_at(shape.h / 2, 0)
    area = add_up(bar.area for row in section.section.tension_rows(False) for bar in row.bars if left <= bar.x <= right)
    inside = sheet.state(Term("A_s,w", area, "mm2"), "Parte che cade entro la larghezza dell’anima")
    return inside >= sheet.derive("A_s,min", 0.75 * every, "mm2", "")


def _hoop_pitch(rules: DuctilityClass, sheet: Sheet, section: Subject) -> Relation:
    stirrups, geometry = section.member.stirrups, section.geometry
    assert stirrups is not None
    chords = [(rows, sagging) for sagging in (True, False) if (rows := section.section.tension_rows(sagging))]
    _, d = geometry.chord(sheet, *min(chords, key=lambda each: geometry.chord(Sheet(recording=False), *each)[1].number))
    Phi_l = thinnest_bar([bar for rows, _ in chords for row in rows for bar in row.bars])
    Phi_w = Term("Phi_w", stirrups.diameter, "mm", exact=True)
    formula = minimum(d / 4, Number(rules.beam_pitch, "mm"), rules.pitch_in_diameters * Phi_l, 24 * Phi_w)
    return Term("s", stirrups.spacing, "mm", exact=True) <= sheet.derive("s_max", formula, "mm", f"In {rules.name}")
