"""EN 1992-1-1:2004 with its recommended values, but for αcc = 0.85."""

from ..design_code import DesignCode
from ..rules import LoadRules, PartialFactors
from .along import ALONG
from .clauses import CLAUSES
from .detailing import BEAMS, COLUMNS, COVER
from .materials import MATERIALS
from .service import CRACKING, STRESS
from .ultimate import BENDING, SHEAR, TORSION

EC2 = DesignCode(
    key="EC2",
    reference="Eurocodice 2 (EN 1992-1-1:2004)",
    titles=(
        "EN 1992-1-1:2004, Eurocodice 2, «Progettazione delle strutture di calcestruzzo», parte 1-1",
        "EN 1990, «Criteri generali di progettazione strutturale»",
    ),
    borrowed_titles=(),
    borrowing_note=None,
    clauses=CLAUSES,
    materials=MATERIALS,
    loads=LoadRules(
        # EN 1990 Table A1.2(B).
        factors={"G1": PartialFactors(1.0, 1.35), "G2": PartialFactors(1.0, 1.35), "Q": PartialFactors(0.0, 1.5)},
        varies_permanent_by_span=False,
        joins_imposed_loads="EN 1991-1-1 §3.3.1",
    ),
    bending=BENDING,
    shear=SHEAR,
    torsion=TORSION,
    stress=STRESS,
    cracking=CRACKING,
    beams=BEAMS,
    along=ALONG,
    columns=COLUMNS,
    cover=COVER,
    covers_frames=False,
)
