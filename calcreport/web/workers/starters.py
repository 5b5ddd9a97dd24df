"""What a new project in the workspace starts from."""

from typing import Any, NamedTuple

from ...api import load
from ...inputs.files import within_size
from ...inputs.project import MOST_PROJECT_BYTES, refusing
from ...inputs.text.decoding import decode
from ...progress import Progress
from ...resources import SAMPLES
from ..errors import Declined
from ..workspace.editing import data_of, edited
from ..workspace.sources import Upload


class Sample(NamedTuple):
    file: str
    title: str
    shows: str


SHOWN = {
    "trave": Sample(
        "ntc_beam.yaml", "Trave con sollecitazioni note", "Flessione, taglio ed esercizio secondo le NTC 2018."
    ),
    "solaio": Sample("floor_beam.yaml", "Trave di solaio", "Dai soli carichi: combinazioni, diagrammi e freccia."),
    "elementi": Sample(
        "members.yaml", "Trave a T, soletta, pilastro e palo", "Quattro sezioni diverse; la soletta non è verificata."
    ),
    "deposito": Sample(
        "submission.yaml", "Relazione da depositare", "Copertina, indice, revisioni e testi del progettista."
    ),
    "edificio": Sample(
        "tables/building.yaml", "Edificio da tabella", "Le sollecitazioni vengono da un foglio di calcolo."
    ),
    "flessione": Sample(
        "caffe_examples.yaml",
        "Flessione semplice retta",
        "I tre esempi della scheda di S. Caffè, con i richiami teorici.",
    ),
}

_BLANK = """\
format: 1
code: NTC2018

report:
  title: Verifiche

members:
  - id: T1
    concrete: C25/30
    steel: B450C
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: {top: 2Φ16, bottom: 3Φ16}
    cover: 3,5 cm
"""


def placeholder() -> dict[str, Any]:
    """The member of a blank project, which an import takes away if it is still as it was."""
    member: dict[str, Any] = (data_of(_BLANK, "") or {})["members"][0]
    return member


def blank(title: str, _: Progress) -> Upload:
    name = "progetto.yaml"
    data = (data_of(_BLANK, name) or {}) | {"report": {"title": title}}
    return Upload(name, edited(_BLANK, data, name).encode(), {})


def sample(key: str, _: Progress) -> Upload:
    if key not in SHOWN:
        raise Declined(404, "there is no such sample", "questo esempio non esiste")
    project = load(SAMPLES / SHOWN[key].file)
    others = {name: content for name, content in project.files.items() if name != project.name}
    return Upload(project.name, project.files[project.name], others)


def uploaded(upload: Upload, _: Progress) -> Upload:
    """Any text is taken, so that its mistakes can be put right on the page."""
    with refusing(upload.name):
        text = decode(within_size(upload.content, upload.name, MOST_PROJECT_BYTES))
    if upload.name.lower().endswith(".json") and (data := data_of(text, upload.name)):
        return Upload(upload.name, edited("", data, upload.name).encode(), upload.files)
    return upload
