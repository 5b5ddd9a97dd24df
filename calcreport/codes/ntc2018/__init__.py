"""D.M. 17 gennaio 2018, with Circolare 21 gennaio 2019 n. 7."""

from ..design_code import DesignCode
from ..rules import LoadRules, PartialFactors
from .along import ALONG
from .clauses import CLAUSES
from .detailing import BEAMS, COLUMNS, COVER
from .materials import MATERIALS
from .service import CRACKING, STRESS
from .ultimate import BENDING, SHEAR, TORSION

NTC2018 = DesignCode(
    key="NTC2018",
    reference="NTC 2018 e Circolare n. 7/2019",
    titles=(
        "D.M. 17 gennaio 2018, «Aggiornamento delle Norme tecniche per le costruzioni» (NTC 2018)",
        "Circolare 21 gennaio 2019, n. 7 C.S.LL.PP., istruzioni per l’applicazione delle NTC 2018",
    ),
    borrowed_titles=("EN 1992-1-1:2004, Eurocodice 2, con i valori raccomandati, dove le NTC vi rinviano",),
    borrowing_note=None,
    clauses=CLAUSES,
    materials=MATERIALS,
    loads=LoadRules(
        # Tab. 2.6.I, column A1.
        factors={"G1": PartialFactors(1.0, 1.3), "G2": PartialFactors(0.8, 1.5), "Q": PartialFactors(0.0, 1.5)},
        varies_permanent_by_span=True,
        joins_imposed_loads=None,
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
    covers_frames=True,
)
