import re

import pikepdf
import pytest
from audit.samples import PROJECT, edited, result_of, said, statuses
from pikepdf import Dictionary, Name

import calcreport
from calcreport import verify
from calcreport.audit.page_view import PageView

OVER_TEXT = [50, 400, 550, 700]


@pytest.fixture
def submission(_pages_laid_out_once):
    return calcreport.render(result_of(PROJECT.replace("revision: 0", "layout: submission")), detail="summary")


def faults(pdf):
    verification = verify(pdf)
    assert [finding.status for finding in verification.findings[:3]] == ["ok", "ok", "failed"]
    return said(verification, "pages").splitlines()[1:]


def places(pdf):
    return [fault.split(":")[0] for fault in faults(pdf)]


def on_page(page, operators):
    """In the page's own coordinates, whatever state its content leaves."""
    page.contents_add(b"q\n", prepend=True)
    page.contents_add(b"\nQ " + operators)


def test_untouched_pages_are_not_drawn_at_all(submission, monkeypatch):
    monkeypatch.delattr(PageView, "looks_like")
    assert verify(submission, full=True).passed


def test_a_file_saved_again_by_another_program_passes_and_says_how_it_was_compared(report):
    unpacked = {"compress_streams": False, "stream_decode_level": pikepdf.StreamDecodeLevel.generalized}
    saved = edited(report.pdf, lambda pdf: None, **unpacked)
    verification = verify(saved, full=True)
    assert (verify(saved).passed, verification.passed) == (True, True)
    assert "compared by text and as pictures" in said(verification, "pages")


def test_one_glyph_changed_in_a_page(report):
    def change_a_glyph(pdf):
        operations = pikepdf.parse_content_stream(pdf.pages[1])
        shown = [each.operands[0] for each in operations if str(each.operator) == "TJ"]
        text = shown[len(shown) // 2]
        glyphs = bytes(text[0])
        text[0] = pikepdf.String(bytes([glyphs[0], glyphs[1] ^ 1]) + glyphs[2:])
        pdf.pages[1].Contents = pdf.make_stream(pikepdf.unparse_content_stream(operations))

    (fault,) = faults(edited(report.pdf, change_a_glyph))
    assert re.fullmatch("page 2 differs: '.+' in place of '.+'", fault)


@pytest.mark.parametrize(
    "edit",
    [
        pytest.param(lambda page: on_page(page, b"1 g 50 400 500 300 re f"), id="painted over"),
        pytest.param(lambda page: on_page(page, b"0 g 20 20 0.8 0.8 re f"), id="a dot the size of a comma"),
        pytest.param(lambda page: page.obj.update({"/CropBox": [0, 300, 595, 842]}), id="cropped"),
        pytest.param(lambda page: page.obj.update({"/Rotate": 180}), id="turned"),
    ],
)
def test_an_altered_page_is_named(submission, edit):
    assert places(edited(submission, lambda pdf: edit(pdf.pages[2]))) == ["page 3 differs"]


def test_a_font_altered_under_the_same_page_content(report):
    def widen(pdf):
        for font in pdf.pages[0].Resources.Font.values():
            font.DescendantFonts[0].W = pikepdf.Array([0, 60000, 900])

    assert "page 1 differs" in places(edited(report.pdf, widen))


@pytest.mark.parametrize("index", [0, 2])
def test_a_page_removed_or_added_is_the_only_one_named(submission, index):
    def add(pdf):
        pdf.pages.insert(index, pikepdf.Page(Dictionary(Type=Name.Page, MediaBox=[0, 0, 595, 842])))

    assert faults(edited(submission, lambda pdf: pdf.pages.remove(p=index + 1))) == [
        f"page {index + 1} of the report is missing"
    ]
    assert faults(edited(submission, add)) == [f"page {index + 1} was added"]


def test_two_pages_swapped(submission):
    def swap(pdf):
        kids = pdf.Root.Pages.Kids
        kids[2], kids[3] = kids[3], kids[2]

    assert places(edited(submission, swap)) == ["page 3 differs", "page 4 differs"]


@pytest.mark.filterwarnings("ignore:This document has 1 form widget")
@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        ("FreeText", {"Contents": "M = 115 kNm"}),
        ("Square", {"IC": [1, 1, 1]}),
        ("Link", {"Border": [0, 0, 40]}),
        ("Link", {"Border": [0, 0, 0], "AP": Dictionary()}),
        ("Widget", {"FT": Name.Tx, "V": "115"}),
        ("Widget", {"FT": Name.Sig, "T": "signature-author", "V": Dictionary()}),
        ("Widget", {"FT": Name.Sig, "MK": Dictionary(BG=[1])}),
    ],
)
def test_an_annotation_over_the_text(report, kind, keys):
    def annotate(pdf):
        pdf.pages[0].Annots = [pdf.make_indirect(Dictionary(Subtype=Name("/" + kind), Rect=OVER_TEXT, **keys))]

    assert faults(edited(report.pdf, annotate)) == [f"page 1: an annotation ({kind}) was added"]


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("/OpenAction", Dictionary(S=Name.JavaScript, JS=""), "scripts"),
        ("/OCProperties", Dictionary(OCGs=[], D=Dictionary()), "layers"),
        ("/AcroForm", Dictionary(Fields=[], XFA=[]), "in place of the pages"),
    ],
)
def test_what_lets_a_viewer_show_something_else(report, key, value, words):
    verification = verify(edited(report.pdf, lambda pdf: pdf.Root.update({key: value})))
    assert statuses(verification, "pages") == ["failed"]
    assert words in said(verification, "pages")
