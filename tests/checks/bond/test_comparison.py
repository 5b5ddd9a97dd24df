"""The table that sets the methods' crack spacings, widths and deflections side by side."""

import pytest
from checks.members import all_of, beam, one, span, value
from checks.pages import table

from calcreport.checks.bond.comparison import compare_methods

LOADS = span(
    {"type": "G1", "q": "12 kN/m"}, {"type": "G2", "q": "3 kN/m"}, {"type": "Q", "category": "A", "q": "5 kN/m"}
)


def test_without_the_bond_theory_there_is_nothing_to_compare():
    assert not compare_methods(beam(span=LOADS, checks=["crack_width", "deflection"])).entries


@pytest.mark.parametrize(("duration", "frequent"), [("sustained", "a lungo termine"), ("short", "istantanea")])
def test_each_method_has_its_row_and_says_what_its_values_are(duration, frequent):
    member = beam(span=LOADS, exposure="XC1", partition_limit="L/500", load_duration=duration)
    cracking, bond = one(member, "bond_cracking"), one(member, "bond_deflection")
    widths = [(value(check, "Delta_sm"), value(check, "w_k"), None) for check in all_of(member, "crack_width")]
    (deflection,) = (check for check in all_of(member, "deflection") if not check.rule)
    rows = table(compare_methods(member), "loro ampiezza")
    assert [(row[0], *row[2:]) for row in rows] == [
        ("Como", value(cracking, "lambda"), value(cracking, "w"), None, "λ media; w media, istantanea"),
        ("ENV 1992-1-1", value(cracking, "s_rm"), None, None, "λ media"),
        ("Norma", *widths[0], f"λ media; w caratteristica, {frequent}"),
        ("Norma", *widths[1], "λ media; w caratteristica, a lungo termine"),
        ("Como", None, None, value(bond, "f"), "f istantanea"),
        ("ACI 318", None, None, value(bond, "f_aci"), "f istantanea"),
        ("Norma", None, None, value(deflection, "f"), "f a lungo termine"),
    ]
