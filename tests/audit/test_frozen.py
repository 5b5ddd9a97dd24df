"""A record and a register of format 1. Every later release must open them, so they are never made again.

The register's PDFs are blank pages, to keep it small.
"""

import json
import shutil
from pathlib import Path

import pytest
from audit.samples import record_of

from calcreport import Report, check
from calcreport.audit.diff import diff
from calcreport.audit.record import Record, make_record
from calcreport.audit.register import Register

FROZEN = Path(__file__).with_name("frozen")
FINGERPRINT = "f6008aabbf7de1fc5e44f2ba9e694acfe464404c9cfc226a20539b43bad95064"
LAST_HASH = "904daf9b5561526124ed4f3389e43d3b86a13dd4419bca2a4719c6ba54c95416"


def test_the_record_opens_whole_and_recomputes():
    record = Record((FROZEN / "format-1.record.zip").read_bytes())
    record.require_intact()
    assert (record.fingerprint, record.manifest.version) == (FINGERPRINT, "0.1.0")
    assert list(record.safe_files()) == ["forze.csv", "trave.yaml"]
    (member,) = json.loads(b"".join(record.result_lines()))["members"]
    # Yielding steel under a parabola-rectangle: M = T·(d − 0.416·x), with x = T / (0.81·b·f_cd) and T = 398.3 kN.
    assert member["checks"][0]["values"]["M_Rd"] == {"value": pytest.approx(164.0, rel=2e-3), "unit": "kNm"}
    today = diff(record, make_record(check(record.project())))
    assert (today.verdicts.items, today.values.items, today.checks.items) == ([], [], [])


def test_the_register_opens_whole_and_takes_a_new_entry(tmp_path):
    register = Register(Path(shutil.copy(FROZEN / "format-1.register.sqlite", tmp_path)))
    log = register.log()
    assert (log.intact, log.entries[-1].hash) == (True, LAST_HASH)
    assert [(entry.revision, entry.reason, entry.passed) for entry in log.entries] == [
        ("0", "Prima emissione", True),
        ("1", "Più carico", False),
    ]
    first, second = (register.report(revision) for revision in "01")
    assert first.pdf.startswith(b"%PDF-1.4")
    assert Record(first.record).fingerprint == FINGERPRINT
    assert diff(Record(first.record), Record(second.record)).verdicts.total == 3
    record = record_of()
    register.append("2", Report(first.pdf, record.content, record.fingerprint, "1b"), by="", reason="", passed=True)
    assert (register.log().intact, register.log().entries[-1].previous) == (True, LAST_HASH)
