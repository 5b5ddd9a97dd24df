"""The pages of seismic frames and of existing buildings."""

import re
from functools import cache

import pytest
from checks.frames import BEAM, CLASS_B, COLUMN, ELASTIC, HOOPS

import calcreport
from calcreport.report.transcript.transcription import transcribe
from calcreport.resources import SAMPLES


@cache
def sample(name):
    return calcreport.check(calcreport.load(SAMPLES / f"{name}.yaml"))


def corner(seismic, name="N1", beam="T1"):
    members = [COLUMN, BEAM | {"id": beam}]
    joint = {"id": name, "description": name, "below": "P1", "M": [beam], "stirrups": HOOPS}
    project = {"format": 1, "code": "NTC2018", "seismic": seismic, "members": members, "joints": [joint]}
    return calcreport.check(calcreport.load(project))


def html_of(result, **options):
    return calcreport.render(result, format="html", **options).decode()


def text_of(result, **options):
    return "\n".join(passage.text for passage in transcribe(html_of(result, **options)))


@pytest.mark.usefixtures("_without_figures")
@pytest.mark.parametrize("detail", ["governing", "compact", "summary"])
@pytest.mark.parametrize(
    ("name", "relied_on", "foreign"),
    [
        ("non_dissipative", "Il campo sostanzialmente elastico termina", "Le zone dissipative partono"),
        ("seismic_frame", "Le zone dissipative partono", "Il campo sostanzialmente elastico termina"),
        ("frame_1972", "la duttilità plastica è limitata a 5", "Le zone dissipative partono"),
    ],
)
def test_one_chapter_has_the_assumptions_that_the_checks_rest_on(name, relied_on, foreign, detail):
    text = text_of(sample(name), detail=detail)
    assert text.count(relied_on) == 1
    assert foreign not in text
    assert "Regole sismiche:" not in text
    assert "gli spostamenti di interpiano" in text


@pytest.mark.usefixtures("_without_figures")
def test_the_derived_joints_are_listed_with_what_meets_there():
    rows = [line.split("\t") for line in text_of(sample("seismic_frame")).splitlines()]
    row = next(row for row in rows if row[0] == "N5" and len(row) == 5)
    assert [[name[:2] for name in cell.split(", ")] for cell in row[1:]] == [["P2"], ["P5"], ["T1", "T2"], ["–"]]


@pytest.mark.usefixtures("_without_figures")
def test_the_least_index_is_called_a_bound():
    result = sample("frame_1972")
    least = min(
        check.values["zeta_E"].value for member in result.members for check in member.checks if check.rule == "zeta_E"
    )
    line = next(line for line in text_of(result).splitlines() if "Per il sisma l’indice minore" in line)
    assert f"{least:.2f}".replace(".", ",") in line
    assert "è soltanto un limite superiore" in line


@pytest.mark.usefixtures("_without_figures")
@pytest.mark.parametrize("seismic", [CLASS_B, ELASTIC])
def test_the_circolares_reading_is_printed_as_a_choice(seismic):
    choice = "per scelta del progettista (Circolare"
    assert choice in text_of(corner(seismic | {"joints": "Circolare"}))
    assert choice not in text_of(corner(seismic))


def test_the_zones_and_the_curve_are_drawn():
    labels = " ".join(re.findall(r"<text.*?</text>", html_of(corner(CLASS_B)), re.DOTALL))
    assert "Φ8/90" in labels
    assert "85% del massimo" in labels


@pytest.mark.usefixtures("_without_figures")
@pytest.mark.parametrize("detail", ["governing", "compact"])
def test_the_names_of_a_joint_and_of_its_beams_stay_text(detail):
    name, beam = "<u>N</u> $a_b$", "<s>T</s> $c_d$"
    result = corner(CLASS_B, name, beam)
    html, text = html_of(result, detail=detail), text_of(result, detail=detail)
    assert "<u>" not in html
    assert "<s>" not in html
    assert text.count("<u>N</u>") == text.count(name) > 1
    assert text.count("<s>T</s>") == text.count(beam) > 1
