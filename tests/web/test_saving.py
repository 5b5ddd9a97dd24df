"""Nothing that is typed is lost, in Chromium. The saves are held up on purpose, so that no race is left to chance."""

import re

from playwright.sync_api import expect
from web.projects import OVERLOADED, SHEET, members
from web.screen import HeldSaves, field, go, press, save, verdict

from calcreport.audit.register import register_path


def saved(page):
    return page.get_by_text("Salvato", exact=True)


def test_typing_is_saved_by_itself_and_nothing_else_changes(page, edit):
    text = SHEET.replace("FeB44k", "{grade: FeB44k, ribbed: true}").replace("3 cm", "3 cm # da rilievo")
    path = edit(text)
    field(page, "Copriferro").fill("")
    save(page)
    field(page, "Copriferro").fill("4")
    field(page, "Acciaio").fill("B450C")
    expect(saved(page)).to_be_visible()
    assert path.read_text(encoding="utf-8") == text.replace("3 cm", "4 cm").replace("FeB44k", "B450C")


def test_closing_the_tab_that_has_unsaved_work_loses_none_of_it(page, edit):
    path = edit()
    expect(saved(page)).to_be_visible()
    other = page.context.new_page()
    # A route of the test's would not stop the save that a closing tab still sends.
    other.add_init_script("const f = fetch; fetch = (to, how) => how.method === 'PUT' ? Promise.reject() : f(to, how)")
    other.goto(page.url)
    field(other, "Base b").fill("35")
    expect(other.get_by_text("Non salvato", exact=True)).to_be_visible()
    other.close()
    page.keyboard.press("Control+s")
    expect(page.get_by_text("In un’altra scheda sono rimaste modifiche")).to_be_visible()
    expect(saved(page)).to_be_hidden()
    press(page, "Recuperale")
    expect(field(page, "Base b")).to_have_value("35")
    expect(saved(page)).to_be_visible()
    assert members(path)[0]["section"]["b"] == "35 cm"


def test_leaving_during_a_save_and_coming_back_is_no_conflict(page, edit):
    path, saves = edit(), HeldSaves(page)
    field(page, "Base b").fill("35")
    page.keyboard.press("Control+s")
    on_its_way = saves.first()
    page.get_by_role("link", name="Progetti").click()
    page.go_back()
    on_its_way.continue_()
    saves.release()
    expect(field(page, "Base b")).to_have_value("35")
    field(page, "Altezza h").fill("60")
    save(page)
    assert members(path)[0]["section"] == {"shape": "rectangle", "b": "35 cm", "h": "60 cm"}


def test_a_reload_that_loses_a_saves_answer_loses_no_typing_and_is_no_conflict(page, edit):
    path, saves = edit(), HeldSaves(page)
    field(page, "Base b").fill("35")
    saves.first().fetch()
    field(page, "Altezza h").fill("60")
    assert members(path)[0]["section"] == {"shape": "rectangle", "b": "35 cm", "h": "50 cm"}
    page.reload()
    expect(field(page, "Altezza h")).to_have_value("60")
    saves.release()
    expect(saved(page)).to_be_visible()
    assert members(path)[0]["section"] == {"shape": "rectangle", "b": "35 cm", "h": "60 cm"}


def test_a_colleagues_save_is_not_overwritten(page, edit):
    path, saves = edit(), HeldSaves(page)
    field(page, "Base b").fill("35")
    path.write_text(OVERLOADED, encoding="utf-8")
    saves.release()
    press(page, "Salva le mie modifiche in una copia")
    expect(page.get_by_text("prova (copia)")).to_be_visible()
    assert path.read_text(encoding="utf-8") == OVERLOADED
    assert path.with_stem("prova (copia)").read_text(encoding="utf-8") == SHEET.replace("30 cm", "35 cm")


def test_a_colleagues_save_is_shown_and_cannot_be_undone_from_here(page, edit):
    path = edit()
    field(page, "Descrizione").fill("Mia")
    save(page)
    path.write_text(OVERLOADED, encoding="utf-8")
    expect(field(page, "M, azione 1")).to_have_value("170")
    expect(verdict(page)).to_have_text("Non verificato")
    expect(page.get_by_role("button", name="Annulla la modifica")).to_be_disabled()


def test_a_colleagues_new_member_does_not_take_the_typing(page, edit):
    path = edit(OVERLOADED)
    field(page, "M, azione 1").select_text()
    head, member = OVERLOADED.split("members:\n")
    path.write_text(f"{head}members:\n{member.replace('E1', 'E0')}{member}", encoding="utf-8")
    expect(page).to_have_url(re.compile("elemento/1$"))
    expect(field(page, "M, azione 1")).to_be_focused()
    page.keyboard.type("250")
    save(page)
    assert [(each["id"], each["actions"][0]["M"]) for each in members(path)] == [("E0", "170 kNm"), ("E1", "250 kNm")]
    path.rename(path.with_stem("altrove"))
    expect(verdict(page)).to_have_text("Non calcolato")


def test_undoing_goes_back_to_each_change_and_gives_the_file_its_own_bytes(page, edit):
    path = edit(OVERLOADED)
    field(page, "Descrizione").press_sequentially("Trave")
    press(page, "Elimina azione 1")
    go(page, "Intestazione")
    field(page, "Titolo").fill("Prova")
    save(page)
    page.keyboard.press("Control+z")
    expect(field(page, "Titolo")).to_have_value("")
    page.keyboard.press("Control+z")
    expect(field(page, "M, azione 1")).to_have_value("170")
    press(page, "Annulla la modifica")
    expect(field(page, "Descrizione")).to_have_value("")
    save(page)
    assert path.read_text(encoding="utf-8") == OVERLOADED
    page.keyboard.press("Control+y")
    expect(field(page, "Descrizione")).to_have_value("Trave")


def test_a_project_is_renamed_and_deleted_but_its_register_only_by_name(page, running):
    folder = running.service.workspace.folder
    register_path(running.service.workspace.create("Vecchio", SHEET.encode(), {})).write_bytes(b"registro")
    page.goto(running.url)
    press(page, "Rinomina Vecchio")
    field(page, "Nuovo nome").fill("Recente")
    press(page, "Rinomina")
    for typed in ("recente?", "Recente"):
        press(page, "Elimina Recente")
        assert (folder / "Recente" / "Recente.register.sqlite").exists()
        page.get_by_label("scrivere il nome del progetto").fill(typed)
        press(page, "Elimina")
        if typed != "Recente":
            press(page, "Chiudi")
    expect(page.get_by_role("link", name="Recente")).to_be_hidden()
    assert (folder / ".cestino" / "Recente" / "Recente.register.sqlite").read_bytes() == b"registro"
