"""ENV 1992-1-1:1991, with the factors of S. Caffè's sheet. All that is not replaced here is the EN's."""

from dataclasses import replace

from ..en1992 import EC2
from ..rules import StressBlock
from .clauses import CLAUSES
from .materials import MATERIALS
from .service import CRACKING

EC2_ENV = replace(
    EC2,
    key="EC2-ENV",
    reference="Eurocodice 2 (ENV 1992-1-1)",
    titles=(
        "ENV 1992-1-1:1991, Eurocodice 2, «Progettazione delle strutture di calcestruzzo», parte 1-1",
        "EN 1992-1-1:2004 ed EN 1990, per le regole di cui è citato il relativo paragrafo",
    ),
    borrowing_note="Per questa verifica si applica la regola della EN 1992-1-1:2004, e non quella della ENV.",
    clauses=CLAUSES,
    materials=MATERIALS,
    bending=replace(EC2.bending, block=StressBlock(beta=0.8, kappa=0.4), admits_brittle_failure=False),
    cracking=CRACKING,
)
