"""Every key of the project's schema has a field on the page."""

from playwright.sync_api import expect
from web.projects import SHEETS

from calcreport.web.forms.fields import schema_models

# It need not be sound: it only opens each part of the forms.
EVERY_PART = """\
format: 1
code: NTC2018
seismic: {ductility: B}
existing: {knowledge: LC1}
members:
  - id: A
    section: {shape: T}
    actions: [{M01: 1 kNm, My01: 1 kNm, My: 1 kNm, Vx: 1 kN, T: 1 kNm, at: 1 m}]
    along: [{end: both}]
    span: {supports: {left: fixed}, loads: [{type: Q}]}
  - {id: B, section: {shape: circle}}
  - {id: C, section: {shape: hollow}, bars: [{y: 5 cm}]}
  - {id: D, section: {shape: L}}
  - {id: E, section: {shape: polygon}}
  - {id: F, floor: {rib: 10 cm}}
  - {file: elementi.csv}
punching: [{id: G}]
joints: [{id: H}, {from: nodes}]
tables: [{file: forze.csv, cases: {Peso: G1}}]
"""
PAGES = {
    "riepilogo": "Riepilogo",
    "intestazione": "Intestazione",
    "testi": "Testi",
    "norma": "Norma e valori comuni",
    "sisma": "Sisma ed esistente",
    **{f"elemento/{index}": f"Elemento {name}" for index, name in enumerate("ABCDEF")},
    "punzonamento/0": "Punzonamento G",
    "nodo/0": "Nodo H",
    "tabelle": "Tabelle",
}
# It has one value, which a new project is given.
NOT_TO_BE_CHOSEN = {"ProjectSpec.format"}


def test_no_key_lacks_a_field(page, edit):
    edit(EVERY_PART, SHEETS)
    project, found = page.url, set()
    for address, title in PAGES.items():
        page.goto(project + address)
        expect(page.get_by_role("heading", level=1)).to_have_text(title)
        if address == "tabelle":
            expect(page.get_by_text("Assegna le colonne a mano")).to_be_visible()
        marks = page.locator("[data-field]").evaluate_all("parts => parts.map(part => part.dataset.field)")
        found.update(key for mark in marks for key in mark.split())
    keys = {f"{model}.{key}" for model, own in schema_models().items() for key in own}
    assert sorted(keys - found - NOT_TO_BE_CHOSEN) == []
