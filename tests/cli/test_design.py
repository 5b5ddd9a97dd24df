import json
import os
import shutil
from pathlib import Path

import pytest

from calcreport.resources import SAMPLES

SAMPLE = SAMPLES / "design" / "da_armare.yaml"
BEAM = """\
format: 1
code: NTC2018
members:
  - {id: T1, concrete: C25/30, steel: B450C, cover: 35 mm, section: 25x40 cm, bars: auto, stirrups: auto,
     actions: [{state: SLU, M: 20 kNm, V: %s kN}]}
"""


def beam(V=50):
    Path("casa.yaml").write_text(BEAM % V, "utf-8")
    return "casa.yaml"


@pytest.mark.parametrize("command", ["check", "build"])
def test_auto_is_refused_with_the_way_out(run, command):
    ran = run(command, beam())
    assert (ran.status, os.listdir()) == (2, ["casa.yaml"])
    assert "calcreport design" in ran.err


def test_the_sample_is_designed_and_then_passes(run):
    ran = run("design", SAMPLE, "-o", "armato.yaml")
    assert (ran.status, ran.out.split()[:6]) == (0, ["member", "verdict", "ratio", "kg", "kg/m³", "steel"])
    assert run("check", "armato.yaml", "--strict").status == 0


def test_without_an_output_nothing_is_written(run):
    ran = run("design", beam(), locale="it_IT.UTF-8")
    assert (ran.status, os.listdir()) == (0, ["casa.yaml"])
    assert "Non è stato scritto nulla" in ran.out


def test_nothing_is_replaced_without_force(run):
    assert run("design", beam(), "-o", "casa.yaml").status == 2
    assert Path("casa.yaml").read_text("utf-8") == BEAM % 50
    assert run("design", "casa.yaml", "-o", "casa.yaml", "--force").status == 0
    assert run("check", "casa.yaml").status == 0


def test_a_sheet_in_the_way_stops_every_file(run):
    Path("casa.yaml").write_text((BEAM % 1).partition("\n  -")[0] + " elementi.csv\n", "utf-8")
    headings = "Elemento;Calcestruzzo;Acciaio;Copriferro netto [mm];b [cm];h [cm];Barre inferiori"
    Path("elementi.csv").write_text(f"{headings}\nT1;C25/30;B450C;35;30;50;auto\n")
    Path("nuova-elementi.csv").write_text("altro")
    ran = run("design", "casa.yaml", "-o", "nuova.yaml")
    assert (ran.status, len(os.listdir()), Path("nuova-elementi.csv").read_text()) == (2, 3, "altro")
    assert "nuova-elementi.csv" in ran.err


def test_where_nothing_passes_it_says_what_would(run):
    ran = run("design", beam(380))
    assert ran.status == 1
    assert "What binds: shear" in ran.out
    assert "It would do with h = 55 cm, or b = 35 cm." in ran.out
    found = json.loads(run("design", "casa.yaml", "--json").out)
    assert (found["passed"], found["left_auto"], found["unsolved"][0]["sizes"]) == (
        False,
        ["T1"],
        [{"h": 550}, {"b": 350}],
    )


def test_the_analysed_frame_goes_from_its_tables_to_a_strict_pass(run):
    shutil.copytree(SAMPLES / "building" / "small", "dati")
    os.mkdir("fatto")
    found = json.loads(run("design", "dati/telaio.yaml", "-o", "fatto/armato.yaml", "--json").out)
    shutil.rmtree("dati")
    assert (found["passed"], len(found["members"])) == (True, 26 + 12)
    assert run("check", "fatto/armato.yaml", "--strict").status == 0
