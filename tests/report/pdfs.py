"""Small projects and their PDFs."""

import io
from functools import cache
from itertools import islice

import pdfplumber
import pypdfium2
from PIL import Image
from random_members import random_member

import calcreport
from calcreport.report.transcript.transcription import transcribe
from calcreport.resources import SAMPLES

BEAM = {
    "id": "T1",
    "concrete": "C25/30",
    "steel": "B450C",
    "section": {"shape": "rectangle", "b": "30 cm", "h": "50 cm"},
    "bars": {"bottom": "4Φ16", "top": "2Φ12"},
    "axis_distance": "4 cm",
    "stirrups": "Φ8/15 cm",
    "checks": ["bending"],
    "actions": [{"name": "SLU 1", "state": "uls", "M": "100 kNm"}],
}
OVERLOADED = {**BEAM, "id": "T2", "actions": [{"name": "SLU 9", "state": "uls", "M": "400 kNm"}]}
POINTS_PER_MM = 72 / 25.4


def result_of(members=(BEAM,), files=None, **report):
    project = {"format": 1, "code": "NTC2018", "report": report, "members": list(members)}
    return calcreport.check(calcreport.load(project, files=files))


def html_of(members=(BEAM,), files=None, detail="summary", templates=None, **report):
    result = result_of(members, files, **report)
    return calcreport.render(result, format="html", detail=detail, templates=templates).decode()


def text_of(html):
    return "\n".join(passage.text for passage in transcribe(f"<div>{html}</div>"))


@cache
def random_result(count):
    """The first random members that come under the Italian code."""
    drawn = (
        member | {"id": f"R{seed}"}
        for seed in range(999)
        for member, code in [random_member(seed)]
        if code == "NTC2018"
    )
    return result_of(islice(drawn, count))


@cache
def sample_result(name):
    return calcreport.check(calcreport.load(SAMPLES / f"{name}.yaml"))


@cache
def sample_pdf(name, detail="governing", pdfa="3u"):
    return calcreport.build(sample_result(name), detail=detail, pdfa=pdfa, workers=1).pdf


def page_texts(pdf):
    document = pypdfium2.PdfDocument(pdf)
    texts = [" ".join(page.get_textpage().get_text_range().split()) for page in document]
    document.close()
    return texts


def page_characters(pdf):
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        for page in document.pages:
            yield [character for character in page.chars if character["text"].strip()]
            page.close()


def picture(mode="RGB", kind="PNG", size=(60, 30)):
    output = io.BytesIO()
    Image.new(mode, size).save(output, kind)
    return output.getvalue()
