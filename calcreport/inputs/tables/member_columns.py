"""The columns of a sheet of members, which `calcreport new` writes and a project reads."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...messages import Message
from .structure.headings import name_key


class MemberColumn(NamedTuple):
    """`keys` lead to the value in a member. A column with a `unit` holds a quantity; `new` writes it in that unit."""

    keys: tuple[str, ...]
    heading: Message
    unit: str = ""
    synonyms: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """The key that may head it. A zone of `along` has none."""
        return self.heading.en if self.keys[0] == "along" else self.keys[-1]


def _end_columns(end: str, side: Message) -> Iterator[MemberColumn]:
    for face, short in (("top", "sup"), ("bottom", "inf")):
        keys = ("along", f"{face} {end}")
        yield MemberColumn(keys, Message(f"Added {face} {side.en}", f"Monconi {short} {side.it}"))
        heading = Message(f"Added {face} {side.en} length", f"Lunghezza monconi {short} {side.it}")
        yield MemberColumn((*keys, "length"), heading, "m")


MEMBER_COLUMNS = (
    MemberColumn(("id",), Message("Member", "Elemento"), "", ("element", "nome", "name")),
    MemberColumn(("kind",), Message("Kind", "Tipo"), "", ("type",)),
    MemberColumn(("description",), Message("Description", "Descrizione")),
    MemberColumn(("section", "shape"), Message("Shape", "Forma")),
    MemberColumn(("section", "b"), Message("b", "b"), "cm", ("base", "larghezza", "width")),
    MemberColumn(("section", "h"), Message("h", "h"), "cm", ("altezza", "height")),
    MemberColumn(("section", "b_f"), Message("b_f", "b_f"), "cm"),
    MemberColumn(("section", "h_f"), Message("h_f", "h_f"), "cm"),
    MemberColumn(("section", "D"), Message("D", "D"), "cm", ("diametro", "diameter")),
    MemberColumn(("section", "D_int"), Message("D_int", "D_int"), "cm", ("diametro interno", "inner diameter")),
    MemberColumn(("section", "t"), Message("t", "t"), "cm", ("spessore pareti", "wall")),
    MemberColumn(("section", "flange"), Message("Flange of an L", "Ala della L")),
    MemberColumn(("bars", "top"), Message("Top bars", "Barre superiori"), "", ("armatura superiore",)),
    MemberColumn(("bars", "bottom"), Message("Bottom bars", "Barre inferiori"), "", ("armatura inferiore",)),
    MemberColumn(("bars", "sides"), Message("Bars on each side", "Barre per lato")),
    MemberColumn(("bars", "ring"), Message("Ring bars", "Barre in cerchio")),
    MemberColumn(("bars", "layer_gap"), Message("Gap between layers", "Interferro tra gli strati"), "cm"),
    MemberColumn(("cover",), Message("Cover", "Copriferro netto"), "cm", ("copriferro",)),
    MemberColumn(("axis_distance",), Message("Axis distance", "Distanza asse barre"), "cm"),
    MemberColumn(("stirrups",), Message("Stirrups", "Staffe")),
    MemberColumn(("stirrups", "legs"), Message("Legs", "Bracci")),
    MemberColumn(("stirrups", "legs_x"), Message("Legs along x", "Bracci in x"), "", ("bracci x",)),
    MemberColumn(("group",), Message("Group", "Gruppo")),
    MemberColumn(("length",), Message("Length", "Lunghezza"), "m", ("luce",)),
    *_end_columns("left", Message("left", "sx")),
    *_end_columns("right", Message("right", "dx")),
    MemberColumn(("along", "stirrups"), Message("End stirrups", "Staffe alle estremità")),
    MemberColumn(("along", "stirrups", "length"), Message("End stirrups length", "Tratto staffe alle estremità"), "m"),
    MemberColumn(("concrete",), Message("Concrete", "Calcestruzzo"), "", ("cls",)),
    MemberColumn(("steel",), Message("Steel", "Acciaio")),
    MemberColumn(("exposure",), Message("Exposure", "Esposizione"), "", ("classe di esposizione",)),
    MemberColumn(("aggregate",), Message("Aggregate", "Inerte"), "mm"),
    MemberColumn(("buckling_length",), Message("Buckling length", "Lunghezza libera"), "m"),
    MemberColumn(("braced",), Message("Braced", "Nodi fissi"), "", ("controventato",)),
    MemberColumn(("effective_creep",), Message("Effective creep", "Viscosità efficace")),
    MemberColumn(("torsion",), Message("Torsion", "Torsione")),
    MemberColumn(("clear_length",), Message("Clear length", "Luce netta"), "m", ("altezza netta",)),
    MemberColumn(("gravity_load",), Message("Gravity load", "Carico gravitazionale"), "kN/m"),
    MemberColumn(("at_foundation",), Message("At foundation", "In fondazione")),
    MemberColumn(("secondary",), Message("Secondary", "Secondario")),
    MemberColumn(("slab_bars",), Message("Slab bars", "Barre della soletta")),
    MemberColumn(("diagonal_bars",), Message("Diagonal bars", "Barre diagonali")),
    MemberColumn(("nodes",), Message("Nodes", "Nodi")),
    MemberColumn(("bends",), Message("Bends the columns by", "Inflette i pilastri con")),
    MemberColumn(("concrete", "fcm"), Message("fcm", "fcm"), "MPa"),
    MemberColumn(("steel", "fym"), Message("fym", "fym"), "MPa"),
    MemberColumn(("existing", "knowledge"), Message("Knowledge level", "Livello di conoscenza")),
    MemberColumn(("ductility_demand",), Message("Ductility demand", "Domanda di duttilità")),
    MemberColumn(("shear_span",), Message("Shear span", "Luce di taglio"), "m"),
    MemberColumn(("seismic_details",), Message("Seismic details", "Dettagli antisismici")),
    MemberColumn(("closed_hoops",), Message("Closed hoops", "Staffe chiuse")),
    MemberColumn(("lap_length",), Message("Lap length", "Sovrapposizione"), "cm"),
    MemberColumn(("lap_hooks",), Message("Lap hooks", "Uncini")),
    MemberColumn(("modular_ratio",), Message("Modular ratio", "Coefficiente di omogeneizzazione")),
    MemberColumn(("creep",), Message("Creep", "Viscosità")),
    MemberColumn(("crack_formation",), Message("Crack formation", "Formazione delle fessure")),
    MemberColumn(("checks",), Message("Checks", "Verifiche")),
    MemberColumn(("detail",), Message("Report detail", "Dettaglio della relazione")),
    MemberColumn(("elements",), Message("Elements", "Aste"), "", ("elementi",)),
)


def by_heading(columns: Sequence[MemberColumn]) -> dict[str, MemberColumn]:
    return {
        name_key(name): column
        for column in columns
        for name in (column.name, column.heading.en, column.heading.it, *column.synonyms)
    }


BY_HEADING = by_heading(MEMBER_COLUMNS)
