"""Names that the program makes up may change between releases; those that the user typed may not."""

import pytest
from audit.forgeries import BEAM, EARLIER, SPAN, checks, drop, forged, found_in, judged, status
from audit.samples import record_of, said, statuses

from calcreport.audit.diff import diff

TABLED = BEAM.partition("    actions:")[0] + '    elements: ["12", Nord]\ntables: [{file: f.csv}]\n'
TABLE = {
    "f.csv": b"Elemento;Combinazione;Stato;Posizione [m];M [kNm]\n"
    b"12;Sisma x;SLU;0;50\n12;Sisma x;SLU;1,5;60\n12;Sisma x;SLU;1,5;70\nNord;Sisma x;SLU;0;80\n"
}
BY_DEFAULT = BEAM.partition("    actions:")[0] + "defaults:\n    actions:" + BEAM.partition("    actions:")[2]


def renamed(key, *changes):
    def edit(result):
        before = [check[key] for check in checks(result)]
        for check in checks(result):
            for old, new in changes if check[key] else ():
                check[key] = check[key].replace(old, new)
        assert before != [check[key] for check in checks(result)]

    return edit


REWORDED = [
    (renamed("action", ("SLE rara", "Caratteristica")), BEAM, None),
    (renamed("action", ("SLE rara", "Caratteristica")), BY_DEFAULT, None),
    (renamed("action", ("rara 3", "rara 2"), ("rara 4", "rara 3")), BEAM, None),
    (renamed("action", ("SLE", "Esercizio"), (" C", " n. ")), SPAN, None),
    (renamed("place", ("el. ", "asta "), ("x = ", "ascissa "), ("n. ", "#"), ("1,5", "1.5")), TABLED, TABLE),
]


@pytest.mark.parametrize(("edit", "text", "files"), REWORDED)
def test_reworded_checks_still_pair(edit, text, files):
    record = forged(edit, EARLIER, text, files)
    found = found_in(record)
    assert (statuses(found, "results"), found.moved, found.extended) == (["ok"], set(), set())
    for difference in (diff(record, record_of(text, files)), diff(record_of(text, files), record)):
        assert (difference.verdicts.total, difference.checks.total, difference.values.total) == (0, 0, 0)
        assert difference.texts.total


@pytest.mark.parametrize(
    ("edit", "text", "files"),
    [
        (renamed("action", ("vento", "neve")), BEAM, None),
        (renamed("action", ("SLU 1", "Fondamentale 1")), BEAM, None),  # typed, though we would have chosen it too
        (renamed("action", ("SLU 1", "Fondamentale 1")), BY_DEFAULT, None),
        (renamed("action", ("rara 3", "rara 9"), ("rara 4", "rara 3"), ("rara 9", "rara 4")), BEAM, None),
        (renamed("state", ("characteristic", "frequent")), BEAM, None),
        (renamed("action", ("Sisma x", "Sisma y")), TABLED, TABLE),
        (renamed("place", ("12", "13")), TABLED, TABLE),
        (renamed("place", ("12", "12b")), TABLED, TABLE),
        (renamed("place", ("Nord", "Sud")), TABLED, TABLE),
        (renamed("place", ("1,5", "-1,5")), TABLED, TABLE),
        (renamed("place", (" m", " cm")), TABLED, TABLE),
    ],
)
def test_a_change_in_what_the_user_typed_is_caught(edit, text, files):
    assert status(judged(edit, "99.0.0", text, files)) in ("failed", "unconfirmed")


def test_one_action_cannot_have_two_names():
    assert status(judged(lambda result: checks(result, "shear")[0].update(action="A"), EARLIER, SPAN)) == "failed"


def test_a_value_that_moved_under_a_reworded_name_is_told():
    def edit(result):
        renamed("action", ("SLE rara", "Rara"))(result)
        checks(result, "stress")[1]["values"]["M_Ed"]["value"] = 7

    assert "T1, stress, Rara 4: M_Ed 7 → 70 kNm" in said(judged(edit, EARLIER), "results")


@pytest.mark.parametrize(("moment", "expected"), [("80 kNm", "ok"), ("800 kNm", "failed")])
def test_an_action_that_the_record_lacks_does_not_shift_the_reworded_ones(moment, expected):
    def edit(result):
        drop(result, "stress", action="SLE rara 3")
        renamed("action", ("SLE rara", "Rara"))(result)

    found = judged(edit, EARLIER, BEAM.replace("80 kNm", moment))
    assert status(found) == expected
    assert "T1, stress, SLE rara 3: " in said(found, "results")
    assert "M_Ed" not in said(found, "results")


def test_diff_pairs_reworded_checks_whose_inputs_have_changed_too():
    old = forged(renamed("action", ("SLE rara", "Rara")), EARLIER)
    difference = diff(old, record_of(BEAM.replace("70 kNm", "75 kNm")))
    assert difference.checks.total == 0
    assert difference.values.items[1].en == "T1, stress, Rara 4: M_Ed 70 → 75 kNm (+7.14%)"
