"""The revision table takes its earlier rows from the register, and the record keeps them."""

import pytest
from audit.samples import PROJECT
from report.pdfs import page_texts

SUMMARY = ("--detail", "summary")
SUBMISSION = PROJECT.replace("report: {", "report: {layout: submission, ")
COMPLETE = SUBMISSION.replace(
    "report: {", "report: {description: Una trave., analysis: A mano., judgement: Accettabile., "
)


@pytest.fixture
def revise(folder):
    def revise(number, keys=""):
        text = COMPLETE.replace("revision: 0", f"revision: {number}{keys}").replace("2026-12-21", f"2027-01-1{number}")
        (folder / "trave.yaml").write_text(text, "utf-8")

    return revise


def cover(path):
    return " ".join(page_texts(path.read_bytes())[0].split())


def test_earlier_revisions_are_on_the_cover_and_verify_needs_no_register(run, folder, revise):
    revise(0)
    run("issue", "trave.yaml", "--reason", "Prima <emissione> 橋", *SUMMARY)
    revise(1)
    run("build", "trave.yaml", "-o", "bozza.pdf", *SUMMARY)
    run("issue", "trave.yaml", "--reason", "Variante", "-o", "emessa.pdf", *SUMMARY)
    assert "0 10/01/2027 Prima <emissione> ? Studio di esempio" in cover(folder / "emessa.pdf")
    assert (folder / "bozza.pdf").read_bytes() == (folder / "emessa.pdf").read_bytes()
    (folder / "trave.register.sqlite").unlink()
    assert run("verify", "emessa.pdf", "--full").status == 0


def test_a_revision_is_built_alike_after_later_ones(run, folder, revise):
    for number in (0, 1, 2):
        revise(number)
        run("issue", "trave.yaml", "--reason", f"Motivo {number}", "-o", f"{number}.pdf", *SUMMARY)
    revise(1)
    run("build", "trave.yaml", *SUMMARY)
    assert (folder / "trave.pdf").read_bytes() == (folder / "1.pdf").read_bytes()
    assert cover(folder / "2.pdf").index("Motivo 0") < cover(folder / "2.pdf").index("Motivo 1")


def test_the_projects_own_row_stands(run, folder, revise):
    revise(0)
    run("issue", "trave.yaml", "--reason", "Dal registro", *SUMMARY)
    revise(1, ", revisions: [{revision: 0, description: Dal progetto}]")
    run("build", "trave.yaml", *SUMMARY)
    assert ("Dal progetto" in cover(folder / "trave.pdf"), "Dal registro" in cover(folder / "trave.pdf")) == (
        True,
        False,
    )


def test_a_damaged_register_does_not_stop_a_report(run, folder):
    (folder / "trave.register.sqlite").write_bytes(b"not a register" * 100)
    done = run("build", "trave.yaml", *SUMMARY)
    assert (done.status, "lacks its rows" in done.err) == (0, True)


def test_issue_warns_of_an_incomplete_relazione_before_it_enters_it(run, folder, monkeypatch, capsys):
    def interrupted(*_, **__):
        raise KeyboardInterrupt

    (folder / "trave.yaml").write_text(SUBMISSION, "utf-8")
    monkeypatch.setattr("calcreport.cli.commands.issue.issue", interrupted)
    assert "INCOMPLETE, and its pages say so; write `report.description`, " in run("issue", "trave.yaml").err
    (folder / "trave.yaml").write_text(COMPLETE, "utf-8")
    assert "INCOMPLETE" not in run("issue", "trave.yaml").err
