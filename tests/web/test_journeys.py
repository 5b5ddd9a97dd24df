"""Whole tasks in Chromium, from the first screen to a file."""

import re
import subprocess
import sys

from audit.pki import PASSPHRASE, identity
from playwright.sync_api import expect
from web.projects import SHEET, pdf_text, saved_data
from web.running import wait_for
from web.screen import choose_file, download, drop_file, field, go, line, paste, press, results, verdict

import calcreport
from calcreport.audit.register import Register, register_path
from calcreport.resources import SAMPLES

FRAME = SAMPLES / "building" / "small"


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
        "Copriferro": "3 kN",
    }.items():
        field(page, label).fill(typed)
    field(page, "Misurato").select_option(label="All’asse delle barre")

    expect(field(page, "Copriferro")).to_have_attribute("aria-invalid", "true")
    expect(field(page, "Copriferro")).to_have_accessible_description(re.compile("lunghezza"))
    expect(results(page)).to_contain_text("Dati da correggere")
    field(page, "Copriferro").fill("3")
    field(page, "M, azione 1").fill("120,5")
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
    field(page, "Tutte le verifiche che i dati consentono").uncheck()
    field(page, "Dettagli costruttivi").uncheck()
    press(page, "Crea PDF")
    pdf = download(page, "Scarica il PDF", tmp_path)
    assert pdf.name == "Scheda 1.pdf"
    assert "165,85 kNm" in pdf_text(pdf.read_bytes())
    expect(page.get_by_title("Anteprima della relazione")).to_be_visible()

    go(page, "T1")
    field(page, "Descrizione").fill("Modificata")
    go(page, "Relazione PDF")
    expect(page.get_by_text("questo PDF non è aggiornato")).to_be_visible()


def test_a_beam_goes_to_its_pdf_in_eight_actions(page, running, tmp_path):
    page.goto(running.url)
    actions = [
        lambda: press(page, "Nuovo progetto"),
        lambda: press(page, "Crea"),
        lambda: field(page, "Altezza h").fill("55"),
        lambda: field(page, "Staffe").fill("Φ8/15"),
        lambda: field(page, "M, azione 1").fill("98,5"),
        lambda: field(page, "V, azione 1").fill("90"),
        lambda: press(page, "Crea PDF"),
        lambda: download(page, "Scarica il PDF", tmp_path),
    ]
    *_, pdf = [action() for action in actions]
    assert len(actions) == 8
    text = pdf_text(pdf.read_bytes())
    assert all(words in text for words in ("98,5 kNm", "90 kN", "550 mm"))
    assert "NON VERIFICATO" not in text


def test_a_column_takes_twenty_pasted_rows_and_shows_the_one_that_fails(page, running):
    page.goto(running.url)
    press(page, "Nuovo progetto")
    press(page, "Crea")
    field(page, "Tipo").select_option(label="Pilastro")
    field(page, "Barre superiori").fill("3Φ16")
    field(page, "Barre di parete, per lato").fill("1Φ16")
    field(page, "Staffe").fill("Φ8/15")
    field(page, "Lunghezza libera di inflessione").fill("2")
    # No 30 × 50 section with 8Φ16 carries 400 kNm: (N + A_s·f_yd)·h/2 = (570 + 629)·0,25 = 300 kNm.
    rows = [f"SLU {n}\tSLU\t{500 + 10 * n}\t{400 if n == 7 else 40 + n},5\t{-n}" for n in range(1, 21)]
    paste(page, field(page, "Nome, azione 1"), "\r\n".join(rows) + "\r\n")
    expect(field(page, "My, azione 20")).to_have_value("-20")
    expect(verdict(page)).to_have_text("Non verificato")
    lines = page.get_by_role("row").filter(has=page.get_by_label("Nome, azione"))
    expect(lines.get_by_role("img", name="verificato", exact=True)).to_have_count(19)
    expect(lines.nth(6).get_by_role("img", name="non verificato")).to_be_visible()
    domain = results(page).get_by_role("img", name="Dominio di resistenza Mx-My")
    expect(domain.locator(".action")).to_have_count(20)
    centre = "{x: dot.cx.baseVal.value, y: dot.cy.baseVal.value}"
    is_inside = f"dot => dot.parentNode.querySelector('.domain').isPointInFill({centre})"
    assert not domain.locator(".action.fails").evaluate(is_inside)
    assert domain.locator(".action:not(.fails)").evaluate_all(f"dots => dots.every({is_inside})")
    field(page, "M, azione 7").fill("47")
    expect(verdict(page)).to_have_text("Verificato")


def test_the_sample_frame_goes_from_its_tables_through_design_to_an_issued_revision(page, running):
    page.goto(running.url)
    choose_file(page, "Importa tabelle…", [FRAME / "elementi.csv", FRAME / "modello.s2k"])
    typed = {"Nome del progetto": "Telaio", "Calcestruzzo": "C28/35", "Acciaio": "B450C", "Copriferro": "3,5"}
    for label, text in (typed | {"Esposizione": "XC1"}).items():
        field(page, label).fill(text)
    field(page, "Torsione").select_option("compatibility")
    field(page, "Comportamento").select_option("B")
    for label, text in {"Fattore di base q0": "3,9", "Periodo T1": "0,4", "Periodo TC": "0,42"}.items():
        field(page, label).fill(text)
    page.get_by_label("Nessuna asta del modello è ruotata").check()
    press(page, "Importa")
    expect(line(page, "P101")).to_contain_text("Da armare")
    path = running.service.workspace.folder / "Telaio" / "Telaio.yaml"
    assert saved_data(path)["tables"] == saved_data(FRAME / "telaio.yaml")["tables"]

    before = path.read_bytes()
    press(page, "Proponi le armature")
    expect(page.get_by_role("dialog").get_by_role("row", name="TX101")).to_contain_text(
        re.compile("da armare.*Φ.*Verificato")
    )
    assert path.read_bytes() == before
    press(page, "Applica")
    expect(page.get_by_text("Le verifiche svolte sono soddisfatte")).to_be_visible()
    expect(field(page, "Barre inferiori, TX101")).to_have_value(re.compile("Φ"))

    go(page, "Revisioni")
    field(page, "Emessa da").fill("Studio di esempio")
    field(page, "Dettaglio").select_option("summary")
    press(page, "Emetti la revisione")
    press(page, "Emetti")
    expect(page.get_by_text("La revisione 0 è nel registro.")).to_be_visible()
    (entry,) = Register(register_path(path)).log().entries
    assert (entry.revision, entry.passed) == ("0", True)
    assert (path.parent / "elementi.csv").read_bytes() == (FRAME / "elementi.csv").read_bytes()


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
