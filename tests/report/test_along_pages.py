"""The pages of continuous beams, of floors and of members that change along their length."""

import html
import pickle
import re

import cloudpickle
import pytest
from random_beams import random_beam

import calcreport
from calcreport.cli.main import main
from calcreport.report.content.chapters import TEXT_TITLES, Chapters
from calcreport.report.content.once import Keys
from calcreport.resources import SAMPLES


def words(project, **options):
    page = calcreport.render(calcreport.check(calcreport.load(project)), format="html", **options).decode()
    return " ".join(html.unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", page, flags=re.DOTALL)).split())


def test_a_continuous_beam_has_its_figure_its_equations_and_its_schedule():
    text = words(SAMPLES / "continuous_beam.yaml")
    parts = (
        "(4) 3Φ16, L = 5,20 m",
        "Distinta delle armature",
        "Tratti efficaci",
        "Equazioni dei tre momenti",
        "Reazione al nodo 1",
    )
    parts += ("Disposizioni di carico determinanti", "Ridistribuzione dei momenti", "Tratti fessurati")
    assert [part for part in parts if part not in text] == []


@pytest.mark.parametrize("detail", ["governing", "compact"])
def test_a_floor_has_its_analisi_dei_carichi_and_marks_what_is_practice(detail):
    text = words(SAMPLES / "floor_with_balcony.yaml", detail=detail)
    parts = (
        "Solaio S1",
        "20+4 cm",
        "Massetto alleggerito",
        "Neve al suolo in zona II",
        "pratica corrente",
        "Fasce piene",
    )
    assert [part for part in parts if part not in text] == []


@pytest.mark.parametrize("detail", ["governing", "compact", "summary"])
@pytest.mark.parametrize("seeds", [range(0, 12, 3), range(4, 20, 3)])
def test_any_such_member_is_printed(seeds, detail):
    members = [random_beam(seed)[0] | {"id": f"E{seed}"} for seed in seeds]
    text = words({"format": 1, "code": random_beam(seeds[0])[1], "members": members}, detail=detail)
    assert "Lungo l’asse" in text
    assert "$" not in text
    assert not re.search(r"\b(?:nan|None)\b", text)


@pytest.mark.parametrize("detail", ["governing", "compact"])
def test_the_blocks_can_be_sent_to_the_workers_of_a_long_report(detail):
    members = [random_beam(seed)[0] | {"id": f"E{seed}", "partition_limit": "L/500"} for seed in (0, 3, 9)]
    result = calcreport.check(calcreport.load({"format": 1, "code": "NTC2018", "members": members}))
    blocks = Chapters(result, dict.fromkeys(TEXT_TITLES, ""), detail, Keys()).blocks()
    assert len(pickle.loads(cloudpickle.dumps(blocks))) == len(blocks)


def test_the_name_of_a_layer_stays_text():
    member, code = random_beam(0)
    member["span"]["loads"][-1] = {"type": "G2", "layers": [{"name": "<b>$x$</b>", "q": "1 kN/mq"}]}
    assert "<b>$x$</b>" in words({"format": 1, "code": code, "members": [member]})


@pytest.mark.parametrize(("name", "detail"), [("continuous_beam", "governing"), ("floor_with_balcony", "compact")])
def test_such_a_report_verifies(name, detail, tmp_path):
    report = str(tmp_path / "r.pdf")
    assert main(["build", str(SAMPLES / f"{name}.yaml"), "--detail", detail, "-o", report]) == 0
    assert main(["verify", report]) == 0
