"""A table's stations on a member that changes along its length, and the zones of a sheet of members."""

import pytest
from inputs.tables.tables_of import HEAD, project, refusal

import calcreport

ZONED = {"id": "12", "along": [{"end": "both", "length": "25 %", "stirrups": "Φ8/10 cm"}]}
MEASURED = ZONED | {"length": "6 m"}


def table(heading, *stations, elements=("12",)):
    lines = [
        f"{element};SLU 1;{station};{10 + index};5" for element in elements for index, station in enumerate(stations)
    ]
    return "\n".join([f"Elemento;Combinazione;{heading};M [kNm];V [kN]", *lines])


@pytest.mark.parametrize(
    ("source", "keys"),
    [
        (table("Ascissa [m]", "0", "1,5", "6"), {}),
        (table("Ascissa [cm]", "0", "150", "600"), {}),
        (table("Ascissa", "0", "1500", "6000"), {"units": {"length": "mm"}}),
        (table("Ascissa", "0 m", "150 cm", "6 m"), {}),
        (table("Posizione", "I[3]", "1/4", "J[4]"), {}),
        (table("Posizione", "inizio", "25 %", "fine"), {}),
    ],
)
def test_a_station_is_a_position(source, keys):
    assert project(source, [MEASURED], **keys).members[0].actions.at.tolist() == [0, 1500, 6000]


def test_each_element_is_as_long_as_its_last_station():
    source = table("Ascissa [m]", "0", "2", "4") + "\n13;SLU 1;0;1;1\n13;SLU 1;8;1;1"
    (member,) = calcreport.check(project(source, [ZONED | {"elements": ["12", "13"]}])).members
    assert member.subject.member.along.lengths == {"12": 4000, "13": 8000}
    places = {check.place.removesuffix(" dx, interpolata") for check in member.checks if " dx" in (check.place or "")}
    assert places == {"x = 1 m", "x = 3 m", "el. 13, x = 2 m", "el. 13, x = 6 m"}


@pytest.mark.parametrize(
    ("words", "source", "member"),
    [
        ("has no position", "Elemento;Combinazione;M [kNm]\n12;SLU 1;10", MEASURED),
        ("is no position", table("Ascissa", "0", "3"), MEASURED),
        ("is no position", table("Posizione", "testa", "piede"), MEASURED),
        ("needs the member's length", table("Posizione", "I", "J"), ZONED),
        ("needs the member's length", table("Ascissa [m]", "0"), ZONED),
        ("outside the member", table("Ascissa [m]", "0", "6,5"), MEASURED),
        (
            "pieces of one beam",
            table("Ascissa [m]", "0", "3", elements=("12", "13")),
            MEASURED | {"elements": ["12", "13"]},
        ),
        (
            "within the member's 2000 mm",
            table("Ascissa [m]", "0", "2"),
            ZONED | {"along": [{"from": "1 m", "to": "3 m", "top": "1Φ12"}]},
        ),
    ],
)
def test_refused(words, source, member):
    assert words in refusal(source, members=[member])


def test_load_cases_and_the_corners_of_an_envelope_keep_their_positions():
    cases = "Elemento;Caso;Ascissa [m];M [kNm]\n" + "\n".join(f"12;G;{z};{z}" for z in (0, 3, 6))
    (member,) = calcreport.check(project(cases, [MEASURED], states={}, cases={"G": "G1"})).members
    assert set(member.subject.actions.at.round()) == {0, 1500, 3000, 4500, 6000}
    rows = (f"12;SLU {side};{z};{N};{M}" for z in (0, 6) for side, N, M in (("Max", 9, 5), ("Min", 1, -8)))
    actions = (
        project("\n".join(["Elemento;Combinazione;Ascissa [m];N [kN];M [kNm]", *rows]), [MEASURED]).members[0].actions
    )
    assert sorted(actions.at) == [0] * 4 + [6000] * 4


def from_sheet(*cells):
    columns = (
        "Monconi sup sx;Lunghezza monconi sup sx [m];Monconi inf dx;Lunghezza monconi inf dx [m];Staffe alle "
        "estremità;Tratto staffe alle estremità [cm]"
    )
    sheet = (
        f"Elemento;b [cm];h [cm];Barre inferiori;Staffe;Bracci;Lunghezza [m];{columns}\nT1;30;50;3Φ16;Φ8/20 "
        f"cm;4;6;{';'.join(cells)}"
    )
    defaults = {"concrete": "C25/30", "steel": "B450C", "cover": "3 cm"}
    return calcreport.load(HEAD | {"defaults": defaults, "members": "e.csv"}, files={"e.csv": sheet.encode()}).members[
        0
    ]


def test_the_zones_of_a_sheet():
    zones = from_sheet("2Φ20", "2,4", "1Φ16", "25 %", "Φ8/10 cm", "90").along.zones
    assert [zone.on(6000) for zone in zones] == [(0, 2400), (4500, 6000), (0, 900), (5100, 6000)]
    assert [zone.change.words for zone in zones[:3]] == [
        "2Φ20 superiori",
        "1Φ16 inferiori",
        "Φ8 a 4 bracci, passo 100 mm",
    ]
    assert from_sheet(*[""] * 6).along is None


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        (("2Φ20", "", "", "", "", ""), "fill in both cells"),
        (("", "", "1Φ16", "7", "", ""), "within the member's"),
        (("", "", "due", "2", "", ""), "not understood"),
    ],
)
def test_a_fault_in_a_zone_of_a_sheet_names_its_cell(cells, words):
    with pytest.raises(calcreport.InputError) as error:
        from_sheet(*cells)
    (problem,) = error.value.problems
    assert words in problem.message.en
    assert ("cell H2" if cells[0] else "cell J2") in problem.say()


def test_a_station_typed_with_its_name_is_read_with_the_decimal_mark_of_its_table():
    source = table("Ascissa", "x = 0.000 m", "x = 1.500 m", "x = 6.000 m")
    assert project(source, [ZONED], decimal="point").members[0].actions.at.tolist() == [0, 1500, 6000]
    assert "is no position" in refusal(table("Ascissa", "x = 0 m", "x = 6.000 m"), members=[ZONED])


def test_the_two_sides_of_an_envelope_are_interpolated_together():
    """The greatest moment falls after its peak with the least shear, not with the greatest."""
    sides = {
        "max": ((-48, 120), (96.8, 24), (96.8, 0.8), (-48, -28)),
        "min": ((-76, 28), (23, -0.8), (23, -24), (-76, -120)),
    }
    rows = (
        f"12;SLU {side};{z};{M};{V}"
        for side, forces in sides.items()
        for z, (M, V) in zip((0, 2.4, 3.6, 6), forces, strict=True)
    )
    (member,) = calcreport.check(
        project("\n".join(["Elemento;Combinazione;Ascissa [m];M [kNm];V [kN]", *rows]), [MEASURED])
    ).members
    assert member.subject.actions.M.max() >= 104e6
