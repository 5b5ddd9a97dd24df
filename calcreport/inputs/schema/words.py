"""The Italian words for the values of the closed lists, in a project file and in a sheet of members alike."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from ...codes.categories import CLIMATIC_LOADS
from ...codes.states import State
from ...mechanics.shapes import FORMS
from ..model import MEMBER_KINDS

Words = Mapping[str, tuple[str, ...]]

# A word that could name two things is left out: `accidentale` is also a live load, and a `solaio` may have ribs.
ITALIAN_WORDS: Words = {
    **{state.value: state.typed_words for state in State},
    **{kind: (name.lower(),) for kind, name in MEMBER_KINDS.items()},
    **{key: form.words for key, form in FORMS.items()},
    **{category: (name,) for category, name in CLIMATIC_LOADS.items()},
    "G1": ("permanente strutturale",),
    "G2": ("permanente non strutturale",),
    "Q": ("variabile",),
    "simple": ("appoggiata", "appoggio", "semplice appoggio", "appoggio semplice", "semplicemente appoggiata"),
    "cantilever": ("mensola", "a mensola", "sbalzo", "a sbalzo"),
    "pinned": ("appoggiato", "cerniera"),
    "fixed": ("incastro", "incastrato"),
    "free": ("libero",),
    "top": ("superiore", "sopra"),
    "bottom": ("inferiore", "sotto"),
    "equilibrium": ("equilibrio", "di equilibrio", "primaria"),
    "compatibility": ("congruenza", "di congruenza", "secondaria"),
    "non_dissipative": ("non dissipativo", "non dissipativa", "ND"),
    "nodes": ("nodi",),
    "interior": ("interno", "centrale"),
    "edge": ("bordo", "di bordo"),
    "corner": ("angolo", "d’angolo"),
    "left": ("sinistra", "sinistro", "sx"),
    "right": ("destra", "destro", "dx"),
    "both": ("entrambi", "entrambe"),
    "axis": ("asse", "in asse"),
    "face": ("filo", "a filo"),
    "A_balcony": ("balconi A", "scale A"),
    "B_balcony": ("balconi B", "scale B"),
    "I_alpine": ("I alpina",),
    "I_mediterranean": ("I mediterranea",),
    "windswept": ("battuta dai venti", "ventosa"),
    "normal": ("normale",),
    "sheltered": ("riparata",),
    "add": ("aggiungi", "aggiungere", "da aggiungere"),
    "included": ("incluso", "compreso", "già nei carichi"),
    "sustained": ("lunga", "lunga durata"),
    "short": ("breve", "breve durata"),
    "assumed": ("supposta",),
    "checked": ("verificata",),
    "governing": ("determinanti",),
    "all": ("tutte",),
    "compact": ("compatta", "compatto"),
    "summary": ("riepilogo",),
    "comma": ("virgola",),
    "point": ("punto",),
    "positive": ("positiva", "positivo"),
    "negative": ("negativa", "negativo"),
    "skip": ("ignora", "salta", "escludi"),
    "refuse": ("rifiuta",),
}


@lru_cache(maxsize=4096)
def word_key(word: str) -> str:
    """In lower case, with no accent, full stop or separator: `S.L.U.` is `slu`, and `deformabilita'` is the word."""
    return re.sub(r"[\s_.'’\u0300-\u036f-]", "", unicodedata.normalize("NFD", word.lower()))


def category_name(text: str) -> str:
    """`cat. A` and `categoria A` are the category `A`."""
    match = re.fullmatch(r"cat(?:egoria|egory|\.)?\s*([A-H])", text.strip(), re.IGNORECASE)
    return match[1] if match else text
