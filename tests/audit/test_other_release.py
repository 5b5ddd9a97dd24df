"""Under another release the words may differ; the data, results and verdicts may not."""

import base64
import re
from importlib import import_module

import pytest
from audit.forgeries import BEAM
from audit.forging import OTHER_RELEASE, TWO_BEAMS, forged, replacing, styled
from audit.samples import said, statuses
from report.pdfs import picture

from calcreport import verify
from calcreport.checks import run

pytestmark = pytest.mark.usefixtures("_pages_laid_out_once")

# T1 has M_Rd = 164 kNm, so its ratio is 245 / 164.04 = 1.494; T2 passes.
SUMMARY = {"detail": "summary"}
REWORDED = [("Azione determinante", "Combinazione"), ("Flessione", "Momento flettente"), ("Trave", "Travata")]
REWORDED_STEPS = [("rapporto domanda/capacità", "tasso di lavoro"), ("Altezza", "Spessore"), ("Momento", "Coppia")]
FAILS = '<span class="fail">NON VERIFICATO</span>'
GAPS = '<p class="small"><b>Verifiche non svolte'
PASSES = '<span class="pass">verificato</span>'


def test_other_words_and_styles_pass_and_say_what_vouches_for_them():
    style = styled(".relazione { font-size: 9pt } .relazione th { background: #eef } @page { margin-left: 22mm }")
    verification = verify(forged(replacing(*REWORDED, *REWORDED_STEPS), style, version=OTHER_RELEASE))
    assert verification.passed
    assert f"only a signature vouches for the wording and the drawings of {OTHER_RELEASE}" in said(
        verification, "pages"
    )


def test_a_release_that_printed_more_digits_passes(monkeypatch):
    with monkeypatch.context() as then:
        digits = import_module("calcreport.formula.digits")
        then.setattr(digits, "SIGNIFICANT", 5)
        then.setattr(digits, "_rounded", digits._rounded.__wrapped__)
        pdf = forged(version=OTHER_RELEASE)
    verification = verify(pdf)
    assert verification.passed, said(verification, "results") + said(verification, "pages")
    assert "words it otherwise" in said(verification, "pages")


def test_under_the_same_release_no_word_may_differ():
    verification = verify(forged(replacing(REWORDED[0]), **SUMMARY))
    assert statuses(verification, "pages") == ["failed"]
    assert "where the inputs give" in said(verification, "pages")


@pytest.mark.parametrize("words", [[], REWORDED], ids=["same words", "other words"])
@pytest.mark.parametrize(
    "edit",
    [
        pytest.param(("1,494", "0,994"), id="a ratio"),
        pytest.param(("1,494", "0,549"), id="a ratio, for another action's"),
        pytest.param(("164,04", "264,04"), id="a resistance"),
        pytest.param(("245\xa0", "90\xa0"), id="a demand, for another action's"),
        pytest.param((FAILS, PASSES), id="a check's verdict"),
        pytest.param(("<b>NON VERIFICATO</b>", "<b>VERIFICATO</b>"), id="a member's verdict"),
        pytest.param(("<b>NON VERIFICATO</b>", "<b>POSITIVO</b>"), id="a member's verdict, in another word"),
        pytest.param(("VERIFICHE NON SODDISFATTE", "VERIFICHE SVOLTE SODDISFATTE"), id="the project's verdict"),
        pytest.param(("Committente di esempio", "Altro committente"), id="the client"),
        pytest.param(("= 300\xa0", "= 400\xa0"), id="a section"),
        pytest.param(("C25/30", "C35/45"), id="a class of concrete"),
        pytest.param(("Fondamentale", "Eccezionale"), id="an action's name"),
        pytest.param(("NO\n", "sì\n"), id="a verdict in the annex"),
        pytest.param(("</b> C25/30", "</b> di classe C35/45"), id="a class, with a word"),
        pytest.param(("B450C", "B450A"), id="a letter of a grade"),
        pytest.param(('500\xa0<span class="upright">mm', '500\xa0<span class="upright">cm'), id="a unit"),
        pytest.param(("245,00", "145.00"), id="a force, with a decimal point"),
        pytest.param(("1,494*     NO", "0,549      OK"), id="a line of the annex, in other words"),
        pytest.param(("esito negativo: 1 su", "un esito negativo: 0 su"), id="a count of failures"),
        pytest.param(("non sono trattate", "sono state svolte"), id="what was not checked"),
    ],
)
def test_an_edit_fails_though_the_record_is_sealed_again(edit, words):
    pdf = forged(replacing(edit, *words), version=OTHER_RELEASE, **SUMMARY)
    assert statuses(verify(pdf), "pages") == ["failed"]


@pytest.mark.parametrize(
    "edit",
    [
        pytest.param(("= 500\xa0", "= 460\xa0", 1), id="a datum, for another of the member's"),
        pytest.param(("164,04", "174,04", 1), id="one of a result's places"),
        pytest.param(("391,3", "491,3"), id="a design strength"),
        pytest.param(("1,494 &gt;", "0,994 ≤"), id="a check's ratio"),
        pytest.param(("SLU</td><td>245,00", "S.L.U.</td><td>90,00"), id="a force, for another action's"),
        pytest.param((">SLU</td>", ">SLE rara</td>"), id="a limit state"),
        pytest.param(("inferiore: 4Φ18", "al lembo inferiore: 6Φ24"), id="the bars in a step's caption"),
        pytest.param(("Φ8 a 2 bracci, passo", "Φ18 a 4 bracci, a passo"), id="stirrups, from the member's numbers"),
        pytest.param((">Ridotta<", ">Sismica<"), id="the name of an action that does not govern"),
    ],
)
def test_an_edit_in_the_steps_fails_in_other_words_too(edit):
    pdf = forged(replacing(edit, *REWORDED_STEPS), version=OTHER_RELEASE)
    assert statuses(verify(pdf), "pages") == ["failed"]


@pytest.mark.parametrize("tie", ["", ":T1", "1:T1", "0:T2", "9:T1", "0:T9"])
def test_a_row_tied_to_another_check_or_to_none_fails(tie):
    row = replacing(('data-from="0:T1"', f'data-from="{tie}"'), (FAILS, PASSES), ("1,494", "0,549"), *REWORDED)
    assert statuses(verify(forged(row, version=OTHER_RELEASE, **SUMMARY)), "pages") == ["failed"]


def test_a_number_that_nothing_accounts_for_is_unconfirmed():
    note = replacing((GAPS, "<p>Con il rinforzo si arriva a 281,5 kNm.</p>" + GAPS))
    verification = verify(forged(note, version=OTHER_RELEASE, **SUMMARY))
    assert statuses(verification, "pages") == ["unconfirmed"]
    assert "281,5 is not in the record" in said(verification, "pages")


def test_two_members_cannot_trade_their_titles():
    def trade(html):
        titles = r"<!--from :T([12])-->\s*(<h1[^>]*>[0-9. ]+)Trave T[12]</h1>"
        other = {"1": "2", "2": "1"}
        return re.sub(
            titles, lambda m: f"<!--from :T{other[m[1]]}-->{m[2]}Trave T{other[m[1]]}</h1><!--from :T{m[1]}-->", html
        )

    assert "does not stand under its name" in said(verify(forged(trade, version=OTHER_RELEASE, **SUMMARY)), "pages")


@pytest.mark.parametrize(
    "dropped",
    [
        '<tr data-from=":T1">.*?</tr>',
        r"Fondamentale +SLU.*?\n",
        '<p class="warning.*?</p>',
        '<div id="draft".*?</div>',
    ],
    ids=["a failing row", "a line of the annex", "a warning", "the mark of a draft"],
)
def test_what_is_left_off_the_pages_is_never_passed(dropped):
    project = TWO_BEAMS.replace("annex: true", "annex: true, draft: true").replace("distance: 4 cm", "distance: 5 mm")
    pdf = forged(
        lambda html: re.sub(dropped, "", html, flags=re.DOTALL), version=OTHER_RELEASE, project=project, **SUMMARY
    )
    assert statuses(verify(pdf), "pages") in (["failed"], ["unconfirmed"])


def test_a_picture_that_the_project_lacks_fails():
    image = f'<p><img src="data:image/png;base64,{base64.b64encode(picture()).decode()}"></p>'
    pdf = forged(replacing((GAPS, image + GAPS)), version=OTHER_RELEASE, **SUMMARY)
    assert statuses(verify(pdf), "pages") == ["failed"]


@pytest.mark.parametrize("kind", ["shear", "crack_width", "detailing"])
@pytest.mark.parametrize("detail", ["governing", "compact", "summary"])
def test_a_release_that_lacked_a_kind_of_check_passes(kind, detail, monkeypatch):
    project = BEAM.replace("members:", "report: {annex: true}\nmembers:") + "      - {state: frequent, M: 60 kNm}\n"
    with monkeypatch.context() as then:
        then.setattr(run, "KINDS", tuple(each for each in run.KINDS if each.name != kind))
        pdf = forged(replacing(REWORDED[1]), version=OTHER_RELEASE, project=project, detail=detail)
    verification = verify(pdf)
    assert verification.passed, said(verification, "results") + said(verification, "pages")
    assert f"T1, {kind}" in said(verification, "results")


def test_a_full_layout_cannot_confirm_another_releases_words():
    pdf = forged(replacing(*REWORDED), version=OTHER_RELEASE, **SUMMARY)
    assert statuses(verify(pdf, full=True), "pages") == ["unconfirmed"]


SHARED_CARD = {"detail": "compact", "project": TWO_BEAMS.replace("b: 40 cm", "b: 30 cm")}


def test_a_compact_report_in_other_words_passes():
    verification = verify(forged(replacing(*REWORDED[1:]), version=OTHER_RELEASE, **SHARED_CARD))
    assert verification.passed, said(verification, "pages")


@pytest.mark.parametrize(
    "edit",
    [
        pytest.param((f"{FAILS}</div>", f"{PASSES}</div>"), id="a row's verdict"),
        pytest.param(('"fail">NON VERIFICATO</b>', '"pass">VERIFICATO</b>'), id="a member's verdict"),
        pytest.param(("  164,04  ", "  264,04  "), id="a row's resistance"),
        pytest.param(('"whose">Trave T1', '"whose">Trave T2'), id="whose verdict it is"),
    ],
)
def test_an_edit_on_a_shared_card_fails(edit):
    pdf = forged(replacing(edit, REWORDED[1]), version=OTHER_RELEASE, **SHARED_CARD)
    assert statuses(verify(pdf), "pages") == ["failed"]
