"""The guided import, and the tables of a project, in Chromium."""

import io

import openpyxl
from playwright.sync_api import expect
from web.projects import IN_A_SHEET, SHEET, SHEETS, members, saved_data
from web.screen import choose_file, field, go, line, press, results, save, text_file, verdict

from calcreport.export.starter_workbook import starter_workbook

SAP2000 = """\
TABLE:  Element Forces - Frames
Frame\tStation\tOutputCase\tP\tV2\tV3\tT\tM2\tM3
Text\tm\tText\tKN\tKN\tKN\tKN-m\tKN-m\tKN-m
12\t0\tSLU1\t-250\t0\t0\t0\t0\t80
12\t0\tSLU2\t-200\t0\t0\t0\t0\t400
12\t0\tMODAL\t-1\t0\t0\t0\t0\t900
"""


def importing(page):
    return page.get_by_role("button", name="Importa", exact=True)


def test_an_exported_table_is_explained_and_its_states_proposed(page, edit):
    path = edit(SHEET + "    elements: [12]\n", at="tabelle")
    choose_file(page, "Importa tabelle…", text_file("telaio.txt", SAP2000))
    expect(page.get_by_text("Formato SAP2000 · 3 righe")).to_be_visible()
    expect(page.get_by_role("row", name="sforzo normale")).to_contain_text("cambiato")
    expect(page.get_by_role("row", name="SLU1").get_by_role("cell", name="250,00", exact=True)).to_be_visible()
    expect(page.get_by_text("vanno controllate")).to_be_visible()
    assert list(path.parent.iterdir()) == [path]
    press(page, "Importa")
    expect(line(page, "E1")).to_contain_text("Non verificato")
    go(page, "E1")
    expect(page.get_by_role("row", name="SLU2").get_by_role("img", name="non verificato")).to_be_visible()
    expect(page.get_by_role("row", name="SLU1").get_by_role("img", name="verificato", exact=True)).to_be_visible()
    expect(results(page).get_by_role("button", name="SLU2")).to_contain_text("400 kNm")
    save(page)
    assert "states: {SLU*: uls, MODAL: skip}" in path.read_text(encoding="utf-8")

    go(page, "Tabelle")
    field(page, "Combinazione o caso, regola 3").fill("SLU*")
    field(page, "Vale come, regola 3").select_option("skip")
    expect(page.get_by_text("Voci ripetute, di cui vale solo la prima: SLU*.")).to_be_visible()
    expect(page.get_by_role("link", name="E1 non verificato")).to_be_visible()
    choose_file(page, "Sostituisci il file…", text_file("altro.txt", "una lettera"))
    press(page, "Chiudi")
    choose_file(page, "Sostituisci il file…", text_file("telaio.txt", SAP2000.replace("400", "100")))
    expect(page.get_by_role("heading", name="telaio-2.txt")).to_be_visible()
    expect(page.get_by_role("link", name="E1 verificato in parte")).to_be_visible()
    assert sorted(each.name for each in path.parent.iterdir()) == ["prova.yaml", "telaio-2.txt", "telaio.txt"]


def test_refused_columns_are_mapped_and_the_blank_projects_member_goes(page, running):
    page.goto(running.url)
    press(page, "Nuovo progetto")
    field(page, "Nome del progetto").fill("Importato")
    press(page, "Crea")
    go(page, "Tabelle")
    sheet = "Elemento;b [cm];Spess. [mm];Barre inferiori;Barre superiori\nX1;30;500;5Φ16;4Φ16\n"
    forces = "Sigla trave;Carico n.;Flessione [daNm]\nX1;Prima;40000\n"
    choose_file(page, "Importa tabelle…", [text_file("travi.csv", sheet), text_file("forze.csv", forces)])
    field(page, "La colonna «Spess. [mm]» contiene").select_option("h")
    for label, heading in {
        "Elemento": "Sigla trave",
        "Combinazione": "Carico n.",
        "M, momento": "Flessione [daNm]",
    }.items():
        field(page, label).select_option(heading)
    expect(field(page, "Combinazione o caso, regola 1")).to_have_value("Prima")
    field(page, "Vale come, regola 1").select_option(label="SLU")
    expect(
        page.get_by_text("Resta da indicare il calcestruzzo; indicare l’acciaio; indicare il copriferro.")
    ).to_be_visible()
    expect(importing(page)).to_be_disabled()
    for label, text in {"Calcestruzzo": "C25/30", "Acciaio": "B450C", "Copriferro": "3"}.items():
        field(page, label).fill(text)
    press(page, "Importa")
    expect(line(page, "X1")).to_contain_text("Non verificato")
    save(page)
    (member,) = members(running.service.workspace.folder / "Importato" / "Importato.yaml")
    assert (member["id"], member["section"]["h"]) == ("X1", "500 mm")


def test_only_the_column_that_is_not_known_is_asked_about(page, edit):
    path = edit(at="tabelle")
    forces = "Elemento;Combinazione;Stato;V [kN];Mom. d'asse, 1 [kNm]\nE1;SLU 1;SLU;10;170\n"
    choose_file(page, "Importa tabelle…", text_file("forze.csv", forces))
    expect(page.get_by_role("alert")).to_contain_text("indicare le colonne da leggere qui sotto")
    expect(page.get_by_role("alert")).not_to_contain_text("?")
    page.get_by_label("La colonna «Mom. d'asse").select_option("M")
    expect(field(page, "Combinazione")).to_have_value("Combinazione")
    press(page, "Importa")
    expect(line(page, "E1")).to_contain_text("1,025")  # 170 / 165,85
    save(page)
    assert set(saved_data(path)["tables"][0]["columns"]) == {"element", "combination", "state", "V", "M"}


def test_forces_alone_make_their_members_and_giving_up_leaves_nothing(page, running):
    forces = text_file("sole.csv", "Elemento;Combinazione;N [kN];M [kNm]\nT7;SLU 1;0;90\nP3;SLU 1;800;20\n")
    page.goto(running.url)
    choose_file(page, "Importa tabelle…", forces)
    expect(field(page, "Tipo, elemento 2")).to_have_value("column")
    press(page, "Annulla")
    assert list(running.service.workspace.folder.rglob("sole*")) == []
    choose_file(page, "Importa tabelle…", forces)
    typed = {"Base b": "30", "Altezza h": "50", "Altezza h, elemento 2": "40"}
    for label, text in (typed | {"Calcestruzzo": "C25/30", "Acciaio": "B450C", "Copriferro": "3"}).items():
        field(page, label).fill(text)
    press(page, "Importa")
    expect(page.get_by_text("2 elementi sono da armare")).to_be_visible()
    made = members(running.service.workspace.folder / "sole" / "sole.yaml")
    assert [(each["id"], each["kind"], each["section"]["h"]) for each in made] == [
        ("T7", "beam", "50 cm"),
        ("P3", "column", "40 cm"),
    ]
    go(page, "T7")
    expect(verdict(page)).to_have_text("Da armare")


def test_a_sheet_that_is_not_read_is_named_and_can_be_taken_in_beside_the_others(page, edit, tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Forze"
    for row in (("Elemento", "Combinazione", "Stato", "M [kNm]"), ("E1", "SLU 1", "SLU", 50)):
        book["Forze"].append(row)
    book.create_sheet("Altre")
    for row in (("Sigla trave", "Carico n.", "Flessione [kNm]"), ("E1", "SLU 2", 900)):
        book["Altre"].append(row)
    book.create_sheet("Appunti").append(["da rivedere"])
    book.save(tmp_path / "due.xlsx")
    path = edit(at="tabelle")
    choose_file(page, "Importa tabelle…", tmp_path / "due.xlsx")
    expect(page.get_by_text("Fogli che NON vengono letti: Altre, Appunti.")).to_be_visible()
    expect(importing(page)).to_be_disabled()
    page.get_by_label("Il foglio «Altre» contiene sollecitazioni").check()
    for label, heading in {
        "Elemento": "Sigla trave",
        "Combinazione": "Carico n.",
        "M, momento": "Flessione [kNm]",
    }.items():
        field(page, label).filter(has=page.get_by_text(heading, exact=True)).select_option(heading)
    expect(page.get_by_text("Fogli che NON vengono letti: Appunti.")).to_be_visible()
    press(page, "Importa")
    expect(line(page, "E1")).to_contain_text("Non verificato")
    save(page)
    assert [table.get("sheet") for table in saved_data(path)["tables"]] == [None, "Altre"]


def test_an_import_changes_nothing_of_the_members_that_the_project_has(page, edit):
    path = edit(IN_A_SHEET, SHEETS, at="tabelle")
    before = saved_data(path)
    choose_file(page, "Importa tabelle…", text_file("nuovi.csv", "Elemento;b [cm];h [cm]\nD;30;50\n"))
    field(page, "Torsione").select_option("compatibility")
    press(page, "Importa")
    expect(line(page, "D")).to_contain_text("Da armare")
    expect(line(page, "B")).to_contain_text("Non verificato")
    save(page)
    after = saved_data(path)
    assert (after["defaults"], after["members"][0]) == (before["defaults"], {"file": "elementi.csv"})
    assert after["members"][1].items() >= {"bars": "auto", "stirrups": "auto", "torsion": "compatibility"}.items()


def test_a_new_workbook_replaces_both_the_members_and_their_forces(page, running, stored, tmp_path):
    project = """\
format: 1
code: NTC2018
members: [{file: edificio.xlsx, sheet: Elementi}]
tables: [{file: edificio.xlsx, sheet: Sollecitazioni}]
"""
    project_id, path = stored(project, {"edificio.xlsx": starter_workbook("it")})
    book = openpyxl.load_workbook(io.BytesIO(starter_workbook("it")))
    for cell in book["Elementi"][2]:
        cell.value = "2Φ12" if cell.value == "4Φ16" else cell.value
    book.save(tmp_path / "edificio.xlsx")

    page.goto(f"{running.url}/#/progetto/{project_id}/tabelle")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Sostituisci il file…").last.click()
    chooser.value.set_files(tmp_path / "edificio.xlsx")
    press(page, "Ovunque")
    expect(page.get_by_role("heading", name="edificio-2.xlsx")).to_have_count(2)
    go(page, "Riepilogo")
    expect(line(page, "T1")).to_contain_text("Non verificato")
    save(page)
    assert path.read_text(encoding="utf-8") == project.replace("edificio", "edificio-2")


def test_pasted_rows_without_units_wait_for_them(page, edit):
    path = edit(at="tabelle")
    page.get_by_label("incollare le righe").fill("Elemento\tCombinazione\tStato\tM\nE1\tA\tSLU\t12.050,0\n")
    page.reload()
    press(page, "Leggi le righe")
    expect(page.get_by_role("row", name="M, momento")).to_contain_text("manca")
    expect(importing(page)).to_be_disabled()
    field(page, "Unità dei momenti").fill("daNm")
    expect(page.get_by_role("cell", name="120,50")).to_be_visible()
    press(page, "Importa")
    expect(line(page, "E1")).to_contain_text("0,727")
    save(page)
    assert saved_data(path)["tables"] == [{"file": "righe incollate.tsv", "units": {"moment": "daNm"}}]
