"""What a design code has to say for the checks to run."""

from dataclasses import dataclass

from .rules import (
    AlongRules,
    BeamRules,
    BendingRules,
    ColumnRules,
    CoverRules,
    CrackRules,
    LoadRules,
    MaterialRules,
    ShearRules,
    StressRules,
    TorsionRules,
)


@dataclass(frozen=True)
class Clauses:
    """As they are printed. An empty one is a topic on which the code is not cited."""

    f_ck: str
    f_cd: str
    f_ctm: str
    E_cm: str
    concrete_law: str
    f_yd: str
    E_s: str
    steel_law: str
    accidental_factors: str
    unit_weight: str
    combinations: str
    seismic_combination: str
    bending: str
    eccentricity: str
    slenderness: str
    second_order: str
    shear_plain: str
    shear_stirrups: str
    torsion: str
    compatibility_torsion: str
    punching: str
    stress: str
    stress_concrete: str
    stress_steel: str
    modular_ratio: str
    crack_formation: str
    crack_limit: str
    crack_width: str
    deflection: str
    deflection_limit: str
    partition_limit: str
    beam_steel: str
    beam_stirrups: str
    compression_bars: str
    column_steel: str
    column_ties: str
    clear_spacing: str
    cover: str
    bond_cover: str
    seismic: str
    bond_strength: str
    anchorage: str
    laps: str
    shift: str
    end_support: str
    linear_analysis: str
    redistribution: str
    neutral_axis: str


@dataclass(frozen=True)
class DesignCode:
    """`borrowing_note` is printed in a check for which the code takes another's rule.

    `borrowed_titles` are the texts to which it leaves the second order and punching. Only one that `covers_frames`
    has rules for earthquakes and for existing buildings.
    """

    key: str
    reference: str
    titles: tuple[str, ...]
    borrowed_titles: tuple[str, ...]
    borrowing_note: str | None
    clauses: Clauses
    materials: MaterialRules
    loads: LoadRules
    bending: BendingRules
    shear: ShearRules
    torsion: TorsionRules
    stress: StressRules
    cracking: CrackRules
    beams: BeamRules
    along: AlongRules
    columns: ColumnRules
    cover: CoverRules
    covers_frames: bool
