import pytest

from calcreport.audit.issuer import Issuer, issuer_in
from calcreport.messages import InputError
from calcreport.web.people import read_people
from calcreport.web.settings import Settings

FIRST, SECOND, OFFICE = (f"{word}-token-for-these-tests" for word in ("first", "second", "office"))


def people_in(tmp_path, text, encoding="utf-8"):
    (tmp_path / "persone.txt").write_text(text, encoding=encoding)
    return read_people(tmp_path / "persone.txt", OFFICE)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_each_line_gives_a_name_its_token(tmp_path, encoding):
    people = people_in(tmp_path, f"# studio\nIng.  Nicolò: {FIRST}\r\n\nSegreteria:{SECOND} \n", encoding)
    assert people == {FIRST: "Ing. Nicolò", SECOND: "Segreteria"}
    assert Settings(tmp_path, host="0.0.0.0", people=people).holders == people


def test_every_bad_line_is_told_and_no_token_is_shown(tmp_path):
    with pytest.raises(InputError) as refusal:
        people_in(tmp_path, f"A: {FIRST}\nB: {FIRST}\nC: {OFFICE}\nD: corto\n{SECOND}\n: {SECOND}\n")
    assert [problem.line for problem in refusal.value.problems] == [2, 3, 4, 5, 6]
    assert "for-these-tests" not in str(refusal.value)
    with pytest.raises(InputError, match="names nobody"):
        people_in(tmp_path, "# nessuno\n")


@pytest.mark.parametrize(
    "name", ["A", "A [identificato dal codice personale]", "A\n[identificato dal codice personale]"]
)
def test_a_declared_name_cannot_pass_for_an_identified_one(name):
    assert issuer_in(Issuer(name, is_identified=False).as_entered) == ("A", False)
    assert issuer_in(Issuer(name, is_identified=True).as_entered) == ("A", True)
