"""Issuing, comparing and verifying in Chromium."""

from playwright.sync_api import expect
from web.projects import OVERLOADED, SHEET, TABLE, WITH_TABLE
from web.running import serving
from web.screen import choose_file, download, drop_file, field, go, press, text_file

from calcreport.audit.register import Register, register_path
from calcreport.web.settings import Settings


def test_issuing_comparing_verifying_and_reopening(page, edit, tmp_path):
    path = edit(OVERLOADED, at="revisioni")
    field(page, "Emessa da").fill("Studio di esempio [identificato dal codice personale]")
    field(page, "Motivo").fill("Prima emissione")
    press(page, "Emetti la revisione")
    expect(page.get_by_role("dialog")).to_contain_text("1 elemento non è verificato: E1.")
    page.route("**/api/jobs/*", lambda route: route.fulfill(json={"state": "running", "progress": 0.5}))
    press(page, "Emetti comunque")
    expect(page.get_by_role("progressbar")).to_have_attribute("value", "0.5")
    go(page, "E1")
    page.get_by_role("link", name="Progetti").click()
    page.go_back()
    go(page, "Revisioni")
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.reload()
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.get_by_role("button", name="Emetti la revisione")).to_be_disabled()
    page.unroute("**/api/jobs/*")
    expect(page.get_by_role("row", name="Prima emissione")).to_contain_text("Studio di esempionome solo dichiarato")
    expect(field(page, "Numero")).to_have_value("1")
    expect(field(page, "Motivo")).to_have_value("")
    failing = download(page, "PDF della revisione 0", tmp_path)

    go(page, "E1")
    field(page, "M, azione 1").fill("160")
    field(page, "Barre superiori").fill("3Φ16")
    go(page, "Revisioni")
    field(page, "Numero").fill("0")
    press(page, "Emetti la revisione")
    expect(page.get_by_role("alert")).to_contain_text("non ancora emesso")
    field(page, "Numero").fill("1")
    press(page, "Emetti la revisione")
    press(page, "Emetti comunque")
    pdf = download(page, "PDF della revisione 1", tmp_path)
    assert pdf.name == "prova rev 1.pdf"
    press(page, "Confronta")
    changes = page.locator(".changes")
    expect(changes.first).to_contain_text("E1: NON VERIFICATO → verificato")
    expect(page.get_by_text("Elemento E1 › Sollecitazioni › SLU › M: 170 kNm → 160 kNm")).to_be_visible()
    expect(page.get_by_text("momento resistente 165,85 →")).to_be_visible()
    assert "_" not in "".join(changes.all_text_contents())
    field(page, "A").select_option("")
    expect(changes).to_have_count(0)

    page.get_by_role("link", name="Progetti").click()
    page.get_by_role("link", name="Verifica un documento").click()
    sent = []
    page.on("request", lambda request: request.method == "POST" and sent.append(request.url))
    choose_file(page, "Scegli un documento…", text_file("firma.p12", "not a real key"))
    expect(page.get_by_role("alert")).to_contain_text("non viene mai inviato")
    assert sent == []
    choose_file(page, "Scegli un documento…", text_file("altro.pdf", "not a PDF"))
    expect(page.get_by_role("alert")).to_contain_text("PDF")
    drop_file(page, failing)
    expect(page.locator(".notice.bad")).to_contain_text("ma alcuni elementi NON SONO VERIFICATI")
    expect(page.get_by_role("listitem").filter(has_text="Pagine")).to_contain_text("Confermato")
    expect(page.locator(".good")).to_have_count(0)

    page.get_by_role("link", name="Progetti").click()
    choose_file(page, "Apri un file…", pdf)
    expect(field(page, "M, azione 1")).to_have_value("160")
    assert [entry.issued_by for entry in Register(register_path(path)).log().entries] == ["Studio di esempio"] * 2


def test_issuing_an_incomplete_relazione_asks_first(page, edit):
    path = edit(
        OVERLOADED.replace("members:", "report: {layout: submission, author: Studio}\nmembers:"), at="revisioni"
    )
    press(page, "Emetti la revisione")
    expect(page.get_by_role("dialog")).to_contain_text("La relazione da depositare è incompleta")
    press(page, "Annulla")
    assert not register_path(path).exists()


def test_a_shared_service_asks_for_a_token_once_and_records_its_holder(page, tmp_path):
    (tmp_path / "trave.yaml").write_text(SHEET, encoding="utf-8")
    office, personal = "a-token-for-these-tests", "a-personal-token-for-tests"
    with serving(Settings(tmp_path, token=office, people={personal: "Progettista di prova"}, workers=1)) as running:
        page.goto(running.url)
        for token, then in (("sbagliato", "Il codice non è corretto"), (personal, "Nella cartella")):
            page.get_by_label("Codice di accesso").fill(token)
            page.keyboard.press("Enter")
            expect(page.get_by_text(then)).to_be_visible()
        page.reload()
        page.get_by_role("link", name="trave").click()
        go(page, "Revisioni")
        expect(field(page, "Emessa da")).not_to_be_editable()
        field(page, "Dettaglio").select_option("summary")
        # Whatever name a request declares, the token's counts.
        page.route(
            "**/revisions",
            lambda route: route.continue_(
                post_data=(route.request.post_data or "").replace("Progettista di prova", "Un altro") or None
            ),
        )
        press(page, "Emetti la revisione")
        press(page, "Emetti comunque")
        expect(page.get_by_role("cell", name="Progettista di prova identificato dal codice personale")).to_be_visible()
        page.get_by_role("link", name="Progetti").click()
        press(page, "Esci")
        page.get_by_label("Codice di accesso").fill(office)
        page.keyboard.press("Enter")
        page.get_by_role("link", name="trave").click()
        go(page, "Revisioni")
        expect(field(page, "Emessa da")).to_be_editable()
        expect(page.get_by_text("Nome solo dichiarato")).to_be_visible()
        # Another tab enters with the personal token.
        page.request.post(f"{running.url}/page/session", headers={"Authorization": f"Bearer {personal}"})
        press(page, "Emetti la revisione")
        expect(field(page, "Emessa da")).to_have_value("Progettista di prova")
        page.goto("about:blank")


def test_a_comparison_with_the_project_ends_when_a_table_changes(page, edit):
    path = edit(WITH_TABLE, {"forze.csv": TABLE}, at="revisioni")
    for label, text in {"Emessa da": "Studio di esempio", "Motivo": "Prima emissione"}.items():
        field(page, label).fill(text)
    press(page, "Emetti la revisione")
    press(page, "Emetti comunque")
    press(page, "Confronta")
    expect(page.get_by_text("Nessuna differenza")).to_be_visible()
    (path.parent / "forze.csv").write_text(TABLE.replace("120,5", "300"), encoding="utf-8")
    expect(page.get_by_text("Il progetto è cambiato: ripetere il confronto.")).to_be_visible()
    expect(page.get_by_text("Nessuna differenza")).to_have_count(0)
