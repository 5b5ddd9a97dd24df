"""What is said of a key that is unknown, missing, or given a value of the wrong form."""

from ...messages import Keys, Message
from ..tables.spec import TableSpec
from ..text.decoding import quoted
from .bar_specs import FacesSpec, StirrupsSpec
from .fields import Spec, UnknownKey
from .italian_keys import AXIS_NAME, key_named
from .joint_spec import JointSpec
from .material_specs import ConcreteSpec, SteelSpec
from .project_spec import ActionSpec, FactorsSpec, HeadSpec, MemberSpec
from .punching_spec import PunchingSpec
from .report_spec import ReportSpec
from .section_spec import SectionSpec
from .seismic_spec import ExistingSpec, SeismicSpec
from .span_spec import LoadSpec, SpanSpec
from .words import word_key

_MOMENTS = Message(
    "`M` is the moment that bends the section in the plane of its height h (top or bottom compressed), "
    "and `My` the one that bends it sideways; choose by that, not by the name of the axis",
    "`M` è il momento che inflette la sezione nel piano della sua altezza h (comprime il lembo superiore o "
    "l’inferiore), `My` quello che la inflette lateralmente; scegliere in base a questo, non al nome dell’asse",
)
_SHEARS = Message(
    "`V` is the shear along the height h, which goes with `M`, the moment in the plane of h (top or bottom "
    "compressed); `Vx` is the shear along the width, which goes with `My`, the sideways moment",
    "`V` è il taglio lungo l’altezza h, associato a `M`, il momento nel piano di h (comprime il lembo superiore o "
    "l’inferiore); `Vx` è il taglio lungo la base, associato a `My`, il momento laterale",
)
_COVERS = Message(
    "write `cover` for the clear cover, from the face to the outermost steel (the stirrup, if there is one), "
    "or `axis_distance` for the distance from the face to the axis of the bars",
    "scrivere `cover` per il copriferro netto, dal lembo al ferro più esterno (la staffa, se c’è), "
    "oppure `axis_distance` per la distanza dal lembo all’asse delle barre",
)


def _under(key: str) -> Message:
    return Message(f"under `{key}`", f"sotto `{key}`")


_HOMES: dict[type[Spec], Message] = {
    MemberSpec: Message("in a member or under `defaults`", "in un elemento o sotto `defaults`"),
    HeadSpec: Message("at the start of a line, with no indentation", "a inizio riga, senza rientro"),
    SpanSpec: _under("span"),
    ActionSpec: Message("in an item of `actions`", "in una voce di `actions`"),
    SectionSpec: _under("section"),
    FacesSpec: Message("under `bars`, with no dash before it", "sotto `bars`, senza trattino davanti"),
    StirrupsSpec: _under("stirrups"),
    LoadSpec: Message("in an item of a span's `loads`", "in una voce di `loads`, nella campata"),
    ReportSpec: _under("report"),
    TableSpec: Message("in an item of `tables`", "in una voce di `tables`"),
    FactorsSpec: _under("factors"),
    ConcreteSpec: _under("concrete"),
    SteelSpec: _under("steel"),
    PunchingSpec: Message("in an item of `punching`", "in una voce di `punching`"),
    SeismicSpec: _under("seismic"),
    ExistingSpec: _under("existing"),
    JointSpec: Message("in an item of `joints`", "in una voce di `joints`"),
}
_EXAMPLES = {
    "format": ("1",),
    "code": ("NTC2018", "EC2"),
    "id": ("T1",),
    "shape": ("rectangle", "T", "circle"),
    "state": ("SLU", "SLV", "rara", "frequente", "quasi permanente"),
    "type": ("G1", "G2", "Q"),
    "length": ("5 m",),
    "self_weight": ("add", "included"),
    "bar": ("Φ8",),
    "spacing": ("15 cm",),
    "y": ("5 cm",),
    "depth": ("20+4 cm",),
    "rib": ("10 cm",),
    "zone": ("II",),
    "position": ("interior", "edge", "corner"),
    "column": ("{c1: 40 cm, c2: 30 cm}", "{D: 40 cm}"),
    "V": ("450 kN",),
    "first": ("10 cm",),
    "rings": ("3",),
    "altitude": ("350 m",),
    "ductility": ("non_dissipative", "B", "A"),
}
_FORMS = {
    "span": "{length: 5 m, self_weight: add, loads: [{type: G2, q: 8 kN/m}]}",
    "actions": "- {state: SLU, M: 120 kNm, V: 90 kN}",
    "loads": "- {type: Q, category: A, q: 8 kN/m}",
    "along": "- {from: 0 m, to: 1,5 m, top: 2Φ16}",
    "floor": "{depth: 20+4 cm, rib: 10 cm, spacing: 50 cm}",
    "layers": "- {name: Massetto, thickness: 5 cm, weight: 20 kN/mc}",
    "snow": "{zone: II, altitude: 350 m}",
    "least_moments": "{span: qL²/16, end: qL²/24}",
    "members": "- id: T1",
    "punching": "- id: P1",
    "column": "{c1: 40 cm, c2: 30 cm}",
    "footing": "{l1: 2,5 m, l2: 2 m}",
    "reinforcement": "{bar: Φ10, legs: 12, rings: 3, first: 10 cm, spacing: 15 cm}",
    "points": "[[0, 0], [40, 0], [0, 60]]",
    "holes": "[[[10, 10], [20, 10], [10, 20]]]",
    "tables": "- file: forze.csv",
    "states": '{"SLU*": SLU, "RARA*": rara}',
    "units": "{force: kN, moment: kNm}",
    "factors": "{gamma_c: 1.5}",
    "seismic": "{ductility: B, q0: 3.9, T1: 0.5 s, TC: 0.4 s}",
    "existing": "{knowledge: LC2}",
    "joints": "- {id: N1, below: P1, above: P2, M: [T1, T2], stirrups: Φ8/8 cm}",
    "nodes": "[A0, A1]",
}


def _elsewhere(typed: str) -> Message | None:
    for model, home in _HOMES.items():
        if key := key_named(typed, model.known_keys()):
            return Message(
                f"`{key}` goes {home.en}; move it there, minding the indentation",
                f"`{key}` va {home.it}; spostarla lì, facendo attenzione ai rientri",
            )
    return None


def _advice(typed: str, unknown: UnknownKey) -> Message:
    word, meant = word_key(typed[:60]), unknown.meant
    if not meant and "My" in unknown.known and AXIS_NAME.fullmatch(word):
        return _MOMENTS if word.startswith("m") else _SHEARS
    if meant == "cover" and word.startswith(("copri", "ricopri")):
        return _COVERS
    if key_named(typed, unknown.known):
        return Message(f"write `{meant}`", f"scrivere `{meant}`")
    if home := _elsewhere(typed):
        return home
    if meant:
        return Message(f"did you mean `{meant}`?", f"forse si intendeva `{meant}`?")
    if typed[:1].isdigit():
        return Message(
            "in braces a comma ends the value; write a decimal comma with no space after it",
            "tra le graffe una virgola chiude il valore; scrivere la virgola decimale senza spazi dopo",
        )
    listed = ", ".join(unknown.known)
    return Message(f"use one of: {listed}", f"scegliere tra: {listed}")


def unknown_key(typed: str, unknown: UnknownKey) -> Message:
    advice = _advice(typed, unknown)
    return Message(f"unknown key {quoted(typed)}; {advice.en}", f"chiave {quoted(typed)} non prevista; {advice.it}")


def missing_key(key: str) -> Message:
    examples = [f"`{key}: {value}`" for value in _EXAMPLES.get(key, ())]
    en, it = (f", {words} {', '.join(examples)}" if examples else "" for words in ("as in", "ad esempio"))
    return Message(f"`{key}` is required; add it{en}", f"manca `{key}`, che è obbligatorio; aggiungerlo{it}")


def wrong_form(expected: Message, keys: Keys) -> Message:
    """For a value that should be a list or a mapping: with the form of the innermost key, if it has one."""
    form = _FORMS.get(next((key for key in reversed(keys) if isinstance(key, str)), ""))
    return Message(f"{expected.en}, as in `{form}`", f"{expected.it}, ad esempio `{form}`") if form else expected
