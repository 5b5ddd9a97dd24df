"""A small project, and ways to alter its record and its PDF."""

import hashlib
import io
import json
import zipfile

import pikepdf

import calcreport
from calcreport.audit.record import Record, make_record
from calcreport.audit.recorded_report import RECORD_ATTACHMENT

PROJECT = """\
format: 1
code: NTC2018
report: {title: Trave di prova, author: Studio di esempio, date: 2026-12-21, revision: 0}
members:
  - id: T1
    concrete: C25/30
    steel: B450C
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: {bottom: 4Φ18}
    axis_distance: 4 cm
    stirrups: Φ8/15 cm
    checks: [bending]
    actions:
      - {name: SLU 1, state: uls, M: 145 kNm}
      - {name: SLU 2, state: uls, M: 90 kNm}
"""
FAILING = PROJECT.replace("145 kNm", "245 kNm")


def result_of(text=PROJECT, files=None, name="trave.yaml"):
    return calcreport.check(calcreport.load(text.encode(), name=name, files=files))


def record_of(text=PROJECT, files=None):
    return make_record(result_of(text, files))


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def rewritten(record, *, check=None, inputs=None, **manifest_keys):
    """A whole and consistent record such as another version, or another machine, would have written."""
    parts = parts_of(record.content)
    manifest = json.loads(parts["manifest.json"]) | manifest_keys
    if check:
        lines = parts["result.json"].splitlines()
        first = json.loads(lines[2].rstrip(b","))
        check(first)
        lines[2] = json.dumps(first).encode() + b","
        parts["result.json"] = b"\n".join(lines)
    for name, content in (inputs or {}).items():
        parts[f"inputs/{name}"] = content
        manifest["inputs"][name] = digest(content)
    manifest["result"] = digest(parts["result.json"])
    return Record(zipped(parts | {"manifest.json": json.dumps(manifest)}))


def digest(content):
    return {"size": len(content), "sha256": hashlib.sha256(content).hexdigest()}


def edited(content, edit, **save_options):
    buffer = io.BytesIO()
    with pikepdf.open(io.BytesIO(content)) as pdf:
        edit(pdf)
        pdf.save(buffer, **save_options)
    return buffer.getvalue()


def with_record(content, record_content):
    return edited(content, lambda pdf: pdf.attachments[RECORD_ATTACHMENT].get_file().obj.write(record_content))


def statuses(verification, topic):
    return [finding.status for finding in verification.findings if finding.topic == topic]


def said(verification, topic, language="en"):
    messages = [m for f in verification.findings if f.topic == topic for m in (f.message, *f.details)]
    return "\n".join(message.say(language) for message in messages)
