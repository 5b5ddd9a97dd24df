"""Projects for the service's tests."""

import io

import pdfplumber

from calcreport.web.workspace.editing import data_of

# Example 1 of S. Caffè's sheet "Flessione semplice retta", which prints M_Rd = 165,85 kNm.
SHEET = """\
format: 1
code: EC2-ENV   # i valori della scheda
members:
  - id: E1
    concrete: C25/30
    steel: FeB44k
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: {bottom: 5Φ16, top: 4Φ16}
    axis_distance: 3 cm
    checks: [bending]
"""
SHEET_M_RD = 165.85
OVERLOADED = SHEET + "    actions: [{name: SLU, state: uls, M: 170 kNm}]\n"
WITH_TABLE = SHEET + "tables: [{file: forze.csv}]\n"
TABLE = "Elemento;Combinazione;Stato;M [kNm]\nE1;SLU 1;SLU;120,5\n"
SHARED = """\
format: 1
code: NTC2018
defaults: {concrete: C25/30, steel: B450C, cover: 3 cm, section: {shape: rectangle, b: 30 cm, h: 50 cm}}
members:
  - {id: A, bars: {bottom: 4Φ16}, stirrups: Φ8/15 cm}
  - {id: B, bars: {bottom: 4Φ16}}
"""
# Three such beams, under 50, 170 and 100 kNm: only B fails.
IN_A_SHEET = """\
format: 1
code: EC2-ENV
defaults: {concrete: C25/30, steel: FeB44k, axis_distance: 3 cm, checks: [bending]}
members: elementi.csv
tables: [{file: forze.csv}]
"""
SHEETS = {
    "elementi.csv": "Elemento;b [cm];h [m];Barre superiori;Barre inferiori\n"
    + "".join(f"{name};30;0,5;4Φ16;5Φ16\n" for name in "ABC"),
    "forze.csv": "Elemento;Combinazione;Stato;M [kNm]\nA;SLU 1;SLU;50\nB;SLU 1;SLU;170\nC;SLU 1;SLU;100\n",
}


def with_members(count):
    head, member = SHEET.split("members:\n")
    return head + "members:\n" + "".join(member.replace("E1", f"E{number}") for number in range(count))


def saved_data(path):
    return data_of(path.read_text(encoding="utf-8"), path.name)


def members(path):
    return saved_data(path)["members"]


def pdf_text(content):
    with pdfplumber.open(io.BytesIO(content)) as pdf:
        return "\n".join(page.extract_text() for page in pdf.pages)
