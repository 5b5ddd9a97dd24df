"""A recorded result against today's, with no PDF."""

from audit.samples import record_of, result_of, rewritten, said, statuses

from calcreport.audit.recomputation import recomputed


def test_after_a_corrected_formula_it_tells_what_moved_and_which_verdict_changed():
    def as_it_was_computed(check):
        check["values"]["M_Rd"]["value"] = 140
        check["passed"] = False

    found = recomputed(rewritten(record_of(), check=as_it_was_computed, version="0.0.1"), result_of())
    assert statuses(found, "results") == ["failed"]
    assert "verdicts changed: 1, values moved: 1" in said(found, "results")
    assert "T1, bending, SLU 1: FAILS → satisfied" in said(found, "results")
    assert "T1, bending, SLU 1: M_Rd 140 → 1" in said(found, "results")


def test_the_last_bits_of_another_machine_are_no_fault():
    def nudge(check):
        check["utilisation"] *= 1 + 1e-14

    assert statuses(recomputed(rewritten(record_of(), check=nudge), result_of()), "results") == ["ok"]


def test_other_wording_is_listed_without_failing_the_numbers():
    found = recomputed(rewritten(record_of(), check=lambda check: check.update(clause="§0")), result_of())
    assert statuses(found, "results") == ["ok"]
    assert "differs in clause" in said(found, "results")
