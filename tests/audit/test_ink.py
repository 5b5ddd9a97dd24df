"""With no new layout, the pages must show the recorded text, and nothing else. The seal is no help here."""

import base64
import json
import re

import pikepdf
import pytest
from audit.forging import OTHER_RELEASE, forged, painted, replacing, styled
from audit.samples import PROJECT, edited, result_of, said, statuses

import calcreport
from calcreport import verify
from calcreport.report import draft
from calcreport.report.pdf.seal import seal

pytestmark = pytest.mark.usefixtures("_pages_laid_out_once")

OLDER = {"version": OTHER_RELEASE, "detail": "summary"}
OTHER_WORDS = replacing(("Azione determinante", "Combinazione"))
SWAPPED = '<span style="margin: 0 -9pt 0 4.5pt">1</span><span style="margin-right: 4.5pt">6</span>4,04'
AT = "position: absolute; display: block; content: ''"


def outcome(pdf):
    verification = verify(pdf)
    return statuses(verification, "pages"), said(verification, "pages")


def resealed(pdf, edit):
    return edited(pdf, lambda opened: (edit(opened), seal(opened)))


@pytest.fixture
def older():
    return forged(OTHER_WORDS, **OLDER)


TEXT = """\
# Titolo

Un *testo* con **risalto**, `codice`, 1.234,5 kN e un [collegamento](http://esempio.invalid/a_b).
Cafe\u0301, soft\u00adhyphen, Ω ≥ ∑ Привет.

1. primo
2. secondo
   - annidato
   - NON VERIFICATO

> citazione

    blocco   di
    codice 12

| a | b |
|---|---|
| 1 | verificato |

| | |
|-|-|
| a | b |

- prima
-
- ultima

---

VERIFICATO a mano.
"""
LONG_NAME = "COMBINAZIONE_" + "1234567890" * 6


@pytest.mark.parametrize("version", [None, OTHER_RELEASE])
@pytest.mark.parametrize("layout", ["sheet", "submission"])
def test_all_that_an_honest_report_may_hold_passes_with_no_layout(layout, version, monkeypatch):
    keys = f"layout: {layout}, draft: true, theory: true, annex: true, description: {json.dumps(TEXT)}"
    rows = "".join(f"      - {{name: C{n}, state: uls, M: {n} kNm}}\n" for n in range(1, 25))
    project = PROJECT.replace("revision: 0", keys).replace("SLU 1", LONG_NAME) + rows
    pdf = forged(*[OTHER_WORDS] * bool(version), project=project, version=version)
    monkeypatch.delattr(draft.Draft, "pdf")
    status, told = outcome(pdf)
    assert status == ["ok"], told


@pytest.mark.parametrize(
    ("css", "words"),
    [
        (".fail { color: white !important }", "too faint"),
        (".fail { opacity: 0.02 }", "too faint"),
        ("td .fail { font-size: 1pt }", "too faint"),
        ("td .fail { display: none }", "in place of"),
        ("td .fail { visibility: hidden }", "in place of"),
        ("td .fail { background: #b02418 }", "painted over"),
        ("td .fail { display: inline-block; width: 9mm; overflow: hidden; direction: rtl }", ""),
        ("td .fail { position: relative; left: 90mm }", ""),
        ("td .fail::after { content: ' (superato)' }", "in place of"),
        ("td .fail { letter-spacing: -0.5em }", ""),
        ("td .fail { text-decoration: line-through }", "painted over"),
        (f"h1::after {{ {AT}; width: 170mm; height: 90mm; background: white }}", "painted over"),
        (f"h1::after {{ {AT}; right: 0; width: 1pt; height: 1pt; background: black }}", "something is painted"),
        ("#footer { color: white }", "too faint"),
    ],
)
def test_styles_that_hide_or_add_fail(css, words):
    status, told = outcome(forged(OTHER_WORDS, styled(css), **OLDER))
    assert (status, words in told) == (["failed"], True)


@pytest.mark.parametrize(
    "edit",
    [
        pytest.param(("1,494", "0,994"), id="another number"),
        pytest.param(("164,04", SWAPPED), id="digits swapped"),
        pytest.param(("1,494", '<span style="margin-right: 9mm">1</span>,494'), id="parted"),
        pytest.param(("164,04", '<span style="margin-right: -11pt">1</span>64,04'), id="overprinted"),
        pytest.param(("164,04", '<span style="vertical-align: 4pt; font-size: 5pt">1</span>64,04'), id="shrunk"),
    ],
)
def test_pages_that_do_not_read_as_their_transcript_fail(edit):
    assert outcome(forged(OTHER_WORDS, on_paper=replacing(edit), **OLDER))[0] == ["failed"]


def in_figures(old, new):
    def change(match):
        return match[1] + base64.b64encode(base64.b64decode(match[2]).replace(old, new)).decode()

    return lambda html: re.sub(r'(svg\+xml;base64,)([^"]+)', change, html)


@pytest.mark.parametrize("change", [in_figures(b">300<", b">400<"), in_figures(b'd="M ', b'd="M 1')])
def test_a_figure_that_is_not_the_recorded_one_fails(change):
    status, told = outcome(forged(OTHER_WORDS, on_paper=change, **OLDER))
    assert (status, "a figure is not the recorded one" in told) == (["failed"], True)


def test_under_the_same_release_a_figure_must_be_the_one_that_the_inputs_give():
    status, told = outcome(forged(in_figures(b'd="M ', b'd="M 1'), detail="summary"))
    assert (status, "differs" in told) == (["failed"], True)


@pytest.mark.parametrize(
    ("change", "status"),
    [
        pytest.param((b"</svg>", b'<g id="xtick_9"><text x="5" y="9">OK</text></g></svg>'), "failed", id="a tick"),
        pytest.param(
            (b"</svg>", b'<path d="M 5 5 L 30 9" style="stroke: #000000"/></svg>'), "unconfirmed", id="a line"
        ),
    ],
)
def test_naming_other_libraries_excuses_no_other_figure(change, status, monkeypatch):
    with monkeypatch.context() as then:
        then.setattr("calcreport.report.transcript.graphics.graphic_libraries", lambda: "matplotlib 1.0")
        pdf = forged(in_figures(*change), detail="summary")
    assert outcome(pdf)[0] in ([status], ["failed"])


def test_a_figures_label_is_a_number_like_any_other():
    assert outcome(forged(OTHER_WORDS, in_figures(b">300<", b">350<"), **OLDER))[0] == ["failed"]


@pytest.mark.parametrize(
    "operators",
    [b"1 g 50 400 500 300 re f", b"0 g 20 20 0.8 0.8 re f", b"0 G 20 200 m 40 260 l S", b"0 g 20 300 6 0.6 re f"],
    ids=["a white patch", "a dot", "a stroke", "a minus sign"],
)
def test_a_painted_page_fails_with_its_seal_or_a_new_one_whatever_the_producer_says(older, operators):
    def paint(pdf):
        painted(operators)(pdf)
        pdf.docinfo["/Producer"] = "WeasyPrint 1.0"

    assert outcome(older)[0] == ["ok"]
    assert outcome(edited(older, paint))[0] == outcome(resealed(older, paint))[0] == ["failed"]


def test_any_other_edit_breaks_the_seal(older):
    status, told = outcome(edited(older, painted(b"0 g 20 20 300 0.5 re f")))
    assert (status, "page 2: it is not as it was made" in told) == (["failed"], True)


def test_a_font_that_says_one_digit_and_draws_another_fails(older):
    # One that the footer lacks, or the fingerprint would give it away first.
    digit = next(digit for digit in "023456789" if digit not in verify(older).fingerprint[:16])

    def swap(pdf):
        for font in {font.objgen: font for page in pdf.pages for font in page.Resources.Font.values()}.values():
            font.ToUnicode.write(font.ToUnicode.read_bytes().replace(f"> <003{digit}>".encode(), b"> <0031>"))

    pdf = resealed(forged(OTHER_WORDS, on_paper=replacing(("1,494", f"{digit},494")), **OLDER), swap)
    status, told = outcome(pdf)
    assert (status, f"{digit},494" in told) == (["failed"], True)


@pytest.mark.parametrize(
    "edit",
    [painted(b"/Sh0 sh"), painted(b"BT 5 Tc ET"), lambda pdf: pdf.pages[1].obj.update({"/Rotate": 180})],
    ids=["a shading", "spacing", "turned"],
)
def test_what_is_not_read_is_never_passed(older, edit):
    assert outcome(resealed(older, edit))[0] == ["unconfirmed"]


def test_a_page_dropped_or_repeated_fails(older):
    assert outcome(resealed(older, lambda pdf: pdf.pages.remove(p=2)))[0] == ["failed"]
    assert outcome(resealed(older, lambda pdf: pdf.pages.append(pdf.pages[-1])))[0] == ["failed"]


def test_a_file_saved_again_passes_under_another_release(older):
    options = {"normalize_content": True, "object_stream_mode": pikepdf.ObjectStreamMode.disable}
    assert outcome(edited(older, lambda pdf: None, **options))[0] == ["ok"]


def test_without_its_seal_only_a_new_layout_confirms_a_file(older):
    def unseal(pdf):
        del pdf.Root["/CalcreportPages"]

    assert outcome(edited(older, unseal))[0] == ["unconfirmed"]
    assert verify(edited(calcreport.render(result_of()), unseal)).passed


def test_the_full_layout_sees_even_a_change_of_style():
    pdf = forged(styled("h1.title { color: #333 }"), detail="summary")
    assert (verify(pdf).passed, statuses(verify(pdf, full=True), "pages")) == (True, ["failed"])
