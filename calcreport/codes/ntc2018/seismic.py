"""The two ductility classes of a cast-in-place frame: NTC 2018 §7.4 and Tab. 7.2.I. Lengths are in mm."""

from dataclasses import dataclass

from ...formula import Sheet, Term

GENERAL = "NTC 2018 §7.4.1"
MATERIALS = "NTC 2018 §7.4.2"
OVERSTRENGTH = "NTC 2018 Tab. 7.2.I"
BEAM_STRENGTH = "NTC 2018 §7.4.4.1.1"
COLUMN_STRENGTH = "NTC 2018 §7.4.4.2.1"
JOINT_STRENGTH = "NTC 2018 §7.4.4.3.1"
JOINTS_EXEMPT = "Circolare §C7.4.4.3.1"
DUCTILITY_DEMAND = "NTC 2018 §7.4.4.1.2"
COLUMN_DUCTILITY = "NTC 2018 §7.4.4.2.2"
CURVATURE = "NTC 2018 §4.1.2.3.4.2"
CONFINED_CONCRETE = "NTC 2018 §4.1.2.1.2.1"
BEAM_GEOMETRY = "NTC 2018 §7.4.6.1.1"
COLUMN_GEOMETRY = "NTC 2018 §7.4.6.1.2"
BEAM_DETAILS = "NTC 2018 §7.4.6.2.1"
COLUMN_DETAILS = "NTC 2018 §7.4.6.2.2"
JOINT_DETAILS = "NTC 2018 §7.4.6.2.3"
WALLS = "NTC 2018 §7.4.4.5"

STRONG_COLUMN = 1.3


@dataclass(frozen=True)
class DuctilityClass:
    name: str
    # γ_Rd of each check.
    beam_shear: float
    column_shear: float
    joint_shear: float
    bar_bond: float
    greatest_nu: float
    # In depths of the beam.
    beam_zone: float
    beam_pitch: float
    column_pitch: float
    # What the section's least side is divided by, for the pitch.
    column_pitch_divisor: int
    pitch_in_diameters: int
    held_bar_spacing: float
    least_omega: float

    @property
    def is_high(self) -> bool:
        return self.name == "CD“A”"

    def overstrength(self, sheet: Sheet, value: float, clause: str = OVERSTRENGTH) -> Term:
        return sheet.given("gamma_Rd", value, "", f"Fattore di sovraresistenza in {self.name}", clause)


CLASSES = {
    "A": DuctilityClass(
        name="CD“A”",
        beam_shear=1.2,
        column_shear=1.3,
        joint_shear=1.2,
        bar_bond=1.2,
        greatest_nu=0.55,
        beam_zone=1.5,
        beam_pitch=175,
        column_pitch=125,
        column_pitch_divisor=3,
        pitch_in_diameters=6,
        held_bar_spacing=150,
        least_omega=0.12,
    ),
    "B": DuctilityClass(
        name="CD“B”",
        beam_shear=1.1,
        column_shear=1.1,
        joint_shear=1.1,
        bar_bond=1.0,
        greatest_nu=0.65,
        beam_zone=1.0,
        beam_pitch=225,
        column_pitch=175,
        column_pitch_divisor=2,
        pitch_in_diameters=8,
        held_bar_spacing=200,
        least_omega=0.08,
    ),
}
