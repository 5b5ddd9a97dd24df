"""How a later release may have rebuilt a passage, and how a forger may not."""

import pytest

from calcreport.audit.facts.counterparts import Sides, unmatched
from calcreport.audit.facts.reading import Said
from calcreport.audit.facts.recorded import RecordedCheck, Step
from calcreport.audit.facts.substance import Names

STEP = Step(symbol="z", formula="d - a", substituted="460 - 46", result="414")
CHECK = RecordedCheck(kind="shear", passed=True, steps=[STEP])
TODAY = ["Staffe Φ8 a 2 bracci, passo 150 mm.", "Braccio della coppia\nz = 0,9 · d = 0,9 · 460 = 414 mm"]


@pytest.mark.parametrize(
    ("then", "is_explained"),
    [
        pytest.param(["Staffe: Φ8, 2 bracci.", "Il loro passo è 150 mm.", TODAY[1]], True, id="parted in two"),
        pytest.param([TODAY[0], "Braccio\nz = d − a = 460 − 46 = 414 mm"], True, id="the recorded working"),
        pytest.param([*TODAY, "Con staffe Φ8 [NTC 2018 §4.1.6.1.1; Tab. 4.1.IV]."], True, id="said again"),
        pytest.param([TODAY[0], "Braccio\nz = d − a = 564 − 150 = 414 mm"], False, id="another working"),
        pytest.param([TODAY[0], "Braccio, con 9Φ30\nz = d − a = 460 − 46 = 414 mm"], False, id="another caption"),
        pytest.param(["Armatura trasversale ogni 414 mm.", TODAY[1]], False, id="another number of the member"),
    ],
)
def test_a_passage_needs_its_counterpart(then, is_explained):
    old, new = ([Said(text, member="T1", check=0) for text in side] for side in (then, TODAY))
    objections = list(unmatched(Sides(old, new, Names({"T1"}, ()), [CHECK], [], has_new_checks=False)))
    assert (objections == []) is is_explained
