import errno
import json
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from inputs.projects import text
from openpyxl import load_workbook

import calcreport

ROOT = Path(__file__).parents[2]
BUILDING = ROOT / "sample_projects" / "tables"
ITALIAN = "it_IT.UTF-8"


def beam(moment):
    """4Φ16 at d = 460 mm resist about 804·391·(460 − 31) = 135 kNm."""
    Path("p.yaml").write_text(
        text(checks="[bending]", stirrups="Φ8/15 cm", actions=f"[{{state: uls, M: {moment}}}]"), "utf-8"
    )
    return "p.yaml"


@pytest.mark.parametrize(
    ("moment", "status", "english", "italian"),
    [
        ("120,5 kNm", 0, "Every check made is satisfied.", "Tutte le verifiche svolte sono soddisfatte."),
        ("150,5 kNm", 1, "NOT SATISFIED: T1", "VERIFICHE NON SODDISFATTE: T1"),
    ],
)
def test_the_verdict_and_the_status(run, moment, status, english, italian):
    for locale, closing, amount in (("de_DE", english, moment.replace(",", ".")), (ITALIAN, italian, moment)):
        ran = run("check", beam(moment), locale=locale)
        assert (ran.status, ran.out.splitlines()[-1], ran.err) == (status, closing, "")
        assert amount in ran.out
    assert run("check", "p.yaml", "--json").status == status


@pytest.mark.parametrize(("locale", "words"), [("C", "member T1, "), (ITALIAN, "è senza unità di misura")])
def test_refused_input_writes_nothing(run, locale, words):
    ran = run("check", beam("120"), "--json", "--xlsx", "esiti.xlsx", locale=locale)
    assert (ran.status, ran.out, os.listdir()) == (2, "", ["p.yaml"])
    assert ran.err.startswith("p.yaml:12, ")
    assert words in ran.err


def test_a_missing_project(run):
    assert run("check", "nothing.yaml") == (2, "", "nothing.yaml: there is no file 'nothing.yaml'; check its name\n")


def test_a_full_disk_is_the_machines_fault_and_leaves_the_earlier_file(run, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    Path("esiti.xlsx").write_bytes(b"earlier")
    monkeypatch.setattr(os, "fsync", full)
    ran = run("check", beam("120 kNm"), "--xlsx", "esiti.xlsx")
    assert (ran.status, Path("esiti.xlsx").read_bytes(), len(os.listdir())) == (3, b"earlier", 2)
    assert "No space left" in ran.err


def test_rows_that_went_nowhere_are_counted(run):
    shutil.copytree(BUILDING, ".", dirs_exist_ok=True)
    Path("elementi.csv").write_bytes((BUILDING / "elementi.csv").read_bytes().replace(b"T2;", b"T3;"))
    out = run("check", "building.yaml").out
    assert "pilastri.txt (SAP2000): rows 48, used 30, skipped 8, unclaimed 10" in out
    assert "Members with no rows in the tables: 1 (T3)" in out
    assert out.endswith("Rows that no member claims: 25.\n")
    assert "NON verificate: 1 (T2)" in run("check", "building.yaml", "--json", locale=ITALIAN).err


@pytest.mark.parametrize("biaxial", [False, True])
def test_the_json_of_many_rows_is_the_result_itself(run, tmp_path, biaxial):
    path = runpy.run_path(str(ROOT / "sample_projects/building/generate.py"))["generate"](
        tmp_path, 2, 500, biaxial=biaxial
    )
    with open("forze.csv", "a") as table:
        for force in range(1, 12):
            table.write(f'1,0,"SLU 100% ""%s""",Combination,{-1500 * force},{90 * force},0,0,0,{-90 * force}\n')
            table.write(f"2,0,QP,Combination,{50 * force},0,0,0,0,{30 * force}\n")
    ran = run("check", path, "--json")
    assert (ran.status, json.loads(ran.out)) == (1, calcreport.check(calcreport.load(path)).to_dict())


def test_the_workbook_has_each_actions_worst_check(run):
    assert run("check", BUILDING / "building.yaml", "--xlsx", "esiti.xlsx", locale=ITALIAN).status == 0
    book = load_workbook("esiti.xlsx")
    assert book.sheetnames == ["Elementi", "Verifiche", "Note", "Azioni"]
    checks = [
        (m.id, c) for m in calcreport.check(calcreport.load(BUILDING / "building.yaml")).members for c in m.checks
    ]
    rows = list(book["Azioni"].values)[1:]
    assert len(rows) == 60
    assert rows[0][:8] == ("T1", "SLU 1", "appoggio sinistro", "SLU", 0, -118.4, 0, 112.6)
    for member, action, place, *_, ratio, verdict in rows:
        ratios = [
            c.utilisation for name, c in checks if (name, c.action, c.place) == (member, action, place) and c.passed
        ]
        assert (ratio, verdict) == (
            (pytest.approx(max(ratios)), "verificato") if ratios else (None, "nessun confronto")
        )
    assert any("NON verificate: 1 (9)" in row[2] for row in book["Note"].values)


def test_a_failure_stands_out_and_text_never_becomes_a_formula(run):
    names = ["=1+1", "+A1", "-2", "@SUM(A1)", "#N/A"]
    actions = [{"name": name, "state": "uls", "M": f"{40 * number} kNm"} for number, name in enumerate(names, 1)]
    Path("p.yaml").write_text(text(checks="bending", actions=json.dumps(actions)).replace("T1", '"=A2"'), "utf-8")
    assert run("check", "p.yaml", "--xlsx", "out.xlsx").status == 1
    book = load_workbook("out.xlsx")
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row} == {"s", "n"}
    assert [(row[1], row[-1]) for row in book["Actions"].values][1:] == list(
        zip(names, ["ok"] * 3 + ["FAILS"] * 2, strict=True)
    )
    assert [(row[0], row[2], row[-1]) for row in book["Members"].values][1] == ("=A2", "#N/A", "FAILS")


@pytest.mark.parametrize(
    ("name", "cause"),
    [("a.xlsx", "the project reads this file"), ("a.yaml", "must end in .xlsx"), ("no/b.xlsx", "folder")],
)
def test_the_workbook_never_replaces_an_input(run, name, cause):
    run("new", "a.xlsx")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    ran = run("check", "a.yaml", "--xlsx", name)
    assert (ran.status, {path: path.read_bytes() for path in Path().iterdir()}) == (2, before)
    assert cause in ran.err


def test_check_loads_no_library_that_it_does_not_need():
    script = (
        "import sys; from calcreport.cli.main import main; main(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    )
    command = [sys.executable, "-c", script, "check", str(BUILDING / "building.yaml")]
    loaded = set(subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stderr.split())
    assert "calcreport.checks.bending.bending" in loaded
    assert not loaded & {"weasyprint", "matplotlib", "openpyxl", "python_calamine", "pikepdf", "fastapi"}
