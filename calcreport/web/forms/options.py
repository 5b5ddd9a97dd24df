"""The closed lists of the project file, each value with its Italian label."""

from collections.abc import Mapping

from ...checks.registry import CHECK_WORDS, KIND_TITLES
from ...codes.load_cases import CASE_TYPES
from ...codes.ntc2018.surface_loads import SNOW_EXPOSURES, SNOW_ZONES, USES
from ...codes.states import SERVICE_STATES, State
from ...inputs.model import MEMBER_KINDS
from ...mechanics.shapes import FORMS

Options = Mapping[str, str]


def _capital(text: str) -> str:
    return text[0].upper() + text[1:]


YES_OR_NO = {"true": "Sì", "false": "No"}
CODES = {
    "NTC2018": "NTC 2018, con la Circolare 7/2019",
    "EC2": "Eurocodice 2, EN 1992-1-1:2004",
    "EC2-ENV": "Eurocodice 2, ENV 1992-1-1",
}
DECIMAL_MARKS = {"comma": "Virgola: 1.500 vale 1500", "point": "Punto: 1.500 vale 1,5"}
DETAILS = {
    "compact": "Compatto: esempi svolti e schede",
    "governing": "Per esteso le azioni più gravose",
    "all": "Per esteso tutte le azioni",
    "summary": "Solo dati ed esiti",
}
LAYOUTS = {"sheet": "Scheda di calcolo", "submission": "Relazione da depositare, con copertina e indice"}
KINDS = {str(kind): name for kind, name in MEMBER_KINDS.items()}
SHAPES = {key: form.title for key, form in FORMS.items()}
CHECKS = {name: KIND_TITLES[name] for name in CHECK_WORDS}
STATES = {state.value: state.label for state in State}
IN_SERVICE = {state.value: state.label for state in SERVICE_STATES}
SKIPPED = {"skip": "Da escludere"}
LOAD_TYPES = {"G1": "G1", "G2": "G2", "Q": "Q"}
CASES = {key: _capital(name) for key, name in CASE_TYPES.items()} | {
    "G1": "Permanente strutturale G1",
    "G2": "Permanente portato G2",
    "Q": "Variabile Q",
}
CATEGORIES = {
    "A": "A, residenze",
    "B": "B, uffici",
    "C": "C, affollamento",
    "D": "D, commercio",
    "E": "E, magazzini",
    "F": "F, rimesse fino a 30 kN",
    "G": "G, rimesse oltre 30 kN",
    "H": "H, coperture",
    "wind": "Vento",
    "snow": "Neve fino a 1000 m",
    "snow_above_1000m": "Neve oltre 1000 m",
    "temperature": "Variazioni termiche",
}
OCCUPANCIES = {key: _capital(use.text) for key, use in USES.items()}
SNOW_AREAS = {key: zone.name for key, zone in SNOW_ZONES.items()}
SNOW_SITES = {key: _capital(name) for key, (_, name) in SNOW_EXPOSURES.items()}
SCHEMES = {"simple": "Semplice appoggio", "cantilever": "Mensola"}
SUPPORTS = {"pinned": "Appoggio", "fixed": "Incastro", "free": "Libero (sbalzo)"}
SELF_WEIGHT = {"add": "Da aggiungere", "included": "Già nei carichi"}
SUPPORT_MOMENTS = {"axis": "In asse", "face": "A filo"}
ENDS = {"left": "Sinistro", "right": "Destro", "both": "Entrambi"}
FLANGES = {"bottom": "Inferiore", "top": "Superiore"}
LENGTH_UNITS = {"cm": "cm", "mm": "mm", "m": "m"}
DURATIONS = {"sustained": "Lunga", "short": "Breve"}
CRACK_FORMATION = {"assumed": "Supposta", "checked": "Verificata"}
TORSIONS = {"equilibrium": "Di equilibrio", "compatibility": "Di congruenza: trascurata"}
AXES = {"M": "M (corre lungo h)", "My": "My (corre lungo b)"}
DUCTILITY = {"non_dissipative": "Non dissipativo", "B": "Dissipativo, CD“B”", "A": "Dissipativo, CD“A”"}
JOINT_READINGS = {"NTC": "NTC: tutti i nodi", "Circolare": "Circolare: con le sue esenzioni"}
JOINT_ORIGINS = {"nodes": "Dalle estremità degli elementi"}
KNOWLEDGE = {"LC1": "LC1 (FC = 1,35)", "LC2": "LC2 (FC = 1,20)", "LC3": "LC3 (FC = 1,00)"}
POSITIONS = {"interior": "Interno", "edge": "Di bordo", "corner": "D’angolo"}
COMPRESSION = {"positive": "Positiva", "negative": "Negativa"}
EMPTY_CELLS = {"refuse": "Sono un errore", "zero": "Valgono zero"}
ENVELOPES = {"corners": "Abbinare tutti gli estremi", "concurrent": "Sono concomitanti"}
