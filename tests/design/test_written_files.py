"""The new project and its sheets keep all that the user wrote."""

import io
import json
import zipfile
from pathlib import Path

import openpyxl
import pytest
from designing import proposal_for, written
from openpyxl.styles import Font

import calcreport

TEXT = """\
# Casa Rossi
format: 1
code: NTC2018   # e la Circolare
defaults:
  concrete: Rck 30
  steel: B450C
  cover: 3,5 cm   # netto

members:
  # Le travi
  - &trave
    id: "012"
    section: 30x50 cm
    bars: auto   # da proporre
    stirrups: Ø8/15 cm
    actions:
      - {name: SLU 1, state: SLU, M: 12 tm}   # dal modello
  - <<: *trave
    id: T2
    actions: [{state: SLU, M: "-60,5 kNm"}]
  - {id: T3, section: 30x40 cm, bars: {top: 2 fi 12, bottom: auto}, stirrups: auto}  # senza azioni
# Fine
"""
SHEET_PROJECT = """\
format: 1
code: NTC2018
defaults: {concrete: C25/30, steel: B450C, cover: 35 mm}
members: elementi.%s  # il foglio
tables: [{file: forze.csv}]
"""
FORCES = b"Elemento;Combinazione;Stato;Station [m];M [kNm];V [kN]\nT1;SLU 1;SLU;2;120;90\nT2;SLU 1;SLU;2;50;40\n"
ROWS = [
    ["Elemento", "b [cm]", "h [cm]", "Barre superiori", "Barre inferiori", "Staffe", "Note"],
    ["T1", 30, 50, "auto", "auto", "auto", "più; «carica»"],
    ["T2", 30, 50, "2 fi 12", "3Ø16", "Ø8/15 cm", "a mano"],
]


def with_sheet(suffix, content):
    return proposal_for(SHEET_PROJECT % suffix, files={f"elementi.{suffix}": content, "forze.csv": FORCES})


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_only_the_lines_with_auto_change(ending):
    proposal = proposal_for(TEXT.replace("\n", ending))
    new = proposal.files["armata.yaml"].decode()
    lines = iter(new.split(ending))
    assert all(line in lines for line in TEXT.splitlines() if "auto" not in line)
    assert all(each in new for each in ("# da proporre", "# senza azioni", "top: 2 fi 12"))
    assert "auto" not in new


def test_a_member_merged_from_another_gets_its_own_bars():
    first, second, _ = calcreport.check(written(proposal_for(TEXT))).members
    assert (first.passed, second.passed) == (True, True)
    assert first.subject.section.bars != second.subject.section.bars


def test_a_name_in_json_gets_json():
    proposal = proposal_for(TEXT, new_name="armata.json")
    assert [each["id"] for each in json.loads(proposal.files["armata.json"])["members"]] == ["012", "T2", "T3"]
    assert calcreport.check(written(proposal)).passed


def test_a_text_sheet_keeps_its_other_cells():
    lines = [";".join(f'"{cell}"' if ";" in str(cell) else str(cell) for cell in row) for row in ROWS]
    proposal = with_sheet("csv", "\r\n".join(lines).encode("cp1252"))
    headings, first, second = proposal.files["armata-elementi.csv"].decode("utf-8-sig").splitlines()
    assert headings.startswith(lines[0])
    assert first.startswith("T1;30;50;")
    assert '"più; «carica»"' in first
    assert second.rstrip(";") == lines[2]
    assert "members: armata-elementi.csv  # il foglio" in proposal.files["armata.yaml"].decode()
    assert calcreport.check(written(proposal)).passed


def test_a_workbook_keeps_its_styles_and_its_other_sheets():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in ROWS:
        book.active.append(row)
    book.active["E2"].font = Font(bold=True)
    book.create_sheet("Appunti")["A1"] = "=1+1"
    book.save(stream)
    proposal = with_sheet("xlsx", stream.getvalue())
    before, after = (
        zipfile.ZipFile(io.BytesIO(each)) for each in (stream.getvalue(), proposal.files["armata-elementi.xlsx"])
    )
    assert [name for name in before.namelist() if before.read(name) != after.read(name)] == ["xl/worksheets/sheet1.xml"]
    sheet = openpyxl.load_workbook(after.fp).active
    assert ("Φ" in sheet["E2"].value, sheet["E2"].font.bold) == (True, True)
    assert [cell.value for cell in sheet[3]][:7] == ROWS[2]
    assert calcreport.check(written(proposal)).passed


def merged_workbook(rows, *ranges):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in ranges:
        book.active.merged_cells.add(cells)  # unlike merge_cells, it keeps what they cover
    book.save(stream)
    return stream.getvalue()


def test_merged_cells_that_get_unlike_steel_are_parted():
    content = merged_workbook([*ROWS[:2], ["T2", None, 50]], "B2:B3", "D2:D3", "E2:E3", "F2:F3")
    proposal = with_sheet("xlsx", content)
    sheet = openpyxl.load_workbook(io.BytesIO(proposal.files["armata-elementi.xlsx"])).active
    assert list(map(str, sheet.merged_cells)) == ["B2:B3"]
    assert sheet["E2"].value != sheet["E3"].value


def test_a_repair_leaves_alone_a_member_that_shared_its_cell():
    rows = [ROWS[0], ["T1", 30, 50, "2Φ12", "2Φ16", "Ø8/15 cm"], ["T2", 30, 50, "2Φ12", None, "Ø8/15 cm"]]
    files = {"elementi.xlsx": merged_workbook(rows, "E2:E3"), "forze.csv": FORCES}
    proposal = proposal_for(SHEET_PROJECT % "xlsx", ["T1"], files)
    sheet = openpyxl.load_workbook(io.BytesIO(proposal.files["armata-elementi.xlsx"])).active
    assert (sheet["E2"].value != "2Φ16", sheet["E3"].value) == (True, "2Φ16")


def test_steel_hidden_under_a_merged_cell_is_refused():
    with pytest.raises(calcreport.InputError, match="cell E3: a merged cell hides '3Ø16'"):
        with_sheet("xlsx", merged_workbook(ROWS, "E2:E3"))


def test_a_sheet_in_aligned_columns_becomes_a_csv():
    text = (
        "Elemento   b [cm]   h [cm]   Barre inferiori   Staffe\nT1         30       50       auto              auto\n"
    )
    proposal = with_sheet("txt", text.encode())
    assert proposal.files["armata-elementi.csv"].decode().splitlines()[1].startswith("T1;30;50;")


def test_typed_end_stirrups_keep_their_legs():
    headings = "Elemento;b [cm];h [cm];Lunghezza [m];Barre superiori;Barre inferiori;Staffe;Staffe alle estremità"
    text = f"{headings};Tratto staffe alle estremità [m]\nT1;50;50;6;auto;auto;auto;Φ8/10 cm;1\n"
    (proposed,) = with_sheet("csv", text.encode()).proposed
    assert (proposed.steel.stirrups.legs, proposed.steel.zones[0].stirrups.legs) == (2, 2)


def test_legs_beside_auto_are_refused():
    with pytest.raises(calcreport.InputError, match="the legs go with stirrups typed in the same row"):
        with_sheet("csv", b"Elemento;b [cm];h [cm];Barre inferiori;Staffe;Bracci\nT1;50;50;auto;auto;4\n")


def test_a_workbook_that_cannot_be_written_becomes_an_xlsx():
    content = io.BytesIO()
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = "".join(f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in ROWS)
    with zipfile.ZipFile(Path(__file__).parents[1] / "inputs/tables/forze.ods") as model:
        head = model.read("content.xml").decode().partition("<office:body>")[0]
        body = f'<office:spreadsheet><table:table table:name="Travi">{rows}</table:table></office:spreadsheet>'
        with zipfile.ZipFile(content, "w") as book:
            for name in model.namelist():
                own = f"{head}<office:body>{body}</office:body></office:document-content>"
                book.writestr(name, own if name == "content.xml" else model.read(name))
    proposal = with_sheet("ods", content.getvalue())
    sheet = openpyxl.load_workbook(io.BytesIO(proposal.files["armata-elementi.xlsx"]))["Travi"]
    assert [cell.value for cell in sheet[3]][:7] == list(map(str, ROWS[2]))
    assert calcreport.check(written(proposal)).passed
