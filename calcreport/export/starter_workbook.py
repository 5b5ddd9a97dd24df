"""The workbook that `calcreport new NAME.xlsx` writes: a sheet of members and a sheet of forces, with examples."""

from ..inputs.tables.member_columns import MEMBER_COLUMNS
from ..messages import Language, Message
from .sheets import SheetWriter, Value, new_workbook, saved

MEMBERS_SHEET = Message("Members", "Elementi")
FORCES_SHEET = Message("Forces", "Sollecitazioni")

_COMMON = {"cover": 3.5, "stirrups": "Φ8/15 cm", "concrete": "C25/30", "steel": "B450C", "exposure": "XC1"}
_EXAMPLES: list[dict[str, object]] = [
    {"id": "T1", "kind": Message("beam", "trave"), "b": 30, "h": 50, "top": "4Φ16", "bottom": "4Φ16"},
    {"id": "P1", "kind": Message("column", "pilastro"), "b": 35, "h": 35, "top": "3Φ16", "bottom": "3Φ16",
     "sides": "1Φ16", "buckling_length": 2.2},
]  # fmt: skip
_ULS, _RARE = Message("ULS", "SLU"), Message("characteristic", "rara")
_FORCE_HEADINGS = Message("Element|Combination|State", "Elemento|Combinazione|Stato")
_FORCES = [
    ("T1", "SLU 1", _ULS, 0, 120, 0, 20),
    ("T1", "SLU 2", _ULS, 0, -105, 0, 90),
    ("T1", "Rara 1", _RARE, 0, 85, 0, 0),
    ("T1", "Frequente 1", Message("frequent", "frequente"), 0, 72, 0, 0),
    ("T1", "Quasi permanente 1", Message("quasi permanent", "quasi permanente"), 0, 66, 0, 0),
    ("P1", "SLU 1", _ULS, 600, 45, 20, 30),
    ("P1", "Rara 1", _RARE, 420, 30, 12, 0),
]


def starter_workbook(language: Language) -> bytes:
    def said(value: object) -> Value:
        assert isinstance(value, Message | str | int | float | None)
        return value.say(language) if isinstance(value, Message) else value

    book = new_workbook()
    names = [c.heading.say(language) + (f" [{c.unit}]" if c.unit else "") for c in MEMBER_COLUMNS]
    as_text = [index for index, column in enumerate(MEMBER_COLUMNS) if column.keys[0] in ("id", "elements", "nodes")]
    members = SheetWriter(
        book, MEMBERS_SHEET.say(language), [(name, max(len(name) + 5, 11)) for name in names], as_text
    )
    for example in _EXAMPLES:
        members.add(said((_COMMON | example).get(column.name)) for column in MEMBER_COLUMNS)
    names = [*_FORCE_HEADINGS.say(language).split("|"), "N [kN]", "M [kNm]", "My [kNm]", "V [kN]"]
    forces = SheetWriter(book, FORCES_SHEET.say(language), [(name, 20) for name in names], as_text=(0, 1))
    for row in _FORCES:
        forces.add(map(said, row))
    return saved(book)
