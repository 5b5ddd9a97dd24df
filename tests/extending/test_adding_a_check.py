import re
from pathlib import Path

import pytest
from checks.members import F_CD, beam, leaves_out, one
from random_members import action

from calcreport.checks.run import CHECKS


def test_the_manual_s_example_runs(monkeypatch):
    manual = (Path(__file__).parents[2] / "docs" / "adding-a-check.md").read_text("utf-8")
    module = {}
    exec(re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1], module)
    monkeypatch.setitem(CHECKS, "torsion", module["propose"])
    member, t = beam(action(T=-20)), 150_000 / 1600
    assert one(member, "torsion").utilisation == pytest.approx(20e6 / (0.5 * (300 - t) * (500 - t) * t * F_CD))
    assert not leaves_out(member, "Torsione")
