"""A report in a .tsd or an .m7m, given to the web page."""

import pytest
from audit.pki import enveloped, identity, timestamp_reply, token
from audit.samples import result_of
from audit.stamped_files import m7m, tsd
from playwright.sync_api import expect

import calcreport


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stamped")
    clock = identity(folder, "Marcatura di prova", use="digital_signature", elliptic=True, stamps=True)
    p7m = enveloped(calcreport.build(result_of()).pdf, identity(folder, "Progettista di prova", elliptic=True))
    (folder / "trave.pdf.p7m.tsd").write_bytes(tsd(p7m, token(p7m, clock)))
    (folder / "trave.pdf.m7m").write_bytes(m7m(p7m, timestamp_reply(p7m, clock)))
    return sorted(folder.glob("trave.*"))


def test_it_is_chosen_and_verified(page, running, documents):
    page.goto(running.url)
    page.get_by_role("link", name="Verifica un documento").click()
    for document in documents:
        with page.expect_file_chooser() as chooser:
            page.get_by_text("Scegli un documento…").click()
        assert document.suffix in chooser.value.element.get_attribute("accept").split(",")
        chooser.value.set_files(document)
        expect(page.get_by_text(document.name)).to_be_visible()
        expect(page.get_by_text("Marcatura di prova: marca temporale del documento integra")).to_be_visible()
        expect(page.get_by_text("La relazione supera i controlli")).to_be_visible()


def test_its_project_is_opened(page, running, documents):
    for document in documents:
        page.goto(running.url)
        with page.expect_file_chooser() as chooser:
            page.get_by_text("Apri un file…").click()
        chooser.value.set_files(document)
        page.wait_for_url("**/#/progetto/**")
