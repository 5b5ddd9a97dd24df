import hashlib
import json
import tracemalloc
import zipfile

import pytest
from audit.samples import PROJECT, digest, parts_of, record_of, result_of, rewritten, zipped

from calcreport import __version__
from calcreport.audit.record import MOST_RESULT_BYTES, DamagedRecord, PageOptions, Record, make_record
from calcreport.messages import Refusal

TWO_MEMBERS = PROJECT + PROJECT[PROJECT.index("  - id") :].replace("T1", '"T\\"2]},"')


@pytest.mark.parametrize("text", [PROJECT, TWO_MEMBERS, PROJECT.replace("[bending]", "[deflection]")])
def test_it_is_an_ordinary_zip_of_the_inputs_and_the_full_result(text):
    result = result_of(text)
    record = make_record(result)
    parts = parts_of(record.content)
    manifest = json.loads(parts["manifest.json"])
    assert json.loads(parts["result.json"]) == result.to_dict()
    assert parts["inputs/trave.yaml"] == text.encode()
    assert manifest == {
        "format": 4,
        "version": __version__,
        "options": {
            "detail": "governing",
            "pdfa": "3u",
            "custom_templates": False,
            "earlier_revisions": [],
            "members": [],
        },
        "project": "trave.yaml",
        "inputs": {"trave.yaml": digest(text.encode())},
        "result": digest(parts["result.json"]),
        "printed": None,
        "drawn_with": "",
    }
    assert record.fingerprint == hashlib.sha256(parts["manifest.json"]).hexdigest()


def test_the_same_project_gives_the_same_bytes():
    assert record_of().content == record_of().content


def test_the_fingerprint_does_not_depend_on_the_compressor():
    record = record_of()
    stored = Record(zipped(parts_of(record.content), zipfile.ZIP_STORED))
    stored.require_intact()
    assert stored.fingerprint == record.fingerprint


def test_inputs_and_page_options_are_in_the_fingerprint():
    options = [PageOptions(), PageOptions(detail="all"), PageOptions(pdfa="1b"), PageOptions(custom_templates=True)]
    records = [record_of(PROJECT + "# nota\n"), *(make_record(result_of(), each) for each in options)]
    assert len({record.fingerprint for record in records}) == 5


@pytest.mark.parametrize(
    ("part", "alter"),
    [
        ("inputs/trave.yaml", lambda content: content.replace(b"145", b"115")),
        ("inputs/trave.yaml", lambda content: content + b"#"),
        ("result.json", lambda content: content.replace(b"145", b"115")),
        ("result.json", lambda content: content[:-2]),
        ("manifest.json", lambda content: content[:-9]),
        ("manifest.json", lambda content: content.replace(b'"project": "trave', b'"project": "altra')),
        ("manifest.json", lambda _: b"[" * 100_000),
        ("inputs/extra.csv", lambda _: b"added"),
    ],
)
def test_an_altered_part_is_named(part, alter):
    parts = parts_of(record_of().content)
    parts[part] = alter(parts.get(part))
    with pytest.raises(DamagedRecord, match=part):
        Record(zipped(parts)).require_intact()


def test_no_damage_to_the_archive_goes_unseen_or_ends_in_another_error():
    record = record_of()
    for place in range(0, len(record.content), 7):
        flipped = bytearray(record.content)
        flipped[place] ^= 0x55
        for content in (record.content[:place], bytes(flipped)):
            try:
                opened = Record(content)
                opened.require_intact()
            except DamagedRecord:
                continue
            assert (opened.fingerprint, opened.files) == (record.fingerprint, record.files)


def test_a_later_format_asks_for_an_update_and_is_not_called_damaged():
    with pytest.raises(Refusal, match=r"format 5.*update") as raised:
        rewritten(record_of(), format=5)
    assert not isinstance(raised.value, DamagedRecord)


def test_a_part_is_not_unpacked_beyond_its_stated_size():
    content = zipped(parts_of(record_of().content) | {"result.json": bytes(60_000_000)})
    tracemalloc.start()
    with pytest.raises(DamagedRecord):
        Record(content).require_intact()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 30_000_000


def test_a_stated_size_past_the_limit_is_refused():
    parts = parts_of(record_of().content)
    manifest = json.loads(parts["manifest.json"])
    manifest["result"]["size"] = MOST_RESULT_BYTES + 1
    with pytest.raises(Refusal, match="larger than"):
        Record(zipped(parts | {"manifest.json": json.dumps(manifest)}))


@pytest.mark.parametrize(
    "change",
    [lambda text: text[:-1], lambda text: text + b"\n", lambda text: text.replace(b"true", b"null", 1)],
    ids=["shorter", "longer", "other"],
)
def test_a_record_has_a_result_only_to_the_last_byte(change):
    result = result_of(PROJECT)
    record = make_record(result)
    assert record.has_result(result)
    parts = parts_of(record.content)
    text, manifest = change(parts["result.json"]), json.loads(parts["manifest.json"])
    manifest["result"] = {"size": len(text), "sha256": hashlib.sha256(text).hexdigest()}
    assert not Record(zipped(parts | {"result.json": text, "manifest.json": json.dumps(manifest)})).has_result(result)


def test_the_result_is_never_held_whole():
    rows = "".join(f"      - {{name: C{n}, state: uls, M: {n / 20:.2f} kNm}}\n" for n in range(1, 3001))
    result = result_of(PROJECT + rows)
    assert json.loads(b"".join(make_record(result).result_lines())) == result.to_dict()
    tracemalloc.start()
    record = make_record(result)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < record.manifest.result.size
