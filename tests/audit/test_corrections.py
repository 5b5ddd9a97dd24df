"""Values that a later release corrected, and the tables of what each release did."""

import re
from pathlib import Path

import pytest
from audit.forgeries import ANOTHER, BEAM, EARLIER, SHEARED, SPAN, checks, drop, judged, mend, status
from audit.samples import result_of, said
from random_further import punched, random_further_member, random_punching
from random_members import checked, random_member
from random_seismic import checked_frame, random_frame

import calcreport
from calcreport.audit.corrections import CORRECTIONS
from calcreport.audit.findings import Verification
from calcreport.audit.releases import is_before, wrote_key, wrote_value
from calcreport.checks.registry import KIND_TITLES
from calcreport.resources import SAMPLES

ROOT = Path(__file__).parents[2]


def halved(kind, **changes):
    def edit(result):
        check = checks(result, kind)[-1]
        check.update(changes, utilisation=check["utilisation"] / 2)
        mend(result)

    return edit


def test_a_corrected_value_is_unconfirmed_and_names_its_correction():
    found = judged(halved("deflection"), EARLIER, SPAN)
    assert (status(found), found.moved) == ("unconfirmed", {"T1"})
    assert "have since been corrected; verify with calcreport 0.1.0" in said(found, "results")
    assert "corrected in 0.2.0: the characteristic load cracks the span" in said(found, "results")
    assert "corretto nella 0.2.0: la campata" in said(found, "results", "it")
    assert Verification(None, found.findings).summary.en.endswith("some values have since been CORRECTED.")


@pytest.mark.parametrize("version", ["0.2.0+other", ANOTHER, "old"])
def test_a_correction_explains_nothing_in_its_own_release_or_a_later_one(version):
    found = judged(halved("deflection"), version, SPAN)
    assert status(found) == "failed"
    assert "corrected" not in said(found, "results")


def test_one_unexplained_value_fails_and_the_corrections_are_still_named():
    found = judged(lambda result: [halved(kind)(result) for kind in ("deflection", "bending")], EARLIER, SPAN)
    assert status(found) == "failed"
    assert "corrected in 0.2.0" in said(found, "results")
    assert "flange" not in said(found, "results")  # that one is for a T


def test_a_correction_may_turn_a_failure_into_a_pass_but_a_lost_pass_fails():
    assert status(judged(halved("shear", passed=False), EARLIER, BEAM)) == "unconfirmed"
    found = judged(halved("shear", passed=True), EARLIER, SHEARED)
    assert status(found) == "failed"
    assert "corrected in 0.2.0" in said(found, "results")


def test_a_failing_action_that_a_correction_brought_under_a_check_is_unconfirmed():
    text = BEAM.replace("characteristic", "quasi_permanent").replace("80 kNm", "250 kNm")

    def edit(result):
        drop(result, "crack_width", passed=False)

    assert [status(judged(edit, version, text)) for version in (EARLIER, ANOTHER)] == ["unconfirmed", "failed"]


def sections(text, level):
    parts = re.split(rf"^{level} (.*)\n", text, flags=re.MULTILINE)
    return list(zip(parts[1::2], parts[2::2], strict=True))


def test_the_table_has_each_correction_of_the_changelog_and_no_other():
    listed = set()
    for title, text in sections((ROOT / "CHANGELOG.md").read_text("utf-8"), "##"):
        ours = {each.affects for each in CORRECTIONS if each.release == title.split()[0]}
        for heading, body in sections(text, "###"):
            if heading.startswith("Corrected"):
                rows = set(re.findall(r"^\| (.+?) \|", body, flags=re.MULTILINE)) - {"affects"}
            elif heading.startswith("Changed either way"):
                rows = {words for words in ours if words in " ".join(body.split())}
                assert len(rows) == len(re.findall(r"\.(?:\s|$)", body)), "one for each sentence"
            else:
                continue
            listed |= {(title.split()[0], row) for row in rows}
    assert listed == {(each.release, each.affects) for each in CORRECTIONS}


def test_the_table_names_kinds_and_rules_that_exist():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "calcreport" / "checks").rglob("*.py"))
    for name in {name for each in CORRECTIONS for name in each.checks}:
        kind, _, rule = name.partition("/")
        assert kind in KIND_TITLES
        assert not rule or '"' + re.sub("_(top|bottom)$", "_{key}", rule) + '"' in source


def test_every_key_and_value_that_this_release_writes_is_known_as_such():
    """One that is missing from audit/releases.py could be taken out of a record, and pass for new."""
    version = calcreport.__version__
    assert all(wrote_key(version, key) for key in result_of().head())
    members = [checked(*made(seed)) for made in (random_member, random_further_member) for seed in range(80)]
    members += [punched(*random_punching(seed)) for seed in range(40)]
    members += [member for seed in range(24) for member in checked_frame(random_frame(seed)).values()]
    members += calcreport.check(calcreport.load(SAMPLES / "frame_1972.yaml")).members
    for member in members:
        assert all(wrote_key(version, key) for key in member.head())
        assert all(wrote_key(version, key) for check in member.checks[:1] for key in check.to_dict())
        names = {(check.kind, name) for check in member.checks for name in check.values}
        assert not [name for name in names if not wrote_value(version, *name)]


def test_versions_are_ordered_by_their_numbers():
    assert is_before("0.9.0", "0.10.0")
    assert not is_before("0.2", "0.2.0")
