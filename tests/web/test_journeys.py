"""Whole tasks in Chromium, from the first screen to a file."""

import io
import re
import subprocess
import sys

import openpyxl
import pytest
from audit.pki import PASSPHRASE, identity
from playwright.sync_api import expect
from web.projects import OVERLOADED, SHEET, pdf_text
from web.running import serving, wait_for
from web.screen import choose_file, download, drop_file, field, go, press, results, save, text_file

import calcreport
from calcreport.export.starter_workbook import starter_workbook
from calcreport.web.settings import Settings

# On a loaded machine a browser step is occasionally lost; a journey fails only if it fails three times.
pytestmark = pytest.mark.flaky(reruns=2)

SAP2000 = """\
TABLE:  Element Forces - Frames
Frame\tStation\tOutputCase\tP\tV2\tV3\tT\tM2\tM3
Text\tm\tText\tKN\tKN\tKN\tKN-m\tKN-m\tKN-m
12\t0\tSLU1\t-250\t0\t0\t0\t0\t80
12\t0\tSLU2\t-200\t0\t0\t0\t0\t400
12\t0\tMODAL\t-1\t0\t0\t0\t0\t900
"""


def test_from_a_blank_project_to_the_sheets_pdf(page, running, tmp_path):
    page.goto(running.url)
    press(page, "Nuovo progetto")
    field(page, "Nome del progetto").fill("Scheda 1")
    page.keyboard.press("Enter")
    expect(results(page)).to_contain_text("la resistenza non è verificata")
    go(page, "Norma e valori comuni")
    field(page, "Normativa").select_option("EC2-ENV")
    go(page, "T1")
    for label, typed in {
        "Acciaio": "FeB44k",
        "Barre inferiori": "5 fi 16",
        "Barre superiori": "4Φ16",
        "Copriferro": "3",
    }.items():
        field(page, label).fill(typed)
    field(page, "Misurato").select_option(label="All’asse delle barre")

    expect(field(page, "Copriferro")).to_have_attribute("aria-invalid", "true")
    expect(field(page, "Copriferro")).to_have_accessible_description(re.compile("senza unità di misura"))
    expect(results(page)).to_contain_text("Dati da correggere")
    field(page, "Copriferro").fill("3 cm")
    press(page, "+ Aggiungi azione")
    field(page, "M, azione 1").fill("120,5 kNm")
    bending = results(page).get_by_role("button", name="Flessione")
    expect(bending).to_contain_text("120,5 kNm / 165,85 kNm")
    expect(bending).to_contain_text("0,727")
    expect(field(page, "Copriferro")).not_to_have_attribute("aria-invalid", "true")
    expect(results(page).locator(".bar-dot")).to_have_count(9)
    outline = results(page).locator(".concrete").evaluate("shape => shape.getBBox().width / shape.getBBox().height")
    assert round(outline, 3) == 30 / 50
    expect(results(page).get_by_role("img", name="Dominio di resistenza N-M").locator(".action")).to_have_count(1)

    bending.click()
    expect(page.frame_locator("iframe.steps").locator("body")).to_contain_text("165,85")
    # The text shows before the frame has loaded, and until then the frame does not listen for Escape.
    wait_for(lambda: page.locator("iframe.steps").evaluate("frame => frame.contentDocument.readyState") == "complete")
    page.keyboard.press("Escape")
    expect(page.locator("iframe.steps")).to_be_hidden()
    press(page, "Crea PDF")
    pdf = download(page, "Scarica il PDF", tmp_path)
    assert pdf.name == "Scheda 1.pdf"
    assert "165,85 kNm" in pdf_text(pdf.read_bytes())
    expect(page.get_by_title("Anteprima della relazione")).to_be_visible()

    go(page, "T1")
    field(page, "Descrizione").fill("Modificata")
    go(page, "Relazione PDF")
    expect(page.get_by_text("questo PDF non è aggiornato")).to_be_visible()


def test_issuing_comparing_verifying_and_reopening(page, running, stored, tmp_path):
    project_id, _ = stored(OVERLOADED)
    page.goto(f"{running.url}/#/progetto/{project_id}/revisioni")

    def issue(number):
        field(page, "Numero").fill(number)
        press(page, "Emetti la revisione")
        press(page, "Emetti")

    field(page, "Emessa da").fill("Studio di esempio")
    field(page, "Motivo").fill("Prima emissione")
    issue("0")
    expect(page.get_by_role("row", name="Prima emissione")).to_contain_text("Studio di esempio")
    go(page, "E1")
    field(page, "M, azione 1").fill("160 kNm")
    go(page, "Revisioni")
    issue("0")
    expect(page.get_by_role("alert")).to_contain_text("già stata emessa")
    issue("1")
    pdf = download(page, "PDF della revisione 1", tmp_path)
    assert pdf.name == "prova rev 1.pdf"
    press(page, "Confronta")
    expect(page.get_by_text("170 kNm → 160 kNm")).to_be_visible()
    expect(page.get_by_text("E1: NON VERIFICATO → verificato")).to_be_visible()

    page.get_by_role("link", name="Progetti").click()
    page.get_by_role("link", name="Verifica un documento").click()
    sent = []
    # Chromium fetches the icon again, in its own time, after each change of address.
    page.on("request", lambda request: request.url.endswith("/icon.svg") or sent.append(request.url))
    choose_file(page, "Scegli un documento…", text_file("firma.p12", "not a real key"))
    expect(page.get_by_role("alert")).to_contain_text("non viene mai inviato")
    assert sent == []
    choose_file(page, "Scegli un documento…", text_file("altro.pdf", "not a PDF"))
    expect(page.get_by_role("alert")).to_contain_text("PDF")
    choose_file(page, "Scegli un documento…", pdf)
    expect(page.get_by_text("ma alcuni elementi sono verificati solo IN PARTE")).to_be_visible()
    expect(page.get_by_role("listitem").filter(has_text="Pagine")).to_contain_text("Confermato")

    page.get_by_role("link", name="Progetti").click()
    choose_file(page, "Apri un file…", pdf)
    expect(field(page, "M, azione 1")).to_have_value("160 kNm")
    assert project_id not in page.url


def test_a_signed_pdf_and_its_envelope_are_dropped_and_verified(page, running, tmp_path, monkeypatch):
    monkeypatch.setenv("CALCREPORT_PASSPHRASE", PASSPHRASE)
    key = identity(tmp_path, "Progettista di prova", elliptic=True).p12
    pdf, envelope = tmp_path / "firmata.pdf", tmp_path / "firmata.pdf.p7m"
    calcreport.build(calcreport.check(calcreport.load(SHEET.encode())), detail="summary").save(pdf)
    for output in (["-o", pdf], ["--p7m", "-o", envelope]):
        subprocess.run([sys.executable, "-m", "calcreport", "sign", pdf, "--p12", key, *output], check=True)

    page.goto(running.url)
    page.get_by_role("link", name="Verifica un documento").click()
    expect(page.get_by_role("heading", name="Verifica un documento")).to_be_visible()
    for document, kind in ((pdf, "PAdES"), (envelope, "CAdES")):
        drop_file(page, document)
        expect(page.get_by_text(f"Progettista di prova: firma {kind} integra")).to_be_visible()
        expect(page.get_by_text("Il documento risulta genuino")).to_be_visible()


def test_an_exported_table_is_explained_and_checked(page, running, stored):
    project_id, path = stored()
    page.goto(f"{running.url}/#/progetto/{project_id}/tabelle")
    choose_file(page, "Carica una tabella…", text_file("telaio.txt", SAP2000))
    expect(page.get_by_text("Formato SAP2000 · 3 righe")).to_be_visible()
    expect(page.get_by_role("row", name="sforzo normale")).to_contain_text("cambiato")
    expect(page.get_by_role("row", name="SLU1").get_by_role("cell", name="250,00", exact=True)).to_be_visible()
    expect(page.get_by_text("Senza stato limite: SLU1, SLU2, MODAL")).to_be_visible()
    field(page, "Stato limite, regola 1").select_option(label="SLU")
    field(page, "Stato limite, regola 2").select_option(label="Esclusa")
    go(page, "E1")
    field(page, "Nomi dell’elemento nelle tabelle").fill("12")
    expect(results(page).get_by_role("button", name="SLU2")).to_contain_text("400 kNm")
    expect(results(page).get_by_role("status")).to_have_text("Non verificato")
    save(page)
    assert "states: {SLU*: uls, MODAL: skip}" in path.read_text(encoding="utf-8")

    go(page, "Tabelle")
    choose_file(page, "Sostituisci il file…", text_file("telaio.txt", SAP2000.replace("400", "100")))
    expect(page.get_by_role("heading", name="telaio-2.txt")).to_be_visible()
    expect(page.get_by_role("link", name="E1 verificato in parte")).to_be_visible()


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
    choose_file(page, "Sostituisci il file…", tmp_path / "edificio.xlsx")
    press(page, "Ovunque")
    expect(page.get_by_role("heading", name="edificio-2.xlsx")).to_be_visible()
    go(page, "Riepilogo")
    expect(page.get_by_role("row", name="T1")).to_contain_text("Non verificato")
    save(page)
    assert path.read_text(encoding="utf-8") == project.replace("edificio", "edificio-2")


def test_pasted_rows_without_units_wait_for_them(page, running, stored):
    project_id, _ = stored()
    page.goto(f"{running.url}/#/progetto/{project_id}/tabelle")
    page.get_by_label("incollare le righe").fill("Elemento\tCombinazione\tStato\tM\nE1\tA\tSLU\t12.050,0\n")
    page.reload()
    press(page, "Leggi le righe")
    expect(page.get_by_role("row", name="M, momento")).to_contain_text("manca")
    field(page, "Unità dei momenti").fill("daNm")
    expect(page.get_by_role("cell", name="120,50")).to_be_visible()
    go(page, "Riepilogo")
    expect(page.get_by_role("row", name="E1")).to_contain_text("0,727")


def test_by_keyboard_a_sample_opens_and_its_report_starts_and_stops(page, running):
    def tab_to(name):
        for _ in range(30):
            page.keyboard.press("Shift+Tab" if name == "Crea PDF" else "Tab")
            if page.evaluate("document.activeElement.innerText").startswith(name):
                return page.keyboard.press("Enter")
        raise AssertionError(f"{name} is out of the keyboard's reach")

    page.goto(running.url)
    expect(page.get_by_role("heading", level=1)).to_be_focused()
    tab_to("Relazione da depositare")
    expect(results(page).get_by_role("status")).to_have_text("Verificato")
    panes = page.locator("html, .page, .form-side, .scrolls, .live")
    assert panes.evaluate_all("panes => panes.every(pane => pane.scrollWidth <= pane.clientWidth)")
    assert page.evaluate(
        "[...document.querySelectorAll('input, select')].every(part => part.labels.length || part.ariaLabel)"
    )
    tab_to("Crea PDF")
    expect(page.get_by_role("progressbar")).to_be_visible()
    tab_to("Interrompi")
    expect(page.get_by_text("Composizione interrotta")).to_be_visible()


def test_a_shared_service_asks_for_its_token_once(page, tmp_path):
    (tmp_path / "trave.yaml").write_text(SHEET, encoding="utf-8")
    with serving(Settings(tmp_path, token="a-token-for-these-tests", workers=1)) as running:
        page.goto(running.url)
        for token, then in (("sbagliato", "Il codice non è corretto"), ("a-token-for-these-tests", "Nella cartella")):
            page.get_by_label("Codice di accesso").fill(token)
            page.keyboard.press("Enter")
            expect(page.get_by_text(then)).to_be_visible()
        page.reload()
        expect(page.get_by_role("link", name="trave")).to_be_visible()


def test_issuing_an_incomplete_relazione_asks_first(page, running, stored):
    project_id, path = stored(OVERLOADED.replace("members:", "report: {layout: submission, author: Studio}\nmembers:"))
    page.goto(f"{running.url}/#/progetto/{project_id}/revisioni")
    press(page, "Emetti la revisione")
    expect(page.get_by_role("dialog")).to_contain_text("La relazione da depositare è incompleta")
    assert list(path.parent.glob("*.register.sqlite")) == []
