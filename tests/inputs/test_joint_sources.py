"""Joints that are typed, read from a sheet, or derived from nodes and from a model's tables."""

import io

import pytest
from openpyxl import Workbook

import calcreport
from calcreport.inputs.tables.summary import table_summary

POINTS = {1: (0, 0, 0), 2: (0, 0, 3), 3: (0, 0, 6), 4: (-5, 0, 3), 5: (5, 0, 3), 6: (0, 4, 3), 7: (5, 0, 6)}
FRAMES = {"P1": (1, 2), "P2": (2, 3), "T1": (4, 2), "T2": (2, 5), "T3": (2, 6), "T4": (3, 7)}
DEFAULTS = {
    "concrete": "C25/30",
    "steel": "B450C",
    "section": "30x50 cm",
    "bars": {"top": "3Φ16", "bottom": "3Φ16"},
    "axis_distance": "5 cm",
}
AT_THE_FLOOR = ("P1", "P2", [("T1", 1), ("T2", 0)], [("T3", 0)])


def load(joints, files=None, **of_members):
    members = [
        {"id": name, "kind": "column" if name[0] == "P" else "beam"} | of_members.get(name, {}) for name in FRAMES
    ]
    project = {"format": 1, "code": "NTC2018", "seismic": {"ductility": "ND"}, "defaults": DEFAULTS, "members": members}
    return calcreport.load(project | {"joints": joints}, files=files or {})


def refusal(*args, **keys):
    with pytest.raises(calcreport.InputError) as error:
        load(*args, **keys)
    assert all(problem.message.en != problem.message.it for problem in error.value.problems)
    return str(error.value)


def joints_of(project):
    def ends(links):
        return [(link.member, link.end) for link in links]

    return {
        each.id: (joint.below.member, joint.above and joint.above.member, *map(ends, joint.beams.values()))
        for each in project.members
        if (joint := each.joint)
    }


def named(project, name):
    return next(member for member in project.members if member.id == name)


def s2k(points=None, frames=None, angles=None):
    lines = ['TABLE:  "JOINT COORDINATES"']
    lines += [f"  Joint={n}  XorR={x}  Y={y}  Z={z}" for n, (x, y, z) in (POINTS | (points or {})).items()]
    lines += ['TABLE:  "CONNECTIVITY - FRAME"']
    lines += [f"  Frame={name}  JointI={i}  JointJ={j}" for name, (i, j) in (FRAMES | (frames or {})).items()]
    if angles != {}:
        lines += ['TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"']
        lines += [f"  Frame={name}  Angle={angle}" for name, angle in (angles or {"P1": 0}).items()]
    return {"m.s2k": "\n".join(lines).encode()}


def test_typed_joints():
    typed = {"id": "N1", "below": "P1", "above": "P2", "M": ["T1", "T2"], "My": [None, "T3"]}
    assert joints_of(load([typed])) == {"N1": AT_THE_FLOOR}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"M": "T1"}, "the beam that ends at the joint"),
        ({"M": ["T1", "T2", "T3"]}, "the beam that ends at the joint"),
        ({"M": [None, None]}, "has no beam"),
        ({"M": ["T9"]}, "there is no member 'T9'"),
        ({"M": ["P2"]}, "'P2' is not a beam"),
        ({"below": "T2"}, "'T2' is not a column"),
        ({"id": "P2"}, "the id of another joint or of a member"),
        ({"sotto": "P1"}, "write `below`"),
    ],
)
def test_a_typed_joint_is_refused(keys, words):
    assert words in refusal([{"id": "N1", "below": "P1", "M": ["T1"]} | keys])


def test_a_foundation_beam_meets_no_joint():
    assert "meets the top of a column" in refusal(
        [{"id": "N1", "below": "P1", "M": ["T1"]}], T1={"at_foundation": True}
    )


SHEET = "Nodo;Pilastro inferiore;Pilastro superiore;Trave M che termina;{};Trave My che inizia;Staffe;Bracci\n"
ROW = "N1;P1;P2;T1;T2;T3;Φ8/8 cm;4\n"


def test_a_sheet_of_joints():
    project = load("n.csv", {"n.csv": (SHEET.format("Trave M che inizia") + ROW).encode()})
    assert joints_of(project) == {"N1": AT_THE_FLOOR}
    assert named(project, "N1").joint.stirrups.legs == 4


@pytest.mark.parametrize("heading", ["Bracci in x", "BRACCI IN X", "Bracci (x)", "legs_x"])
def test_the_legs_along_x_are_never_taken_for_the_others(heading):
    sheet = f"Nodo;Pilastro inferiore;Trave M che termina;Staffe;{heading}\nN1;P1;T1;Φ8/8 cm;4,0\n"
    stirrups = named(load("n.csv", {"n.csv": sheet.encode()}), "N1").joint.stirrups
    assert (stirrups.legs, stirrups.legs_x) == (2, 4)


@pytest.mark.parametrize(
    ("heading", "row", "words"),
    [
        ("", ROW, "cell E2: the cell's column has no heading"),
        ("Trave", ROW, "cell E1: unknown column"),
        ("Trave M che inizia", ROW.replace("P2", "P7"), "cell C2: there is no member 'P7'"),
    ],
)
def test_a_fault_in_the_sheet_names_its_cell(heading, row, words):
    assert words in refusal("n.csv", {"n.csv": (SHEET.format(heading) + row).encode()})


def with_nodes(**changes):
    keys = {
        name: {"nodes": [f"A{i}", f"A{j}"], "bends": "My" if name == "T3" else "M"} for name, (i, j) in FRAMES.items()
    }
    return keys | changes


def test_from_the_members_nodes():
    project = load({"from": "nodes", "stirrups": "Φ8/8 cm"}, **with_nodes())
    assert joints_of(project) == {"A2": AT_THE_FLOOR, "A3": ("P2", None, [("T4", 0)], [])}
    assert "2; with no column above: 1 (A3)" in next(table_summary(project)).en


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"nodes": ["A2", "A6"]}, "add `bends: M`"),
        ({"nodes": ["A2", "A6"], "bends": "M"}, "more members meet there"),
        ({"nodes": ["a2", "A6"], "bends": "My"}, "differ only in case"),
    ],
)
def test_nodes_that_leave_a_doubt(keys, words):
    assert words in refusal("nodes", **with_nodes(T3=keys))


def test_from_sap2000():
    assert joints_of(load("m.s2k", s2k())) == {"N2": AT_THE_FLOOR, "N3": ("P2", None, [("T4", 0)], [])}


def test_a_rotated_column_swaps_its_planes():
    project = load("m.s2k", s2k(angles={"P1": 90}))
    assert joints_of(project)["N2"] == ("P1", "P2", [("T3", 0)], [("T1", 1), ("T2", 0)])
    assert named(project, "N2").joint.above.own_axis("M") == "My"


@pytest.mark.parametrize(
    ("model", "words"),
    [
        ({"angles": {}}, "add `rotated: false`"),
        ({"angles": {"P1": 30}}, "T1 lies at 60° to the axes of the column P1"),
        ({"angles": {"T2": 90}}, "T2 is rotated about its axis"),
        ({"points": {6: (2, 4, 3)}}, "T3 lies at 63°"),
        ({"points": {6: (0, 4, 7)}}, "T3 is steep"),
        ({"points": {1: (0.2, 0, 0)}}, "P1 does not run straight up"),
        ({"frames": {"P2": (3, 2)}}, "P2 does not run straight up"),
        ({"frames": {"T4": (3, 9)}}, "the point '9' has no coordinates"),
    ],
)
def test_where_the_plane_is_in_doubt_it_asks(model, words):
    assert words in refusal("m.s2k", s2k(**model))


def test_a_typed_joint_answers_the_doubt_and_another_only_adds_its_stirrups():
    skew, answer = s2k(points={6: (2, 4, 3)}), {"id": "N2", "below": "P1", "M": ["T1", "T2"], "My": [None, "T3"]}
    assert "add `above: P2`" in refusal([{"file": "m.s2k"}, answer], skew)
    entries = [{"file": "m.s2k", "stirrups": "Φ8/8 cm"}, answer | {"above": "P2"}, {"id": "N3", "stirrups": "Φ10/5 cm"}]
    project = load(entries, skew)
    assert joints_of(project)["N2"] == AT_THE_FLOOR
    assert (named(project, "N2").joint.stirrups, named(project, "N3").joint.stirrups.diameter) == (None, 10)


@pytest.mark.parametrize(
    ("model", "name", "subject"),
    [
        ({"points": {8: (0, -4, 3)}, "frames": {"99": (8, 2)}}, "N2", "Aste del nodo non descritte"),
        ({"frames": {"T1": (4, 5)}}, "N2", "Aste del nodo non descritte"),
        ({"points": {8: (0, 0, 1.5)}, "frames": {"99": (8, 5)}}, "P1", "Nodo intermedio del pilastro"),
    ],
)
def test_a_frame_that_a_joint_cannot_count_denies_a_plain_pass(model, name, subject):
    assert subject in [caution.in_part for caution in named(load("m.s2k", s2k(**model)), name).cautions]


def test_from_etabs():
    book, numbers = Workbook(), {name: 100 + index for index, name in enumerate(FRAMES)}
    tables = {
        "Point Object Connectivity": [
            ["UniqueName", "Is Auto Point", "Story", "PointBay", "X", "Y", "Z"],
            ["", "", "", "", "m", "m", "m"],
            *([name, "No", "Piano", name, *place] for name, place in POINTS.items()),
        ],
        "Frame Assignments - Local Axes": [["Story", "Label", "UniqueName", "Angle"], ["", "", "", "deg"]],
    }
    for kind, letter in (("Column", "P"), ("Beam", "T")):
        rows = [[numbers[name], "Piano", name, *ends, 3] for name, ends in FRAMES.items() if name[0] == letter]
        tables[f"{kind} Object Connectivity"] = [
            ["Unique Name", "Story", f"{kind}Bay", "UniquePtI", "UniquePtJ", "Length"],
            *rows,
        ]
    for title, rows in tables.items():
        sheet = book.create_sheet(title[:31])
        for row in [[f"TABLE:  {title}"], *rows]:
            sheet.append(row)
    book.save(content := io.BytesIO())
    project = load("m.xlsx", {"m.xlsx": content.getvalue()})
    assert joints_of(project)["N2"] == AT_THE_FLOOR
    assert named(project, "N2").joint.below.element == "Piano/P1 (100)"


def test_a_file_with_neither_says_what_to_export():
    assert "Connectivity - Frame" in refusal("n.csv", {"n.csv": b"a;b\n1;2\n"})
