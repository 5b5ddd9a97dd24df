"""Axes, signs and units. CSI's P and Midas' Axial are positive in tension; M3 and Moment-y are sagging."""

import pytest
from inputs.tables.tables_of import cautions, notes, project, refusal, rows, workbook

from calcreport.inputs.model import ColumnReading

OURS = [("SLU1", {"N": 650.125, "V": -94.2, "Vx": 3.5, "T": 1.5, "My": 12.5, "M": -210.45})]
SAP = [
    ["TABLE:  Element Forces - Frames"],
    ["Frame", "Station", "OutputCase", "CaseType", "StepType", "P", "V2", "V3", "T", "M2", "M3",
     "FrameElem", "ElemStation"],
    ["Text", "m", "Text", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m", "Text", "m"],
    ["12", 2.5, "SLU1", "Combination", "", -650.125, -94.2, 3.5, 1.5, 12.5, -210.45, "12-1", 2.5],
]  # fmt: skip
ETABS = [
    ["TABLE:  Element Forces - Columns"],
    ["Story", "Column", "Unique Name", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3",
     "Element"],
    ["", "", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m", ""],
    ["Story1", "C1", "12", "SLU1", "Combination", 0, -650.125, -94.2, 3.5, 1.5, 12.5, -210.45, "12-1"],
]  # fmt: skip
MIDAS = [
    [],
    ["", "Elem", "Load", "Part", "Component", "Axial (kN)", "Shear-y (kN)", "Shear-z (kN)", "Torsion (kN*m)",
     "Moment-y (kN*m)", "Moment-z (kN*m)"],
    ["", 12, "SLU1", "I[7]", "Moment-y", -650.125, 3.5, -94.2, 1.5, -210.45, 12.5],
]  # fmt: skip
JOINTS = [
    ["TABLE:  Element Joint Forces - Frames"],
    ["Frame", "Joint", "OutputCase", "CaseType", "F1", "F2", "F3", "M1", "M2", "M3"],
    ["Text", "Text", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"],
    ["12", "1", "SLU1", "Combination", 4.5, 0, 80.2, 0, -35.1, 0],
]


def delimited(table, delimiter=","):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in table)


def aligned(table, align=">"):
    return "".join("".join(f"{cell!s:{align}18}" for cell in row).rstrip() + "\n\n" for row in table)


SAVED_AS = {
    "csv": delimited,
    "italian csv": lambda table: delimited(table, ";").replace(".", ","),
    "tsv": lambda table: delimited(table, "\t"),
    "aligned right": aligned,
    "aligned left": lambda table: aligned(table, "<"),
    "workbook": lambda table: workbook(Forze=table),
}


@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize(
    ("layout", "table", "place"),
    [
        ("SAP2000", SAP, "x = 2,5 m"),
        ("ETABS", ETABS, "el. Story1/C1 (12), x = 0 m"),
        ("Midas", MIDAS, "I[7], Moment-y"),
    ],
    ids=["SAP2000", "ETABS", "Midas"],
)
def test_a_programs_axes_and_signs(layout, table, place, saved_as):
    content = SAVED_AS[saved_as](table)
    read = project(content)
    assert rows(content) == OURS
    assert (read.tables[0].layout, read.members[0].actions.place[0]) == (layout, place)


def test_the_mapping_is_recorded():
    read = project(delimited(SAP))
    assert ColumnReading("P", "N", "KN", sign_reversed=True) in read.tables[0].columns
    assert ColumnReading("M3", "M", "KN-m") in read.tables[0].columns
    assert read.files["forze"] == delimited(SAP).encode()


@pytest.mark.parametrize("saved_as", SAVED_AS)
def test_joint_forces_are_refused_alone_and_passed_over_beside_frame_forces(saved_as):
    save = SAVED_AS[saved_as]
    assert "joint forces" in refusal(save(JOINTS))
    for both in (JOINTS + SAP, SAP + JOINTS):
        assert rows(save(both)) == OURS
        assert "no forces are read: Element Joint Forces - Frames" in notes(save(both))


def test_a_printed_table_runs_over_pages():
    page = "\fSAP2000 v16.1.1  12/21/26 10:15:00   Page 2\n"
    later = [*SAP[3][:2], "SLU 2", *SAP[3][3:]]
    for resumed in (SAP[:3], SAP[:1], []):
        content = aligned(SAP) + page + aligned([*resumed, later])
        assert rows(content) == [*OURS, ("SLU 2", OURS[0][1])]
        assert len(project(content).tables) == 1


def test_a_table_printed_in_parts_is_put_together():
    first = [["Table:  Element Forces - Frames, Part 1 of 2"], *(row[:10] for row in SAP[1:])]
    second = [["Table:  Element Forces - Frames, Part 2 of 2"], *(row[:3] + row[10:] for row in SAP[1:])]
    assert rows(aligned(first + second)) == OURS
    assert "does not have the rows of the part before" in refusal(aligned(first + second + second[-1:]))


def test_older_etabs_and_units_of_weight():
    table = "Story\tBeam\tLoad Case/Combo\tStation\tP\tV2\tM3\n\t\t\tcm\ttonf\tkgf\tkgf-cm\n"
    table += "P1\t12\tSLU1 Max\t0\t-50\t1000\t2000000"
    assert rows(table) == [("SLU1 Max", {"N": 490.3325, "V": 9.80665, "M": 196.133})]
    assert "greatest or its least values, but not both: SLU1" in cautions(table)
    assert "taken as zero: My, Vx, T" in notes(table)


def test_a_solvers_noise_makes_no_second_moment():
    assert rows(delimited(SAP).replace("12.5", "1.421E-14"))[0][1].keys() == {"N", "V", "Vx", "T", "M"}


def test_the_projects_units_serve_only_where_the_table_has_none():
    table = "Elemento;Combinazione;N [daN];M\n12;SLU 1;500;20"
    assert "cell D1: the column 'M' has no unit" in refusal(table)
    units = {"force": "kN", "moment": "tm"}
    assert rows(table, units=units) == [("SLU 1", {"N": 5, "M": 196.133})]
    assert [column.unit_from_project for column in project(table, units=units).tables[0].columns[2:]] == [False, True]
    assert "not the unit of a moment" in refusal(table, units={"moment": "kN"})


def test_the_unit_tells_a_shear_called_t_from_a_torque():
    assert rows("Asta;Comb;T [kN];Mt [kNm]\n12;SLU;5;7") == [("SLU", {"V": 5, "T": 7})]
    assert rows("Asta;Comb;V [kN];T [kNm]\n12;SLU;5;7") == [("SLU", {"V": 5, "T": 7})]
    assert "a shear or a torque" in refusal("Asta;Comb;M;T\n12;SLU;5;7", units={"force": "kN", "moment": "kNm"})


@pytest.mark.parametrize(
    ("headings", "cause"),
    [
        ("M [kNm];Mx [kNm]", "'Mx [kNm]' looks like a force"),
        ("N [kN];Flettente [kNm]", "looks like a force"),
        ("Momento [kNm];\n;;sx;dx", "'sx', in the row below"),
        ("N [kN];Momento;\n;;N;x [kNm];y [kNm]", "'Momento x [kNm]', 'Momento y [kNm]' look like forces"),
        ("N [kN];M-", "'M-' looks like a force"),
        ("M [kNm];Momento [kNm]", "the column of `M` is in doubt"),
        ("N [kN];M [kN]", "cell D1: 'kN' is not the unit of a moment"),
        ("N [kN];M [kNm]\n;;kN;daNm", "another unit"),
    ],
)
def test_no_column_is_guessed(headings, cause):
    assert cause in refusal(f"Elemento;Combinazione;{headings}\n12;SLU 1;1;2")


@pytest.mark.parametrize("heading", ["M sx", "M_Ed,dx", "M campata", "N piede", "Flettente", "Compressione"])
def test_a_force_with_no_unit_of_its_own_is_not_passed_over(heading):
    table = f"Elemento;Combinazione;V;{heading}\n12;SLU 1;5;900"
    assert "looks like a force" in refusal(table, units={"force": "kN", "moment": "kNm"})


def test_a_row_number_headed_id_is_not_taken_for_the_element():
    assert rows("ID;Trave;Comb;M [kNm]\n11;12;SLU 1;900\n12;13;SLU 2;5") == [("SLU 1", {"M": 900})]


def test_a_programs_moment_under_another_name_is_not_lost():
    assert "'M33' looks like a force" in refusal(delimited(SAP).replace("M3", "M33"))


OTHER = "Bar;Node;Case;FX (kN);FZ (kN);MY (kNm);MZ (kNm)\n12;3;SLU 1;-100;20;-50,5;7"
COLUMNS = {"element": "Bar", "combination": "case", "N": "FX", "V": "FZ (kN)", "M": "-MY"}


def test_an_explicit_mapping():
    keys = {"columns": COLUMNS, "compression": "negative"}
    assert rows(OTHER, **keys) == [("SLU 1", {"N": 100, "M": 50.5, "V": 20})]
    reading = project(OTHER, **keys).tables[0]
    assert (reading.layout, reading.ignored_columns) == ("explicit", ("Node", "MZ (kNm)"))


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"columns": COLUMNS}, "which sign compression has"),
        ({"columns": COLUMNS | {"N": "-FX"}, "compression": "negative"}, "remove the minus"),
        ({"columns": COLUMNS | {"V": "FY"}, "compression": "positive"}, "no column is called 'FY'"),
        ({"columns": COLUMNS | {"My": "MY"}, "compression": "positive"}, "used twice"),
        ({"columns": {"element": "Bar", "combination": "Case"}}, "at least one of"),
    ],
)
def test_an_incomplete_mapping(keys, cause):
    assert cause in refusal(OTHER, **keys)
