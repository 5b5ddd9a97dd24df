"""The grid of forces in Chromium: its keys, its pasting, and its place on a small screen."""

import pytest
from playwright.sync_api import expect
from web.projects import OVERLOADED, SHEET, WITH_TABLE, members
from web.screen import field, go, line, paste, press, results, save, verdict


def test_tab_from_a_rows_last_cell_goes_on_typing_and_deletes_nothing(page, edit):
    path = edit(OVERLOADED)
    field(page, "V, azione 1").focus()
    page.keyboard.press("Tab")
    page.keyboard.type("30 kNm")
    save(page)
    assert [action["name"] for action in members(path)[0]["actions"]] == ["SLU", "30 kNm"]


def test_enter_and_the_arrows_move_and_a_deleted_row_comes_back(page, edit):
    path = edit()
    field(page, "M, azione 1").focus()
    for key in ("5", "0", "Enter", "6", "0", "ArrowRight", "7", "ArrowUp", "8", "ArrowLeft"):
        page.keyboard.press(key)
    expect(field(page, "V, azione 1")).to_be_focused()  # the caret has only moved within the text
    field(page, "Stato limite, azione 1").focus()
    page.keyboard.press("ArrowDown")
    expect(field(page, "Stato limite, azione 2")).to_be_focused()
    expect(page.get_by_role("row").filter(has=field(page, "M, azione 2"))).to_contain_text("0,362")  # 60 / 165,85
    page.keyboard.press("Alt+Delete")
    expect(field(page, "M, azione 2")).to_have_value("")
    page.keyboard.press("Control+z")
    expect(field(page, "M, azione 2")).to_have_value("60")
    save(page)
    forces = [(each["state"], each["M"], each["V"]) for each in members(path)[0]["actions"]]
    assert forces == [("uls", "50 kNm", "8 kN"), ("uls", "60 kNm", "7 kN")]


def test_a_block_goes_by_its_headings_and_their_units_or_is_refused_whole(page, edit):
    path = edit()
    refused = {
        "1\t2\t3\n": "più colonne",
        "P\tM3\n-100\t50\n": "non è un numero",
        "N\tMx\n100\t50\n": "«Mx» è sconosciuta",
        "N\tM\tT\n0\t100\t40\n": "il taglio o la torsione",
        "M\tV\ndaNm\tdaN\n100\t50\n": "«daNm»",
    }
    for block, words in refused.items():
        paste(page, field(page, "M, azione 1"), block)
        expect(page.get_by_role("alert")).to_contain_text(words)
    expect(field(page, "M, azione 1")).to_have_value("")
    paste(page, field(page, "Stato limite, azione 1"), "My [daNm]\tMEd\tStato\n100\t1.050,5\trara\n2 kNm\t-\tSLU\n")
    expect(field(page, "My, azione 1")).to_have_value("100 daNm")
    save(page)
    assert members(path)[0]["actions"] == [
        {"name": "Comb. 1", "state": "characteristic", "My": "100 daNm", "M": "1.050,5 kNm"},
        {"name": "Comb. 2", "state": "uls", "My": "2 kNm"},
    ]


def test_pasted_names_bring_their_states_and_no_cell_slips_into_another_row(page, edit):
    path = edit(OVERLOADED)
    block = 'Comb\tM\r\n"SLU 1\n""neve"""\t130\r\nSLE rara\t105\r\nSLV 2\t90\r\nSLE 4\t80\r\n'
    paste(page, field(page, "Nome, azione 1"), block)
    expect(page.get_by_text("Scegliere una voce")).to_be_visible()
    paste(page, field(page, "M, azione 2"), "10\r\n\r\n\r\n\r\n\r\n")
    save(page)
    assert members(path)[0]["actions"] == [
        {"name": 'SLU 1 "neve"', "state": "uls", "M": "130 kNm"},
        {"name": "SLE rara", "state": "characteristic", "M": "10 kNm"},
        {"name": "SLV 2", "state": "seismic"},
        {"name": "SLE 4"},
    ]
    field(page, "Stato limite, azione 4").select_option("uls")
    expect(page.get_by_text("stato limite diverso da quello scelto: SLE 4.")).to_be_visible()


def test_a_clicked_cell_is_replaced_by_what_is_typed_or_pasted(page, edit):
    edit(OVERLOADED)
    cell = field(page, "M, azione 1")
    cell.click()
    page.keyboard.type("85,25")
    expect(cell).to_have_value("85,25")
    paste(page, cell, "300\r\n")
    expect(cell).to_have_value("300")


def test_a_row_that_is_pasted_over_says_what_it_keeps_and_a_name_that_belies_its_state_is_told(page, edit):
    edit(SHEET + "    actions: [{name: SLE rara, state: characteristic, N: 400 kN, M: 10 kNm}]\n")
    paste(page, field(page, "Nome, azione 1"), "Nome\tM\nComb 1\t160\nSLU G+Q+P\t40\n")
    expect(page.get_by_text("conservano i valori precedenti di Stato limite, N:")).to_be_visible()
    expect(field(page, "Stato limite, azione 2")).to_have_value("uls")
    field(page, "Nome, azione 1").fill("SLU 2")
    expect(page.get_by_text("stato limite diverso da quello scelto: SLU 2.")).to_be_visible()


def test_every_imported_row_can_be_seen_with_its_ratio(page, edit):
    rows = "".join(f"E1;SLU {M};SLU;{M}\n" for M in range(1, 151))
    edit(WITH_TABLE, {"forze.csv": "Elemento;Combinazione;Stato;M [kNm]\n" + rows})
    listed = page.locator(".others tbody tr")
    expect(listed).to_have_count(100)
    expect(listed.first).to_contain_text("0,904")  # 150 / 165,85
    press(page, "Mostra tutte")
    expect(listed).to_have_count(150)
    expect(listed.last).to_contain_text("0,006")


@pytest.mark.parametrize("width", [1280, 960, 800])
def test_a_small_screen_shows_each_unit_and_the_verdict_while_one_types(page, edit, width):
    page.set_viewport_size({"width": width, "height": 720})
    edit(SHEET + "    actions: [{state: uls, N: 12000 daN, M: 1200000 daNcm, My: 1 kNm, Vx: 2 kN, T: 0 kNm}]\n")
    press(page, "Altre colonne: M all’altro estremo, My all’altro estremo, Ascissa")
    field(page, "M, azione 1").press_sequentially("9")
    expect(page.get_by_role("columnheader", name="My [kNm]", exact=True)).to_be_visible()
    assert page.locator(".grid input").evaluate_all(
        "cells => cells.every(cell => cell.scrollWidth <= cell.clientWidth)"
    )
    expect(field(page, "M, azione 1")).to_be_in_viewport()
    expect(verdict(page)).to_be_in_viewport()
    expect(results(page).get_by_role("img", name="Sezione di")).to_be_in_viewport()
    go(page, "Riepilogo")
    field(page, "Base b, E1").fill("25")
    expect(line(page, "E1").get_by_text("Non verificato", exact=True)).to_be_in_viewport(ratio=1)
