"""A form shows what is saved and checked, whatever a change does to the fields beside it. In Chromium."""

from playwright.sync_api import expect
from web.projects import SHARED, WITH_TABLE, members, saved_data
from web.screen import field, paste, save, verdict


def test_auto_hides_the_legs_and_gives_them_back(page, edit):
    path = edit(SHARED.replace("Φ8/15 cm", "{bar: Φ8, spacing: 15 cm, legs: 1}"))
    field(page, "Staffe").fill("auto")
    expect(field(page, "Bracci")).to_have_value("")
    field(page, "Staffe").fill("Φ8/10")
    expect(field(page, "Bracci")).to_have_value("1")
    save(page)
    assert members(path)[0]["stirrups"] == {"bar": "Φ8", "spacing": "10 cm", "legs": "1"}


def test_a_common_value_that_is_typed_again_stays_common(page, edit):
    path = edit(SHARED)
    tag = page.locator("[data-field='SectionSpec.h'] .common")
    field(page, "Base b").fill("")
    expect(tag).to_be_hidden()
    field(page, "Base b").fill("30")
    expect(tag).to_be_visible()
    save(page)
    assert "section" not in members(path)[0]


def test_a_floor_and_the_kind_that_it_hides(page, edit):
    edit(SHARED.replace("defaults: {", "defaults: {kind: slab, "))
    field(page, "Forma").select_option("floor")
    expect(field(page, "Tipo")).to_have_value("beam")
    field(page, "Blocchi + soletta").fill("20+4")
    field(page, "Blocchi + soletta").fill("")
    expect(verdict(page)).to_have_text("Dati da correggere")  # and not the common section's verdict
    field(page, "Forma").select_option("rectangle")
    expect(field(page, "Tipo")).to_have_value("slab")


def test_a_strength_that_outlives_its_grade_is_unfolded(page, edit):
    edit(SHARED.replace("B450C", "{grade: FeB44k, fym: 460 MPa}"))
    strength = page.locator("[data-field='SteelSpec.fym'] input")
    expect(strength).to_be_hidden()
    field(page, "Acciaio").fill("FeB22k")
    expect(strength).to_be_visible()


def test_an_existing_member_with_no_level_of_knowledge_is_not_checked_as_new(page, edit):
    path = edit(SHARED.replace("id: A,", "id: A, existing: {knowledge: LC1},"))
    field(page, "Livello di conoscenza").select_option("")
    save(page)
    assert "existing" in members(path)[0]
    expect(verdict(page)).to_have_text("Dati da correggere")


def test_a_load_that_is_pasted_over_says_that_it_keeps_its_spans(page, edit):
    span = "span: {length: [4 m, 6 m], self_weight: add, loads: [{name: Tramezzi, type: G2, q: 2 kN/m, spans: [1]}]}"
    edit(SHARED.replace("id: A,", f"id: A, {span},"))
    paste(page, field(page, "Nome, carico 1"), "Solaio\tG1\t\t40\n")
    expect(page.get_by_text("conservano i valori precedenti di «Altri dati»")).to_be_visible()


def test_assigning_one_column_keeps_the_others(page, edit):
    table = "Elemento;Combinazione;Stato;M [kNm];V [kN];Nota\nE1;SLU 1;SLU;50;900;a\n"
    path = edit(WITH_TABLE, {"forze.csv": table}, at="tabelle")
    page.get_by_text("Assegna le colonne a mano").click()
    field(page, "M, momento").select_option("-M [kNm]")
    save(page)
    assert saved_data(path)["tables"][0]["columns"] == {
        "element": "Elemento",
        "combination": "Combinazione",
        "state": "Stato",
        "M": "-M [kNm]",
        "V": "V [kN]",
    }


def test_the_reports_page_tells_of_rows_that_no_member_takes(page, edit):
    table = "Elemento;Combinazione;Stato;M [kNm]\nE1;SLU 1;SLU;50\nE2;SLU 1;SLU;500\n"
    edit(WITH_TABLE, {"forze.csv": table}, at="relazione")
    expect(page.get_by_text("non attribuite ad alcun elemento, quindi non verificate: 1.")).to_be_visible()
