"""Reports as each release built them, which are never made again. They must verify under every later one.

Those of the two lists below have two beams of 4Φ18. T1 fails under 245 kNm; T2 passes under 120 kNm.
"""

import re
from pathlib import Path

import pytest
from audit.forging import painted, replacing
from audit.samples import edited, said, statuses

from calcreport import verify
from calcreport.audit import page_findings, recomputation
from calcreport.report.pages import Frame

FROZEN = Path(__file__).with_name("frozen")
FIRST_FORMAT = ["0.1.0-3u.pdf", "0.1.0-1b.pdf", "0.1.0-signed.pdf", "0.2.0-python3.12.pdf"]
SECOND_FORMAT = ["0.3.0.pdf"]

pytestmark = pytest.mark.usefixtures("_pages_laid_out_once")


def frozen(name):
    return (FROZEN / name).read_bytes()


@pytest.fixture
def _reworded(monkeypatch):
    """A later release, whose pages differ whatever this one and its libraries print."""
    for module in (page_findings, recomputation):
        monkeypatch.setattr(module, "__version__", "99.0.0")
    html, change = Frame.html, replacing(("Flessione", "Momento flettente"))
    monkeypatch.setattr(Frame, "html", lambda *arguments: change(html(*arguments)))


def with_glyphs(old, new):
    """Swaps characters on every page, in each font that has them all. The fonts are left as they are."""

    def swap(pdf):
        swapped = 0
        for page in pdf.pages:
            content = page.Contents.read_bytes()
            for font in page.Resources.Font.values():
                lines = (line.split() for line in font.ToUnicode.read_bytes().decode().splitlines())
                codes = {line[1]: line[0].strip("<>") for line in lines if len(line) == 2}
                pair = [[codes.get(f"<{ord(character):04x}>") for character in text] for text in (old, new)]
                if all(pair[0] + pair[1]):
                    kerned = "(?:>[-0-9. ]*<)?".join(pair[0])
                    content, count = re.subn(kerned.encode(), "".join(pair[1]).encode(), content)
                    swapped += count
            page.Contents.write(content)
        assert swapped

    return swap


def claiming_another_library(edit):
    def both(pdf):
        edit(pdf)
        pdf.docinfo["/Producer"] = "WeasyPrint 1.0"

    return both


@pytest.mark.parametrize("name", FIRST_FORMAT + SECOND_FORMAT)
def test_nothing_fails_in_an_honest_report(name):
    verification = verify(FROZEN / name)
    assert statuses(verification, "record") == ["ok"]
    assert statuses(verification, "results")[0] == "ok"
    assert statuses(verification, "pages") in (["ok"], ["unconfirmed"] if name in FIRST_FORMAT else ["ok"])
    assert "members_fail" in verification.caveats


def test_the_signature_still_holds():
    verification = verify(FROZEN / "0.1.0-signed.pdf", roots=[FROZEN / "root.pem"])
    assert [statuses(verification, topic) for topic in ("signature", "changes", "trust")] == [["ok"]] * 3


def test_a_check_added_since_is_a_note_and_the_passages_that_differ_are_listed_numbers_first():
    verification = verify(FROZEN / "0.1.0-3u.pdf")
    assert "T1, detailing, bond_cover: added (satisfied)" in said(verification, "results")
    told = said(verification, "pages")
    assert statuses(verification, "pages") == ["unconfirmed"]
    assert told.index("min(264,35; 295,45)") < told.index("Armatura della metà più armata")


@pytest.mark.usefixtures("_reworded")
@pytest.mark.parametrize("name", ["0.1.0-3u.pdf", "0.2.0-python3.12.pdf", "0.3.0.pdf"])
@pytest.mark.parametrize(
    "edit",
    [
        pytest.param(with_glyphs("245", "145"), id="a datum"),
        pytest.param(with_glyphs("1,505", "0,505"), id="a ratio"),
        pytest.param(with_glyphs("264,35", "364,35"), id="a result"),
        pytest.param(with_glyphs("NON VERIFICATO", "VERIFICATO"), id="a verdict"),
        pytest.param(painted(b"1 g 50 400 500 300 re f"), id="a white patch"),
    ],
)
def test_an_edit_fails_under_other_words_whatever_the_producer_says(name, edit):
    verification = verify(edited(frozen(name), claiming_another_library(edit)))
    assert statuses(verification, "pages") == ["failed"], said(verification, "pages")


def test_tables_that_are_now_read_otherwise_leave_a_report_unconfirmed_and_name_who_fails():
    """0.3.0 passed all three: P1 has an envelope, T1 a second sheet, and T2 Word's quotes around its id."""
    verification = verify(FROZEN / "0.3.0-tables.pdf")
    assert (statuses(verification, "results")[0], statuses(verification, "pages")) == ("unconfirmed", ["ok"])
    assert said(verification, "results").count("corrected in 0.4.0") == 3
    assert "members that FAIL their checks: P1, T1, T2" in said(verification, "results")


LATER = [
    "0.4.0-column.pdf",
    "0.5.0-compact.pdf",
    "0.5.0-column.pdf",
    "0.5.0-span.pdf",
    "0.6.0-along.pdf",
    "0.6.0-along-compact.pdf",
    "0.7.0-further-compact.pdf",
    "0.8.0-frame-compact.pdf",
    "0.9.0-frame-compact.pdf",
    "0.10.0-beam.pdf",
]


@pytest.mark.parametrize("name", LATER)
@pytest.mark.usefixtures("_reworded")
def test_the_pages_are_followed_when_a_later_release_words_them_otherwise(name):
    verification = verify(FROZEN / name)
    assert statuses(verification, "pages") == ["ok"], said(verification, "pages")


@pytest.mark.parametrize("name", LATER)
def test_a_column_and_a_compact_report_keep_their_pages_confirmed(name):
    """A biaxial column has figures whose labels depend on their size; a compact report has shared cards."""
    verification = verify(FROZEN / name)
    assert statuses(verification, "pages") == ["ok"], said(verification, "pages")
    assert statuses(verification, "results")[0] == "ok"


def test_a_column_that_failed_for_being_slender_is_unconfirmed_and_not_false():
    verification = verify(FROZEN / "0.6.0-slender.pdf")
    assert statuses(verification, "results")[0] == "unconfirmed"
    assert "its second order is computed" in said(verification, "results")


def test_a_torque_that_was_left_unchecked_is_a_new_check():
    verification = verify(FROZEN / "0.6.0-torque.pdf")
    assert verification.passed
    assert "T1, torsion, A: added" in said(verification, "results")
