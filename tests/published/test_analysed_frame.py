"""The small frame of sample_projects/building/analyse.py against statics, through its table as calcreport reads it.

It has bays of 4,8 and 4,2 m along X, one of 5 m along Y, and two storeys of 3,2 m with six columns of 40 cm.
"""

import re

import numpy as np
import pytest
import yaml
from analyse import write
from frame_analysis.geometry import SMALL

import calcreport
from calcreport.inputs.model import FORCE_UNITS

FEET = {f"P10{index + 1}": (x, y) for index, (y, x) in enumerate((y, x) for y in (0, 5) for x in (0, 4.8, 9))}
# The beams along Y carry four strips of 0,5 m besides.
AREA, EDGE = 9 * 5 + 4 * 0.5 * 5, 2 * (9 + 5)
LOADS = {
    "Peso": 2 * (3 * AREA + 25 * (0.3 * 0.5 * (2 * 9 + 3 * 5) + 6 * 0.4**2 * 3.2)),
    "Portati": (2.8 + 2) * AREA + (6 + 2) * EDGE,
    "Abitazione": 2 * AREA,
    "Neve": 0.8 * AREA,
}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """With any bars, in place of those left to the design."""
    path = write(tmp_path_factory.mktemp("frame"), SMALL)
    keys = yaml.safe_load(path.read_text("utf-8"))
    keys["defaults"] |= {"bars": {"top": "3Φ16", "bottom": "3Φ16"}, "stirrups": "Φ8/10 cm"}
    del keys["joints"]
    path.write_text(yaml.safe_dump(keys), "utf-8")
    sheet = path.with_name("elementi.csv")
    sheet.write_text(re.sub(r"(?m)^([^;]*;[^;]*);[^;]*", r"\1", sheet.read_text("utf-8")), "utf-8")
    return calcreport.load(path)


def forces(project, name, case, key):
    """From the member's first end to its last, in kN and m."""
    read = next(member for member in project.members if member.id == name).case_forces
    index = [each.name for each in read.case_set.cases].index(case)
    return read.forces[index, list(FORCE_UNITS).index(key)] / (1e6 if FORCE_UNITS[key] == "kNm" else 1e3)


def at_the_feet(project, case, key):
    return np.array([forces(project, name, case, key)[0] for name in FEET])


def storey_forces(project):
    """NTC 2018 §7.3.3.2, with half of each column on the floor at either end of it."""
    columns, beams = 25 * 6 * 0.4**2 * 3.2, 25 * 0.3 * 0.5 * 33
    first = columns + beams + (3 + 2.8 + 0.3 * 2) * AREA + 6 * EDGE
    roof = columns / 2 + beams + (3 + 2) * AREA + 2 * EDGE
    S_d = 0.17 * 1.2 * 2.45 / 3.9 * min(1, 0.42 / project.members[0].seismic.T1)
    return S_d * (first + roof) * np.array([first, 2 * roof]) / (first + 2 * roof)


@pytest.mark.parametrize("case", LOADS)
def test_the_columns_are_compressed_by_all_the_loads(project, case):
    assert at_the_feet(project, case, "N").sum() == pytest.approx(LOADS[case], rel=1e-4)


@pytest.mark.parametrize(("case", "shear", "moment", "axis"), [("Sisma X", "V", "M", 0), ("Sisma Y", "Vx", "My", 1)])
def test_the_feet_take_the_base_shear_and_the_overturning_moment(project, case, shear, moment, axis):
    """A push compresses the far columns, and the far side of each foot. The period is written with two decimals."""
    applied, places = storey_forces(project), np.array(list(FEET.values()))[:, axis]
    assert abs(at_the_feet(project, case, shear).sum()) == pytest.approx(applied.sum(), rel=0.012)
    overturning = at_the_feet(project, case, moment).sum() + at_the_feet(project, case, "N") @ places
    assert overturning == pytest.approx(applied @ [3.2, 6.4], rel=0.012)


def test_a_loaded_beam_hogs_at_its_ends_and_sags_by_its_free_moment(project):
    M, V = (forces(project, "TX101", "Peso", key) for key in ("M", "V"))
    load = 3 * 2.5 + 25 * 0.3 * 0.5
    assert max(M[0], M[-1]) < 0
    assert (M[4] - (M[0] + M[-1]) / 2, abs(V[0] - V[-1])) == pytest.approx((load * 4.8**2 / 8, load * 4.8), rel=1e-3)


def test_the_texts_give_the_figures_of_the_analysis(project):
    texts = {name: content.decode() for name, content in project.files.items() if name.endswith(".md")}
    assert [text.startswith("*Testo di esempio") for text in texts.values()] == [True] * 4
    base_shear = re.search(r"taglio alla base è di \*\*([0-9,]+) kN", texts["analisi.md"])[1].replace(",", ".")
    assert float(base_shear) == pytest.approx(abs(at_the_feet(project, "Sisma X", "V").sum()), abs=0.06)
    for case, load in LOADS.items():
        assert f"| {case} | {load:.1f} | {load:.1f} |".replace(".", ",") in texts["giudizio.md"]
