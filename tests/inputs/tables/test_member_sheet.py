import dataclasses

import pytest
from inputs.tables.tables_of import HEAD, workbook

import calcreport

DEFAULTS = {"concrete": "C25/30", "steel": "B450C", "cover": "3 cm"}
SHEET = """\
Elenco degli elementi
Elemento;Tipo;b [cm];h [cm];D [m];Barre superiori;Barre inferiori;Barre in cerchio;Staffe;Bracci;Calcestruzzo;Aste;Note
T1;trave;30;52,5;;2Ø14;3Ø16+2Ø20;;Ø8/15 cm;4;;12, 13;da rivedere
P1;Pilastro;;;0,45;;;8Ø18;Ø8/20 cm;;C30/37;14;
"""
TYPED = [
    {
        "id": "T1",
        "section": {"shape": "rectangle", "b": "30 cm", "h": "52,5 cm"},
        "bars": {"top": "2Φ14", "bottom": "3Φ16 + 2Φ20"},
        "stirrups": {"bar": "Φ8", "spacing": "15 cm", "legs": 4},
        "elements": [12, 13],
    },
    {
        "id": "P1",
        "kind": "column",
        "section": {"shape": "circle", "D": "45 cm"},
        "bars": {"ring": "8Φ18"},
        "stirrups": "Φ8/20 cm",
        "concrete": "C30/37",
        "elements": 14,
    },
]
NUMBERS = {"30": 30, "52,5": 52.5, "0,45": 0.45, "4": 4, "14": 14}
CELLS = [[NUMBERS.get(cell, cell) for cell in line.split(";")] for line in SHEET.splitlines()]


def members(entries, sheet=SHEET, **head):
    content = sheet.encode("cp1252") if isinstance(sheet, str) else sheet
    read = calcreport.load(HEAD | head | {"defaults": DEFAULTS, "members": entries}, files={"elementi": content})
    return [repr(dataclasses.replace(member, actions=None)) for member in read.members]


@pytest.mark.parametrize(
    "sheet",
    [SHEET, SHEET + "Totale;;30\n", workbook(Copertina=[["Palazzina"]], Elementi=CELLS)],
    ids=["csv", "total", "xlsx"],
)
def test_a_row_is_the_member_that_one_would_type(sheet):
    assert members("elementi", sheet) == members(TYPED)


def test_a_sheet_stands_among_typed_members():
    other = TYPED[0] | {"id": "T9"}
    assert members([other, {"file": "elementi"}]) == members([other, *TYPED])


def test_the_sheets_own_numbers_settle_its_decimal_mark():
    sheet = "id;b;h;bottom\n;mm;m;\nT1;1.200;0,5;4Ø16\n"
    typed = {"id": "T1", "section": {"shape": "rectangle", "b": "1200 mm", "h": "500 mm"}, "bars": {"bottom": "4Φ16"}}
    assert members("elementi", sheet, decimal="point") == members([typed])


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        (SHEET.replace("52,5", "0,3"), "elementi:3, member T1, section.h: cell D3: '0.3 cm' is not plausible"),
        (SHEET.replace("b [cm]", "b"), "cell C3: '30' has no unit"),
        (SHEET.replace("C30/37", "#N/D"), "cell K4: '#N/D' is a spreadsheet's error value"),
        (SHEET.replace("P1", "T1"), "cell A4: duplicate id, first used at elementi:3"),
        (SHEET.replace("P1", ""), "cell A4: `id` is required"),
        (SHEET.replace("Staffe", "Stafe"), "cell I2: unknown column 'Stafe'"),
        (SHEET.replace("Note", "Base"), "there twice"),
        (SHEET.replace("14;\n", "14;;5\n"), "check its separators"),
        (workbook(A=[*CELLS[:2], [*CELLS[2][:11], 12.13]]), "turned this into '12.13'"),
        ("a;b\n1;2", "no members were found"),
    ],
    ids=lambda value: value if len(value) < 80 else "",
)
def test_a_fault_names_its_cell(sheet, cause):
    with pytest.raises(calcreport.InputError) as error:
        members("elementi", sheet)
    assert cause in str(error.value)
