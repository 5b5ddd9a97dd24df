"""What the forms write into the project file, in Chromium."""

import re

import pytest
from playwright.sync_api import expect
from web.projects import OVERLOADED, SHARED, SHEET, members, saved_data
from web.screen import field, go, paste, press, results, save, verdict

import calcreport
from calcreport.resources import SAMPLES


def test_a_shared_value_is_changed_for_one_member_only(page, edit):
    path = edit(SHARED)
    field(page, "Altezza h").fill("60 cm")
    field(page, "Bracci").fill("4")
    field(page, "Misurato").select_option("axis_distance")
    field(page, "Copriferro").fill("")
    expect(results(page)).to_contain_text("Dati da correggere")  # an empty field must not stand for the shared cover
    field(page, "Copriferro").fill("5 cm")
    save(page)
    assert members(path) == [
        {
            "id": "A",
            "bars": {"bottom": "4Φ16"},
            "stirrups": {"bar": "Φ8", "spacing": "15 cm", "legs": "4"},
            "section": {"shape": "rectangle", "b": "30 cm", "h": "60 cm"},
            "axis_distance": "5 cm",
        },
        {"id": "B", "bars": {"bottom": "4Φ16"}},
    ]


def test_members_are_added_duplicated_and_removed(page, edit):
    path = edit(SHEET)
    press(page, "Duplica")
    expect(field(page, "Nome")).to_have_value("E2")
    press(page, "+ Aggiungi campata")
    field(page, "Luce").fill("4 m")
    field(page, "Tipo, carico 1").select_option("G1")
    field(page, "q, carico 1").fill("10")
    press(page, "+ Aggiungi elemento")
    expect(field(page, "Nome")).to_have_value("T1")
    field(page, "Forma").select_option("circle")
    field(page, "Diametro D").fill("50 cm")
    field(page, "Barre sulla circonferenza").fill("8Ø16")
    expect(results(page).locator(".bar-dot")).to_have_count(8)
    go(page, "E1")
    press(page, "Elimina")
    expect(field(page, "Nome")).to_have_value("E2")
    save(page)
    copied, added = members(path)
    assert copied["span"] == {
        "supports": "simple",
        "self_weight": "add",
        "length": "4 m",
        "loads": [{"type": "G1", "q": "10 kN/m"}],
    }
    assert (added["section"], added["bars"]) == ({"shape": "circle", "D": "50 cm"}, {"ring": "8Ø16"})


def test_heading_and_texts_reach_the_file_and_their_errors_the_field(page, edit):
    path = edit(SHEET)
    go(page, "Intestazione")
    field(page, "Data").fill("31/02/2026")
    expect(field(page, "Data")).to_have_attribute("aria-invalid", "true")
    field(page, "Data").fill("21/12/2026")
    page.get_by_label("Bozza").check()
    go(page, "Testi")
    field(page, "Descrizione dell’opera").fill("Un telaio.\n\n- luce: 5,5 m")
    save(page)
    added = "report:\n  date: 21/12/2026\n  draft: true\n  description: |-\n    Un telaio.\n\n    - luce: 5,5 m\n"
    assert path.read_text(encoding="utf-8") == SHEET + added


def test_a_file_with_broken_syntax_opens_as_text_until_it_is_mended(page, edit):
    edit(SHEET.replace("50 cm}", "50 cm"))
    expect(page.get_by_role("alert")).to_contain_text("non è chiusa")
    field(page, "Testo del file di progetto").fill(SHEET)
    go(page, "E1")
    expect(results(page)).to_contain_text("165,85 kNm")


def test_users_text_stays_text(page, edit):
    markup = "<u>T&amp;1</u>"
    edit(OVERLOADED.replace("E1", f'"{markup}"').replace("name: SLU", f'name: "{markup}"'))
    expect(page.get_by_role("heading", level=1)).to_have_text(f"Elemento {markup}")
    results(page).get_by_role("button", name=markup).click()
    steps = page.frame_locator("iframe.steps")
    expect(steps.locator("body")).to_contain_text(markup)
    assert steps.locator("u").count() == 0
    press(page, "Chiudi")
    field(page, "Acciaio").fill(markup)
    expect(page.locator(".fault", has_text=markup)).to_be_visible()
    assert page.locator("u").count() == 0


def test_layers_and_the_service_choices_are_saved_and_a_torque_is_a_pass_in_part(page, running, stored):
    project, path = stored(SHEET + "    actions: [{state: uls, M: 50 kNm, T: 200 kNm}]\n")
    page.goto(f"{running.url}/#/progetto/{project}/elemento/0")
    expect(results(page).get_by_role("status")).to_have_text("Verificato in parte")
    expect(results(page).locator(".notes.warn")).to_contain_text("Torsione")
    field(page, "Barre inferiori").fill("5Φ16 | 2Φ12 + 2Φ14 + 2Φ16")
    expect(results(page).get_by_role("img", name="Sezione di")).to_contain_text("6 barre miste")
    page.get_by_text("Più strati").click()
    field(page, "Interferro tra gli strati").fill("3 cm")
    page.get_by_text("Dati per l’esercizio").click()
    field(page, "Freccia limite dopo i tramezzi").fill("L/500")
    field(page, "Trave già fessurata da").select_option(label="SLE frequente")
    field(page, "Formazione delle fessure").select_option(label="Verificata")
    save(page)
    (member,) = calcreport.load(path).members
    assert [row.y for row in member.section.rows] == [30, 76, 470]
    assert (member.partition_limit.amount, member.cracked_by, member.checks_crack_formation) == (500, "frequent", True)


def test_the_detail_is_chosen_for_the_project_and_for_a_member(page, edit):
    path = edit(SHEET)
    go(page, "Intestazione")
    field(page, "Dettaglio della relazione").select_option("compact")
    go(page, "E1")
    page.get_by_text("dettaglio nella relazione").click()
    field(page, "Dettaglio dell’elemento").select_option("all")
    save(page)
    project = calcreport.load(path)
    assert (project.report.detail, project.members[0].detail) == ("compact", "all")


def test_a_continuous_floor_is_checked_and_drawn_and_only_the_changed_value_is_rewritten(page, edit):
    text = (SAMPLES / "floor_with_balcony.yaml").read_text("utf-8").replace("[150 cm, 450 cm,", "[1,5 m, 4,5 m,")
    path = edit(text)
    expect(results(page)).to_contain_text("Fasce piene")
    expect(field(page, "Luce")).to_have_value(re.compile("^1,5; 4,5; "))
    expect(results(page).get_by_role("img", name="Prospetto").locator(".envelope")).to_have_count(2)
    field(page, "Barre superiori").fill("1Φ14")
    save(page)
    assert path.read_text(encoding="utf-8") == text.replace("{top: 1Φ12, bottom", "{top: 1Φ14, bottom")


def test_a_bare_number_takes_the_fields_unit_and_a_typed_unit_wins(page, edit):
    path = edit(SHEET.replace("axis_distance: 3 cm", "axis_distance: 3"))
    unit = page.locator(".control", has=field(page, "Copriferro")).locator(".unit")
    expect(field(page, "Copriferro")).to_have_accessible_description(re.compile("senza unità di misura"))
    expect(unit).to_be_hidden()  # the file's own bare number is in no unit
    expect(field(page, "Base b")).to_have_value("30")
    typed = {
        "Copriferro": "3,5",
        "Altezza h": "0,55 m",
        "Staffe": "fi8/15",
        "M, azione 1": "12 tm",
        "V, azione 1": "-9",
    }
    for label, text in typed.items():
        field(page, label).fill(text)
    expect(unit).to_have_text("cm")
    expect(unit).to_be_visible()
    save(page)
    (member,) = members(path)
    assert (member["axis_distance"], member["section"]["h"], member["stirrups"]) == ("3,5 cm", "0,55 m", "fi8/15 cm")
    assert member["actions"] == [{"name": "Comb. 1", "state": "uls", "M": "12 tm", "V": "-9 kN"}]


def test_a_continuous_beam_with_added_bars_is_typed_in(page, edit):
    path = edit(SHARED)
    press(page, "+ Aggiungi campata")
    field(page, "Luce").fill("4,5; 5")
    field(page, "Peso proprio").select_option(label="Già nei carichi")
    field(page, "Tipo, carico 1").select_option("G1")
    field(page, "q, carico 1").fill("10")
    page.get_by_text("Monconi e staffe infittite").click()
    for label, text in {
        "Barre superiori": "2Φ12",
        "Da, tratto 1": "3",
        "A, tratto 1": "6",
        "Monconi sup., tratto 1": "2Φ16",
    }.items():
        field(page, label).fill(text)
    # Clapeyron: 1,3·10·(4,5³ + 5³)/(8·9,5) = 36,97 kNm over the middle support.
    expect(page.get_by_role("row", name="x = 4,5 m").get_by_role("cell", name="−37,0").first).to_be_visible()
    save(page)
    assert members(path)[0]["along"] == [{"from": "3 m", "to": "6 m", "top": "2Φ16"}]
    field(page, "Staffe, tratto 1").fill("Φ8/10")
    press(page, "Altri dati, tratto 1")
    page.locator(".item-details").get_by_label("Bracci", exact=True).fill("4")
    paste(page, field(page, "Monconi inf., tratto 1"), "\tΦ8/12\n")
    save(page)
    assert members(path)[0]["along"][0]["stirrups"] == {"bar": "Φ8", "spacing": "12 cm", "legs": "4"}


def test_a_polygon_is_typed_by_its_points_and_the_old_shape_comes_back(page, edit):
    path = edit(SHEET)
    field(page, "Forma").select_option("polygon")
    field(page, "Unità dei vertici").select_option("cm")
    paste(page, field(page, "x, vertice 1"), "x [mm]\ty [mm]\n0\t0\n300\t0\n300\t500\n")
    expect(page.get_by_text("non prende l’unità dall’intestazione")).to_be_visible()
    for number, point in enumerate([("0", "0"), ("30", "0"), ("30", "50,0"), ("0", "50")], 1):
        for axis, text in zip("xy", point, strict=True):
            field(page, f"{axis}, vertice {number}").fill(text)
    expect(results(page)).to_contain_text("165,85 kNm")
    field(page, "Forma").select_option("floor")
    field(page, "Blocchi + soletta").fill("20+4")
    field(page, "Forma").select_option("rectangle")
    save(page)
    assert members(path)[0]["section"] == {"shape": "rectangle", "b": "30 cm", "h": "50 cm"}
    assert "floor" not in members(path)[0]


def test_punching_and_the_seismic_settings_are_typed_in(page, edit):
    path = edit(SHARED)
    press(page, "+ Punzonamento")
    field(page, "Posizione del pilastro").select_option(label="Interno")
    typed = {"Lato c1": "40", "Lato c2": "40", "Spessore h": "24", "Copriferro": "3", "Barre tese": "Φ16/15"}
    for label, text in (typed | {"V, azione 1": "2000"}).items():
        field(page, label).fill(text)
    expect(verdict(page)).to_have_text("Non verificato")
    go(page, "Sisma ed esistente")
    field(page, "Comportamento").select_option("B")
    expect(page.locator(".fault", has_text="Periodo T1")).to_be_visible()
    for label, text in {"Fattore di base q0": "3,9", "Periodo T1": "0,5", "Periodo TC": "0,4"}.items():
        field(page, label).fill(text)
    save(page)
    assert saved_data(path)["seismic"] == {"ductility": "B", "q0": "3,9", "T1": "0,5 s", "TC": "0,4 s"}
    assert calcreport.load(path).members[-1].punching


def test_a_derived_joint_shows_the_stirrups_that_it_takes_and_keeps_their_legs(page, edit):
    path = edit(SHARED + "joints: {from: nodes, stirrups: {bar: Φ10, spacing: 5 cm, legs: 3}}\n", at="nodo-ricavato/N4")
    expect(field(page, "Staffe")).to_have_value("Φ10/5")
    field(page, "Staffe").fill("Φ10/6")
    save(page)
    assert saved_data(path)["joints"][1] == {"id": "N4", "stirrups": {"bar": "Φ10", "spacing": "6 cm", "legs": "3"}}


def test_a_derived_joint_is_checked_with_the_steel_that_its_form_shows(page, edit):
    text = (
        (SAMPLES / "seismic_frame.yaml").read_text("utf-8").replace("rotated: false", "rotated: false, anchored: true")
    )
    files = {name: (SAMPLES / name).read_text("utf-8") for name in ("frames/telaio.s2k", "frames/travi.csv")}
    path = edit(text, files, at="nodo/1")
    expect(verdict(page)).to_have_text("Non verificato")
    for label in ("Bracci", "Bracci in x", "Staffe"):
        field(page, label).fill("")
    expect(verdict(page)).to_have_text("Dati da correggere")
    field(page, "Staffe").fill("Φ12/7")
    field(page, "Barre ancorate oltre il nodo").select_option("")
    expect(page.get_by_text("Φ12 a 2 bracci, passo 70 mm, bracci in x: 2;")).to_contain_text("non è dichiarato")
    press(page, "Duplica")
    expect(page.get_by_role("heading", level=1)).to_have_text("Nodo Nuovo 1")  # N6 is a derived one
    save(page)
    assert saved_data(path)["joints"][1] == {
        "id": "N5",
        "detail": "governing",
        "stirrups": "Φ12/7 cm",
        "anchored": "false",
    }


@pytest.mark.parametrize(
    ("address", "label", "away", "back"),
    [
        ("sisma", "Costruzione", "usual", "own"),
        ("sisma", "Comportamento", "", "B"),
        ("elemento/1", "Vincoli", "simple", "ends"),
    ],
)
def test_stepping_off_a_choice_and_back_loses_nothing(page, edit, address, label, away, back):
    span = "span: {length: [5 m, 3 m], supports: {left: pinned, right: free}, self_weight: add}"
    frame = "existing: {knowledge: LC2, q: 2}\nseismic: {ductility: B, q0: 3, T1: 0.5 s, TC: 0.4 s}\n"
    path = edit(SHARED.replace("id: B,", f"id: B, {span},") + frame, at=address)
    before = saved_data(path)
    field(page, label).select_option(away)
    save(page)
    assert saved_data(path) != before
    field(page, label).select_option(back)
    save(page)
    assert saved_data(path) == before


def test_the_loads_of_a_floor_are_per_area_at_once(page, edit):
    edit(SHARED)
    press(page, "+ Aggiungi campata")
    expect(page.get_by_role("columnheader", name="q [kN/m]")).to_be_visible()
    field(page, "Forma").select_option("floor")
    expect(page.get_by_role("columnheader", name="q [kN/mq]")).to_be_visible()
