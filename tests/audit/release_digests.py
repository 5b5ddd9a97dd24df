"""What this release gives for each sample, as digests. `make freeze` writes them, once for each version."""

import hashlib
import json
import re
import sys
from pathlib import Path

import calcreport
from calcreport.report.document import render_html
from calcreport.report.options import Options
from calcreport.report.transcript.graphics import graphic_libraries
from calcreport.report.transcript.transcription import transcribe
from calcreport.resources import SAMPLES

FOLDER = Path(__file__).with_name("frozen")
FILE = FOLDER / f"digests-{calcreport.__version__}.json"
NAMES = sorted(path.name for path in SAMPLES.glob("*.yaml"))


def _digest(text):
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _rounded(number):
    """The last bits are the processor's."""
    return float(f"{round(float(number), 7):.6g}") + 0.0


def digests_of(name):
    """`figures` holds only for the libraries that drew them."""
    result = calcreport.check(calcreport.load(SAMPLES / name))
    values = json.loads(json.dumps(result.to_dict()), parse_float=_rounded)
    pages = "".join(
        render_html(result, Options(detail=detail)).decode() for detail in ("governing", "compact", "summary")
    )
    figures = "".join(passage.figure.model_dump_json() for passage in transcribe(pages) if passage.figure)
    return {
        "result": _digest(json.dumps(values)),
        "pages": _digest(re.sub(r"data:[^\"')]+", "", pages)),
        "figures": _digest(figures),
    }


if __name__ == "__main__":
    if FILE.exists():
        sys.exit(f"{FILE.name} is there. Raise the version; or, if it is not yet released, delete that file.")
    samples = {name: digests_of(name) for name in NAMES}
    for earlier in FOLDER.glob("digests-*.json"):
        earlier.unlink()
    FILE.write_text(json.dumps({"drawn_with": graphic_libraries(), "samples": samples}, indent=2) + "\n")
