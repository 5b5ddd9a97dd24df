import io
import json

import openpyxl
import pytest
from audit.samples import FAILING, PROJECT, record_of, rewritten

from calcreport import InputError
from calcreport.audit.diff import diff

PNG = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"


def listed(old, new, language="en", **options):
    found = diff(old, new, **options).to_dict(language)
    return {name: part["items"] for name, part in found.items() if name != "same" and part["total"]}


def test_a_project_does_not_differ_from_itself():
    assert diff(record_of(), record_of()).same


def test_a_changed_action_shows_its_input_its_values_and_its_verdicts():
    found = listed(record_of(), record_of(FAILING))
    assert found["inputs"] == ["members[T1].actions[SLU 1].M: 145 kNm → 245 kNm"]
    assert found["verdicts"] == [
        "whole project: no check fails → FAILS",
        "T1: satisfied → FAILS",
        "T1, bending, SLU 1: satisfied → FAILS",
    ]
    assert "T1, bending, SLU 1: M_Ed 145 → 245 kNm (+69%)" in found["values"]
    assert not any("SLU 2" in line or "M_Rd" in line for line in found["values"])


def test_italian_has_its_own_words_and_decimal_commas():
    found = listed(record_of(), record_of(PROJECT.replace("145 kNm", "290.5 kNm")), "it")
    assert "T1: verificato → NON VERIFICATO" in found["verdicts"]
    assert any(line.endswith("SLU 1: M_Ed 145 → 290,5 kNm (+100%)") for line in found["values"])


def test_an_action_put_first_does_not_shift_the_others():
    longer = PROJECT.replace("actions:\n", "actions:\n      - {name: SLU 0, state: uls, M: 10 kNm}\n")
    assert listed(record_of(), record_of(longer)) == {
        "inputs": ["members[T1].actions[SLU 0]: added {name: SLU 0, state: uls, M: 10 kNm}"],
        "checks": ["T1, bending, SLU 0: added (satisfied)"],
    }


def test_members_in_another_order_have_the_same_results():
    head, first = PROJECT.split("members:\n")
    second = first.replace("T1", "T2").replace("4Φ18", "5Φ18")
    old, new = (record_of(f"{head}members:\n{a}{b}") for a, b in ((first, second), (second, first)))
    assert listed(old, new) == {"inputs": ["members: the order changed"]}


def test_a_failing_check_that_is_taken_away_is_among_the_verdicts():
    without = "\n".join(line for line in FAILING.splitlines() if "SLU 1" not in line)
    assert "T1, bending, SLU 1: removed (FAILS)" in listed(record_of(FAILING), record_of(without))["verdicts"]


def test_a_comment_is_told_apart_from_a_change():
    assert listed(record_of(), record_of("# nota\n" + PROJECT)) == {
        "inputs": ["trave.yaml: only comments or layout changed"]
    }


def test_other_files_are_compared_line_by_line_where_they_are_text():
    record = record_of()
    old = rewritten(record, inputs={"f.csv": b"a;1\nb;2\nc;3\n", "logo.png": PNG + b"1", "old.md": b"x"})
    new = rewritten(record, inputs={"f.csv": b"a;1\nb;5\nc;3\n", "logo.png": PNG + b"2", "new.md": b"x"})
    assert listed(old, new)["inputs"] == [
        "f.csv:2: − b;2",
        "f.csv:2: + b;5",
        "logo.png: changed",
        "old.md: file removed",
        "new.md: file added",
    ]


def test_a_workbook_is_compared_row_by_row():
    def with_moment(moment):
        book, buffer = openpyxl.Workbook(), io.BytesIO()
        book.active.title = "Forze"
        for row in (("Elemento", "M"), ("T1", moment), ("T2", 80)):
            book.active.append(row)
        book.save(buffer)
        return rewritten(record_of(), inputs={"f.xlsx": buffer.getvalue()})

    assert listed(with_moment(90), with_moment(95.5))["inputs"] == [
        "f.xlsx[Forze]:2: − T1; 90",
        "f.xlsx[Forze]:2: + T1; 95.5",
    ]


@pytest.mark.parametrize(("factor", "moved"), [(1 + 3e-16, False), (1 + 1e-9, False), (1 + 1e-6, True)])
def test_last_bits_are_no_difference_but_a_millionth_is(factor, moved):
    def scale(check):
        check["values"]["M_Rd"]["value"] *= factor

    assert diff(rewritten(record_of(), check=scale), record_of()).same is not moved


def test_a_value_that_ceases_to_exist_has_moved():
    old = rewritten(record_of(), check=lambda check: check["values"]["M_Ed"].update(value=None))
    assert listed(old, record_of())["values"] == ["T1, bending, SLU 1: M_Ed – → 145 kNm"]


def test_a_listing_is_cut_but_counts_everything():
    values = diff(record_of(), record_of(PROJECT.replace("4Φ18", "5Φ18")), most=2).values
    assert len(values.items) == 2 < values.total
    assert values.lines()[-1].en == f"… and {values.total - 2} more"


def test_a_result_of_another_shape_is_refused():
    with pytest.raises(InputError, match=r"result\.json"):
        diff(rewritten(record_of(), check=lambda check: check.update(values=[1])), record_of())


def test_recorded_text_cannot_drive_the_terminal():
    old = rewritten(record_of(), check=lambda check: check.update(action="A\x1b[2J\nok"))
    assert "T1, bending, A [2J ok: removed (satisfied)" in listed(old, record_of())["checks"]


def test_the_command_takes_projects_reports_records_and_revisions(run, folder):
    run("issue", "trave.yaml", "-o", "prima.pdf")
    run("build", "trave.yaml", "--pdfa", "1b")
    assert "No difference" in run("diff", "prima.pdf", "trave.yaml@0").out
    (folder / "trave.yaml").write_text(FAILING, "utf-8")
    for old in ("prima.pdf", "trave.pdf", "trave.yaml@0", *folder.glob("*.record.zip")):
        done = run("diff", old, "trave.yaml")
        assert done.status == 0
        assert "145 kNm → 245 kNm" in done.out
        assert "T1: satisfied → FAILS" in done.out
    assert json.loads(run("diff", "prima.pdf", "trave.yaml", "--json").out)["verdicts"]["total"] == 3


@pytest.mark.parametrize("name", ["absent.yaml", "absent.pdf", "absent.zip", "trave.yaml@7", "@", ".@1"])
def test_the_command_refuses_what_is_not_there(run, name):
    run("issue", "trave.yaml")
    done = run("diff", name, "trave.yaml")
    assert (done.status, done.out) == (2, "")


def test_a_pass_that_becomes_one_in_part_is_a_changed_verdict():
    twisted = PROJECT.replace("M: 90 kNm", "M: 90 kNm, T: 50 kNm")
    verdicts = [line.en for line in diff(record_of(), record_of(twisted)).verdicts.lines()]
    assert verdicts == [
        "whole project: no check fails → no check fails, but some are missing",
        "T1: satisfied → satisfied in part",
    ]
