import pytest

import calcreport
from calcreport.resources import SAMPLES

PROJECTS = sorted(SAMPLES.glob("*.yaml"))
FAILING = {
    "members.yaml": ["S1"],
    "seismic_frame.yaml": ["N5"],
    "frame_1972.yaml": ["P1", "P2", "T2", "A1", "B1", "A2", "B2"],
}


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.name)
def test_only_what_is_meant_to_fail_does(path):
    failed = [member.id for member in calcreport.check(calcreport.load(path)).members if member.passed is False]
    assert failed == FAILING.get(path.name, [])


def test_the_readme_lists_every_sample():
    readme = (SAMPLES / "README.md").read_text("utf-8")
    assert PROJECTS
    assert [path.name for path in PROJECTS if f"({path.name})" not in readme] == []
