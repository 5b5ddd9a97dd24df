"""The summary and the menu in Chromium: they are edited in place, and show no verdict that has ceased to hold."""

import openpyxl
from playwright.sync_api import expect
from web.projects import IN_A_SHEET, OVERLOADED, SHEETS, TABLE, WITH_TABLE, members, saved_data
from web.screen import download, field, go, line, paste, press, results, save, verdict

from calcreport.resources import SAMPLES


def names(page):
    return page.get_by_role("rowheader").get_by_role("link")


def test_failures_come_first_and_it_is_sorted_filtered_searched_and_exported(page, edit, tmp_path):
    edit(IN_A_SHEET, SHEETS)
    expect(names(page)).to_have_text(["B", "C", "A"])
    press(page, "Elemento")
    expect(names(page)).to_have_text(["A", "B", "C"])
    press(page, "Elemento")
    expect(names(page)).to_have_text(["C", "B", "A"])
    field(page, "Filtra per esito").select_option(label="Non verificato")
    expect(names(page)).to_have_text(["B"])
    field(page, "Filtra per esito").select_option("")
    field(page, "Cerca un elemento").fill("c")
    expect(names(page)).to_have_text(["C"])
    expect(page.get_by_text("1 elemento non è verificato: B.")).to_be_visible()
    rows = list(openpyxl.load_workbook(download(page, "Esporta in Excel", tmp_path))["Elementi"].values)
    assert (rows[2][0], round(rows[2][4], 3), *rows[2][5:7]) == (
        "B",
        1.025,
        "NON VERIFICATO",
        "Rettangolare, 30 × 50 cm",
    )
    assert "5Φ16" in rows[2][7]


def test_a_member_of_a_sheet_is_edited_in_place_and_the_sheet_stays_as_it_was(page, edit):
    path = edit(IN_A_SHEET, SHEETS)
    expect(line(page, "B")).to_contain_text("Non verificato")
    field(page, "Barre inferiori, B").fill("6Φ16")
    expect(page.get_by_text("il foglio resta com’era e non viene più letto")).to_be_visible()
    expect(line(page, "B")).to_contain_text("Verificato in parte")
    page.keyboard.press("Enter")
    page.keyboard.type("2Φ12")
    expect(line(page, "C")).to_contain_text("Non verificato")
    expect(names(page)).to_have_text(["B", "C", "A"])
    save(page)
    assert [each["bars"]["bottom"] for each in members(path)] == ["5Φ16", "6Φ16", "2Φ12"]
    assert members(path)[0]["section"] == {"b": "30 cm", "h": "0,5 m", "shape": "rectangle"}
    assert (path.parent / "elementi.csv").read_text(encoding="utf-8") == SHEETS["elementi.csv"]
    for _ in range(2):
        press(page, "Annulla la modifica")
    expect(line(page, "B")).to_contain_text("Non verificato")
    go(page, "C")
    field(page, "Altezza h").fill("20")
    field(page, "Base b").fill("25")
    expect(verdict(page)).to_have_text("Non verificato")
    save(page)
    assert [each["section"]["b"] for each in members(path)] == ["30 cm", "30 cm", "25 cm"]


def test_a_pasted_block_fills_the_lines_as_they_stand_and_each_member_keeps_its_line(page, edit):
    typed = "{id: D, section: 30x50 cm, bars: {bottom: 5Φ16}, actions: [{state: uls, M: 10 kNm}]}"
    path = edit(IN_A_SHEET.replace("members: elementi.csv", f"members: [{{file: elementi.csv}}, {typed}]"), SHEETS)
    expect(names(page)).to_have_text(["B", "C", "A", "D"])
    paste(page, field(page, "Base b, D"), "20\t40\n20\t40\n")
    press(page, "Chiudi")
    paste(page, field(page, "Altezza h, B"), "70\t4Φ16\n20\t2Φ12\n")
    field(page, "Cerca un elemento").focus()
    expect(names(page)).to_have_text(["C", "B", "A", "D"])
    expect(line(page, "C")).to_contain_text("Non verificato")
    save(page)
    assert [each["section"] if each["id"] == "D" else each["section"]["h"] for each in members(path)][1:] == [
        "70 cm",
        "20 cm",
        {"shape": "rectangle", "b": "30 cm", "h": "50 cm"},
    ]


def test_a_table_that_changes_on_the_disk_changes_the_summary_and_the_menu(page, edit):
    path = edit(IN_A_SHEET, SHEETS)
    expect(page.get_by_role("link", name="C verificato in parte")).to_be_visible()
    weaker = SHEETS["elementi.csv"].replace("C;30;0,5;4Φ16;5Φ16", "C;30;0,5;4Φ16;2Φ12")
    (path.parent / "elementi.csv").write_text(weaker, encoding="utf-8")
    expect(page.get_by_role("link", name="C non verificato")).to_be_visible()
    expect(line(page, "C")).to_contain_text("Non verificato")
    expect(field(page, "Barre inferiori, C")).to_have_value("2Φ12")
    (path.parent / "forze.csv").write_text(SHEETS["forze.csv"].replace(";50", ";500"), encoding="utf-8")
    expect(page.get_by_text("3 elementi non sono verificati")).to_be_visible()


def test_a_renamed_member_keeps_its_rows_and_still_fails(page, edit):
    text = WITH_TABLE.replace("tables:", "    actions: [{state: uls, M: 10 kNm}]\ntables:")
    path = edit(text, {"forze.csv": TABLE.replace("120,5", "170")})
    expect(verdict(page)).to_have_text("Non verificato")
    field(page, "Nome").fill("")
    field(page, "Nome").press_sequentially("Trave 1")
    expect(page.get_by_text("Le righe di E1 nelle tabelle restano a questo elemento")).to_be_visible()
    expect(page.get_by_role("link", name="Trave 1 non verificato")).to_be_visible()
    save(page)
    assert (members(path)[0]["id"], members(path)[0]["elements"]) == ("Trave 1", ["E1"])
    field(page, "Nomi dell’elemento nelle tabelle").fill("E1; 7")
    for name in ("E1", "E2"):
        field(page, "Nome").fill(name)
    expect(field(page, "Nomi dell’elemento nelle tabelle")).to_have_value("E1; 7")
    field(page, "Nomi dell’elemento nelle tabelle").fill("")
    expect(page.get_by_text("Nessuna riga delle tabelle porta il nome di questo elemento")).to_be_visible()


def test_a_copy_takes_the_rows_of_the_name_that_it_is_given(page, edit):
    path = edit(WITH_TABLE, {"forze.csv": TABLE + "E2;SLU 1;SLU;50\nE3;SLU 1;SLU;300\n"})
    press(page, "Duplica")
    expect(results(page)).to_contain_text("50 kNm")
    field(page, "Nome").fill("E2 bordo")
    expect(field(page, "Nomi dell’elemento nelle tabelle")).to_have_value("E2")
    field(page, "Nome").fill("E3")
    expect(verdict(page)).to_have_text("Non verificato")
    save(page)
    assert "elements" not in members(path)[1]
    go(page, "E1")
    field(page, "Nome").fill("E2")
    expect(results(page)).to_contain_text("Le righe di nome E2 nelle tabelle NON sono verificate")


def test_a_renamed_member_stays_in_its_joints(page, edit):
    head, member = OVERLOADED.split("members:\n")
    joints = "joints: [{id: N1, below: P1, M: [null, E1]}, {id: N2, below: P2, M: [E1]}]\n"
    path = edit(f"{head}members:\n{member}{joints}")
    field(page, "Nome").fill("T9")
    save(page)
    assert [joint["M"] for joint in saved_data(path)["joints"]] == [[None, "T9"], ["T9"]]


def test_one_bad_field_takes_only_its_own_verdict_away(page, edit):
    edit(IN_A_SHEET, SHEETS)
    field(page, "Altezza h, A").fill("cinquanta")
    expect(page.get_by_role("alert")).to_contain_text("Elemento A › Sezione › Altezza h")
    expect(line(page, "A")).to_contain_text("Dati da correggere")
    expect(field(page, "Altezza h, A")).to_have_attribute("aria-invalid", "true")
    expect(line(page, "B")).to_contain_text("Non verificato")
    expect(line(page, "C")).to_contain_text("0,603")  # 100 / 165,85


def test_steel_is_proposed_for_one_member_and_shown_before_it_is_applied(page, edit):
    text = (SAMPLES / "ntc_beam.yaml").read_text("utf-8").replace("145 kNm", "190 kNm")
    path = edit(text)
    expect(verdict(page)).to_have_text("Non verificato")
    press(page, "Proponi le armature")
    expect(page.get_by_role("dialog").get_by_role("row", name="T1")).to_contain_text("4Φ18 inf.")
    press(page, "Annulla")
    assert path.read_text(encoding="utf-8") == text
    press(page, "Proponi le armature")
    press(page, "Riprogetta da capo")
    press(page, "Applica")
    expect(verdict(page)).to_have_text("Verificato")
    expect(field(page, "Barre inferiori")).not_to_have_value("4Φ18")
    press(page, "Annulla la modifica")
    expect(verdict(page)).to_have_text("Non verificato")
