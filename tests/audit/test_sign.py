"""Our own signatures, confirmed by poppler and OpenSSL."""

import base64
import os
import subprocess

import pdfplumber
import pikepdf
import pytest
from asn1crypto import tsp
from audit.pki import dated_clock, identity, openssl, reply_to, timestamp_service
from audit.samples import edited, said, statuses
from cryptography.hazmat.primitives.serialization import NoEncryption, pkcs12

from calcreport import verify


@pytest.fixture
def sign(run, report, pki):
    report.save("r.pdf")

    def sign(*options, source="r.pdf", output="s.pdf", who=pki.author):
        return run("sign", source, "--p12", who.p12, "-o", output, *options)

    return sign


def pdfsig(name):
    command = ["pdfsig", "-nocert", "-no-ocsp", name]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | {"LC_ALL": "C"}).stdout


def openssl_opens(content, root):
    return openssl("cms", "-verify", "-cades", "-binary", "-inform", "DER", "-CAfile", root.pem, given=content)


def test_three_signers_in_turn_each_in_their_own_box(sign, folder, pki, report):
    assert sign("--role", "checked_by", who=pki.checker).status == 0
    assert sign(source="s.pdf").status == 0
    assert sign(source="s.pdf").status == 0
    told = pdfsig("s.pdf")
    assert told.count("Signature is Valid") == told.count("ETSI.CAdES.detached") == 3
    assert told.count("Total document signed") == 1
    assert (folder / "s.pdf").read_bytes().startswith(report.pdf)
    with pikepdf.open("s.pdf") as pdf:
        boxes = pikepdf.NameTree(pdf.Root.Names.Dests)
        assert [str(field.T)[10:] for field in pdf.Root.AcroForm.Fields] == ["checked_by", "author", "approved_by"]
        for field in pdf.Root.AcroForm.Fields:
            page, _, *corners = boxes[str(field.T)]
            assert (field.P.objgen, list(field.Rect)) == (page.objgen, corners)
    verification = verify(folder / "s.pdf", roots=[pki.root.pem])
    assert {finding.status for finding in verification.findings} == {"ok"}
    assert said(verification, "signature").startswith("Revisore di prova: PAdES signature, intact")
    assert "no free box" in sign(source="s.pdf", output="t.pdf").err
    assert sign("--invisible", source="s.pdf").status == 0
    assert verify(folder / "s.pdf").passed


def test_the_stamp_shows_the_name_as_text(sign, folder, pki):
    sign(who=identity(folder, "Niccolò <b>D’Esempio</b> & C.", pki.root, elliptic=True))
    flat = edited((folder / "s.pdf").read_bytes(), lambda pdf: pdf.flatten_annotations())
    (folder / "flat.pdf").write_bytes(flat)
    with pdfplumber.open("flat.pdf") as pdf:
        text = "".join("".join(letter["text"] for letter in page.chars) for page in pdf.pages)
    assert "FirmatodigitalmentedaNiccolò<b>D’Esempio</b>&C." in "".join(text.split())


@pytest.mark.parametrize("form", [(), ("--invisible",)], ids=["stamp", "invisible"])
@pytest.mark.parametrize("pdfa", ["3u", "1b"])
def test_signing_keeps_the_rules_of_pdfa_that_it_could_break(run, sign, folder, pdfa, form):
    run("build", "trave.yaml", "--pdfa", pdfa)
    sign(*form, source="trave.pdf")
    assert "Signature is Valid" in pdfsig("s.pdf")
    assert verify(folder / "s.pdf").passed
    with pikepdf.open("trave.pdf") as before, pikepdf.open("s.pdf") as pdf:
        assert pdf.Root.Metadata.read_bytes() == before.Root.Metadata.read_bytes()
        assert dict(pdf.docinfo) == dict(before.docinfo)
        assert pdf.trailer.ID[0] == before.trailer.ID[0]
        assert "/NeedAppearances" not in pdf.Root.AcroForm
        (field,) = pdf.Root.AcroForm.Fields
        assert field.F & 0b100111 == 0b100  # printed, and not hidden in any way
        assert list(field.AP.keys()) == ["/N"]  # ISO 19005-1, 6.5.3 and 6.9
        assert (field.AP.N.Subtype, len(field.AP.N.BBox)) == ("/Form", 4)
        assert not {"/A", "/AA", "/CA"} & set(field.keys())
        assert len(bytes(field.V.Contents)) <= 32767
        objects = [each for each in pdf.objects if isinstance(each, pikepdf.Dictionary | pikepdf.Stream)]
        for font in (each for each in objects if each.get("/Type") == "/Font"):
            assert "/ToUnicode" in font or "/FontFile2" in font.FontDescriptor or "/FontFile3" in font.FontDescriptor
            if "/FontDescriptor" in font:  # ISO 19005-1, 6.3.5
                assert ("/CIDSet" in font.FontDescriptor) is (pdfa == "1b")
        if pdfa == "1b":
            for state in (state for each in objects for state in each.get("/ExtGState", {}).values()):
                assert (state.get("/ca", 1), state.get("/CA", 1), state.get("/SMask", "/None")) == (1, 1, "/None")
            assert not any("/Group" in each or each.get("/Type") in ("/XRef", "/ObjStm") for each in objects)
            assert all(
                each.read_bytes()[8] <= 2 for each in objects if isinstance(each, pikepdf.Stream) and "/N" in each
            )


def test_envelopes_one_inside_another_open_with_openssl(sign, folder, pki, report):
    assert sign("--p7m", output="r.pdf.p7m").status == 0
    assert sign("--p7m", source="r.pdf.p7m", output="r.pdf.p7m", who=pki.checker).status == 0
    assert openssl_opens(openssl_opens((folder / "r.pdf.p7m").read_bytes(), pki.root), pki.root) == report.pdf
    assert statuses(verify(folder / "r.pdf.p7m", roots=[pki.root.pem]), "trust") == ["ok", "ok"]
    assert "add --p7m" in sign(source="r.pdf.p7m").err


@pytest.mark.parametrize(("form", "output"), [("--invisible", "s.pdf"), ("--p7m", "s.p7m")])
def test_one_timestamp_is_asked_for_and_verifies(sign, folder, pki, monkeypatch, form, output):
    monkeypatch.setenv("CALCREPORT_TIMESTAMP_PASSWORD", "segreta")
    with timestamp_service(pki.clock) as (url, requests):
        assert sign(form, "--timestamp", url, "--timestamp-user", "studio", output=output).status == 0
    assert requests == ["Basic " + base64.b64encode(b"studio:segreta").decode()]
    trusted = verify(folder / output, roots=[pki.root.pem])
    assert trusted.passed
    assert "by Marcatura di prova; trusted" in said(trusted, "signature")
    assert "not confirmed by a root" in said(verify(folder / output), "signature")


def test_a_timestamp_service_that_fails_leaves_nothing_signed(sign, folder, pki):
    with timestamp_service(pki.clock) as (url, _):
        for path in ("/denied", "/garbled"):
            done = sign("--invisible", "--timestamp", url + path)
            assert (done.status, "nothing was signed" in done.err) == (3, True)
    assert sign("--timestamp", "marca").status == 2
    assert not (folder / "s.pdf").exists()


def flipped(content):
    return content[:-1] + bytes([content[-1] ^ 1])


def with_a_bad_signature(query, authority):
    return flipped(reply_to(query, authority))


def asked_otherwise(**changes):
    def answer(query, authority):
        request = tsp.TimeStampReq.load(query)
        for key, value in changes.items():
            request[key] = value
        return reply_to(request.dump(force=True), authority)

    return answer


def dated(days_ago):
    return lambda query, authority: (
        dated_clock(authority, days_ago).request_tsa_response(tsp.TimeStampReq.load(query)).dump()
    )


OTHER_DIGEST = {"hash_algorithm": {"algorithm": "sha256"}, "hashed_message": bytes(32)}


@pytest.mark.parametrize(("form", "output"), [("--invisible", "s.pdf"), ("--p7m", "s.p7m")])
@pytest.mark.parametrize(
    ("answer", "authority", "words"),
    [
        pytest.param(with_a_bad_signature, "clock", "is not valid", id="bad signature"),
        pytest.param(asked_otherwise(message_imprint=OTHER_DIGEST), "clock", "is not valid", id="another digest"),
        pytest.param(asked_otherwise(cert_req=False), "clock", "is not valid", id="no certificate"),
        pytest.param(asked_otherwise(nonce=7), "clock", "gave no timestamp", id="another nonce"),
        pytest.param(asked_otherwise(nonce=None), "clock", "gave no timestamp", id="no nonce"),
        pytest.param(dated(40), "clock", "is not valid", id="outside the authority's validity"),
        pytest.param(dated(0), "author", "is not valid", id="not a timestamp authority"),
    ],
)
def test_a_timestamp_that_would_not_verify_leaves_nothing_signed(
    sign, folder, pki, form, output, answer, authority, words
):
    with timestamp_service(getattr(pki, authority), answer) as (url, _):
        done = sign(form, "--timestamp", url, output=output)
    assert (done.status, words in done.err, "nothing was signed" in done.err) == (3, True, True)
    assert not (folder / output).exists()


def test_a_file_whose_earlier_timestamp_is_broken_is_not_signed(sign, folder, pki):
    with timestamp_service(pki.clock) as (url, _):
        sign("--p7m", "--timestamp", url, output="r.p7m")
    (folder / "r.p7m").write_bytes(flipped((folder / "r.p7m").read_bytes()))  # the token's signature ends the file
    assert "no longer holds" in sign("--p7m", source="r.p7m", output="s.p7m").err


@pytest.mark.parametrize(("passphrase", "words"), [("errata", "wrong passphrase"), ("", "wrong"), (None, "terminal")])
def test_a_wrong_or_missing_passphrase(sign, folder, monkeypatch, passphrase, words):
    if passphrase is None:
        monkeypatch.delenv("CALCREPORT_PASSPHRASE")
    else:
        monkeypatch.setenv("CALCREPORT_PASSPHRASE", passphrase)
    done = sign()
    assert (done.status, words in done.err) == (2, True)
    assert not (folder / "s.pdf").exists()


def test_on_a_terminal_the_passphrase_is_asked_for(sign, monkeypatch):
    passphrase = os.environ["CALCREPORT_PASSPHRASE"]
    monkeypatch.delenv("CALCREPORT_PASSPHRASE")
    monkeypatch.setattr("sys.stdin.isatty", lambda: True)
    monkeypatch.setattr("getpass.getpass", lambda prompt: passphrase)
    assert sign("--invisible").status == 0


def test_a_key_that_cannot_sign_is_refused(sign, folder, pki, monkeypatch):
    assert "valid only from" in sign(who=pki.expired).err
    assert "cannot print the name" in sign(who=identity(folder, "試験", pki.root, elliptic=True)).err
    assert "not issued for signing" in sign(who=pki.root).err
    monkeypatch.setenv("CALCREPORT_PASSPHRASE", "")
    halved = identity(folder, "Senza chiave", elliptic=True)
    halved.p12.write_bytes(pkcs12.serialize_key_and_certificates(b"", None, halved.certificate, None, NoEncryption()))
    assert "lacks the private key" in sign(who=halved).err
    assert not (folder / "s.pdf").exists()


def test_a_file_that_should_not_be_signed_is_refused(sign, folder, report):
    other = pikepdf.new()
    other.add_blank_page()
    other.save("other.pdf")
    assert "no signature boxes" in sign(source="other.pdf").err
    (folder / "cut.pdf").write_bytes(report.pdf[:-100])
    assert "cut short" in sign(source="cut.pdf").err
    sign("--invisible", output="changed.pdf")
    (folder / "changed.pdf").write_bytes((folder / "changed.pdf").read_bytes() + b"% more")
    assert "no longer holds" in sign(source="changed.pdf").err
    assert "must end in .p7m" in sign("--p7m").err
    assert not (folder / "s.pdf").exists()


def test_a_signed_file_is_never_replaced(run, sign, folder):
    sign("--invisible", output="trave.pdf")
    signed = (folder / "trave.pdf").read_bytes()
    for done in (run("build", "trave.yaml"), run("issue", "trave.yaml", "-o", "trave.pdf"), sign(output="trave.pdf")):
        assert (done.status, "never replaced" in done.err) == (2, True)
    assert (folder / "trave.pdf").read_bytes() == signed
