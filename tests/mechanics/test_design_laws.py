"""The laws of NTC 2018 §4.1.2.1.2, at strains on each of their branches."""

import numpy as np
import pytest
from checks.members import F_CD, F_YD, beam


def test_concrete_takes_no_tension_and_both_materials_level_off():
    laws, strains = beam().subject.laws, np.array([-0.003, -0.001, 0.001, 0.003])
    assert laws.concrete_stress(strains) == pytest.approx([0, 0, 0.75 * F_CD, F_CD])
    assert laws.steel_stress(strains) == pytest.approx([-F_YD, -210, 210, F_YD])
