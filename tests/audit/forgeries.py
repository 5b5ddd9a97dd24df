"""Records as another release, or a forger, would have written them, and what `recomputed` finds in them."""

import json

from audit.samples import digest, parts_of, record_of, zipped

import calcreport
from calcreport.audit.recomputation import recomputed
from calcreport.audit.record import Record

EARLIER = "0.1.0"
# No correction comes after this one.
ANOTHER = "99.0.0"

BEAM = """\
format: 1
code: NTC2018
members:
  - id: T1
    concrete: C25/30
    steel: B450C
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: {bottom: 4Φ18, top: 2Φ14}
    axis_distance: 5.5 cm
    stirrups: Φ8/15 cm
    exposure: XC1
    actions:
      - {name: SLU 1, state: uls, M: 145 kNm, V: 100 kN}
      - {name: vento, state: uls, M: 90 kNm, V: 60 kN}
      - {state: characteristic, M: 80 kNm}
      - {state: characteristic, M: 70 kNm}
"""
SHEARED = BEAM.replace("V: 60 kN", "V: 600 kN")
SPAN = BEAM.partition("    actions:")[0] + (
    "    span: {length: 5 m, supports: simple, self_weight: add,\n"
    "           loads: [{type: G2, q: 10 kN/m}, {type: Q, q: 8 kN/m, category: A}]}\n"
)
TWO_BEAMS = BEAM + SHEARED.partition("members:\n")[2].replace("T1", "T2")


def _compact(data):
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()


def _opening(data, key):
    return _compact({name: value for name, value in data.items() if name != key} | {key: []})[:-2]


def resealed(record, content, version=None):
    parts = parts_of(record.content)
    manifest = json.loads(parts["manifest.json"]) | {"result": digest(content)}
    manifest["version"] = version or manifest["version"]
    return Record(zipped(parts | {"result.json": content, "manifest.json": json.dumps(manifest)}))


def forged(edit, version=None, text=BEAM, files=None):
    """`edit` changes the whole result in place."""
    record = record_of(text, files)
    result = json.loads(b"".join(record.result_lines()))
    edit(result)
    members = [
        b"\n".join(filter(None, (_opening(member, "checks"), b",\n".join(map(_compact, member["checks"])), b"]}")))
        for member in result["members"]
    ]
    return resealed(record, b"\n".join([_opening(result, "members"), b",\n".join(members), b"]}\n"]), version)


def found_in(record):
    return recomputed(record, calcreport.check(record.project()))


def judged(edit, version=None, text=BEAM, files=None):
    return found_in(forged(edit, version, text, files))


def status(found):
    return found.findings[0].status


def checks(result, kind=None, **keys):
    keys |= {"kind": kind} if kind else {}
    return [check for member in result["members"] for check in member["checks"] if keys.items() <= check.items()]


def drop(result, kind, **keys):
    """Takes checks out, and mends the verdicts above them."""
    dropped = checks(result, kind, **keys)
    assert dropped
    for member in result["members"]:
        member["checks"] = [check for check in member["checks"] if check not in dropped]
    mend(result)


def mend(result):
    for member in result["members"]:
        member["passed"] = all(check["passed"] is not False for check in member["checks"])
    result["passed"] = all(member["passed"] for member in result["members"])
