"""Many members: the terminal's brief table, the notice of a long report, and extracts."""

import sys
from pathlib import Path

import pytest
import yaml
from report.pdfs import BEAM, OVERLOADED, text_of

TWISTED = BEAM | {"id": "T3", "actions": [{"state": "uls", "M": "50 kNm", "T": "5 kNm"}]}


def project(count, *others, **report):
    members = [*(BEAM | {"id": f"A{index}"} for index in range(count)), *others]
    Path("p.yaml").write_text(yaml.safe_dump({"format": 1, "code": "NTC2018", "report": report, "members": members}))
    return "p.yaml"


@pytest.fixture
def on_a_terminal(run, monkeypatch):
    def running(*arguments):
        monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
        return run(*arguments)

    return running


def test_a_terminal_gets_a_line_for_each_member_the_gravest_first(on_a_terminal):
    ran = on_a_terminal("check", project(5, TWISTED, OVERLOADED))
    table, counts = ran.out.split("\n\n")[:2]
    assert [line.split()[0] for line in table.splitlines()[1:]] == ["T2", "T3", "A0", "A1", "A2", "A3", "A4"]
    assert (ran.status, counts.startswith("Members: 7 (")) == (1, True)


def test_a_pipe_a_flag_or_few_members_get_every_check(run, on_a_terminal):
    piped = run("check", project(7)).out
    assert "demand / capacity" in piped
    assert on_a_terminal("check", "p.yaml", "--all").out == piped
    assert "demand / capacity" in on_a_terminal("check", project(5)).out


def test_a_long_build_says_so_and_names_the_compact_report(run, monkeypatch):
    monkeypatch.setattr("calcreport.cli.commands.build.render", lambda *arguments, **options: b"")
    assert "`--detail compact`" in run("build", project(80), "-o", "p.html").err
    assert run("build", project(3), "-o", "p.html").err == ""


def test_a_member_of_a_compact_project_is_printed_in_full(run):
    ran = run("build", project(2, OVERLOADED, detail="compact"), "--member", "A1", "-o", "p.html")
    text = text_of(Path("p.html").read_text("utf-8"))
    assert (ran.status, "PASSO 7" in text, "A0" in text, "T2" in text) == (0, True, False, False)
    assert "Estratto. Questo documento riporta 1 dei 3 elementi" in text


def test_an_extract_comes_from_a_report_alone_and_verifies_as_an_extract(run):
    run("build", project(1, OVERLOADED), "--detail", "summary")
    Path("p.yaml").unlink()
    assert run("build", "p.pdf", "--member", "A0").status == 0
    verified = run("verify", "p-estratto.pdf")
    assert (verified.status, "an extract" in verified.out) == (0, True)
    assert run("build", "p-estratto.pdf", "--member", "T2", "-o", "other.html").status == 1
    assert "would replace it" in run("build", "p.pdf", "--member", "A0", "-o", "p.pdf").err


def test_an_extract_is_not_issued(run):
    run("build", project(2, revision="0"), "--member", "A0", "--detail", "summary")
    assert "this is an extract" in run("issue", "p.yaml", "--report", "p-estratto.pdf").err


def test_an_unknown_member_is_refused(run):
    ran = run("build", project(2), "--member", "B1")
    assert (ran.status, "B1" in ran.err, Path("p-estratto.pdf").exists()) == (2, True, False)
