"""Verifying signatures, most of them made by other programs."""

import asyncio
import base64
import io
import random
from contextlib import suppress

import pytest
from asn1crypto import cms
from audit.pki import dated_clock, enveloped, identity
from audit.samples import edited, said, statuses
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.validation import DocumentSecurityStore

from calcreport import InputError, verify
from calcreport.audit.pdf_file import opened_pdf, signature_boxes


def signed(pdf, holder, *, field="Firma", page=0, box=None, timestamper=None, **metadata):
    """With pyHanko's own defaults: PKCS#7 rather than PAdES, its own stamp, and updated metadata."""
    spec = fields.SigFieldSpec(field, page, box)
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    meta = signers.PdfSignatureMetadata(field, **metadata)
    return signers.sign_pdf(writer, meta, holder.signer(), timestamper, spec).getvalue()


def updated(pdf, edit):
    """An update appended to the file, which leaves the signed bytes as they are."""
    writer, buffer = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    edit(writer)
    writer.write(buffer)
    return buffer.getvalue()


def clock(pki, days_ago=0):
    return dated_clock(pki.clock, days_ago)


def paint_over(writer):
    writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=b"0 g 50 50 300 300 re f")))


def annotate(writer):
    note = generic.DictionaryObject(
        {
            "/Subtype": generic.NameObject("/FreeText"),
            "/Rect": generic.ArrayObject(map(generic.NumberObject, (9, 9, 99, 99))),
        }
    )
    writer.register_annotation(writer.find_page_for_modification(0)[0], writer.add_object(note))


def remove_attachments(writer):
    del writer.root["/AF"]
    writer.update_root()


def retitle(writer):
    writer.document_meta.title = "Altro titolo"
    writer.update_root()


@pytest.mark.parametrize(
    "envelop",
    [
        pytest.param(enveloped, id="DER"),
        pytest.param(lambda *a: enveloped(*a, options=("-nodetach", "-stream", "-outform", "DER")), id="streamed BER"),
        pytest.param(lambda *a: enveloped(*a, options=("-nodetach", "-outform", "PEM")), id="PEM"),
        pytest.param(lambda *a: enveloped(*a, options=("-nodetach", "-outform", "DER", "-keyid")), id="by key id"),
        pytest.param(lambda *a: enveloped(*a) + b"\r\n\0\0", id="padded"),
        pytest.param(lambda *a: base64.b64encode(enveloped(*a)), id="base64 on one line"),
        pytest.param(lambda *a: base64.encodebytes(enveloped(*a)).replace(b"\n", b"\r\n"), id="base64 in lines"),
    ],
)
def test_an_envelope_in_any_encoding(report, pki, envelop):
    verification = verify(envelop(report.pdf, pki.author), roots=[pki.root.pem])
    assert [finding.status for finding in verification.findings] == ["ok"] * 6


def test_pades_inside_parallel_signers_inside_base64_inside_another_envelope(report, pki):
    inner = base64.encodebytes(enveloped(signed(report.pdf, pki.author), pki.author, pki.checker))
    verification = verify(enveloped(inner, pki.checker), roots=[pki.root.pem])
    assert verification.passed
    told = [finding.message.en for finding in verification.findings if finding.topic == "signature"]
    assert (told[0], sorted(told[1:3]), told[3]) == (
        "Progettista di prova: PAdES signature, intact",
        ["Progettista di prova: CAdES signature, intact", "Revisore di prova: CAdES signature, intact"],
        "Revisore di prova: CAdES signature, intact",
    )


def test_an_envelope_whose_content_was_replaced(report, pki):
    envelope = cms.ContentInfo.load(enveloped(b"what was signed", pki.author))
    envelope["content"]["encap_content_info"]["content"] = report.pdf
    verification = verify(envelope.dump(force=True), roots=[pki.root.pem])
    assert [finding.status for finding in verification.findings] == ["ok", "ok", "ok", "failed", "failed"]


def test_an_envelope_that_cannot_be_opened_is_refused(report, pki):
    whole = enveloped(report.pdf, pki.author)
    for content, words in [
        (whole[:-300], "cut short"),
        (base64.encodebytes(whole)[:-301], "cut short"),
        (enveloped(report.pdf, pki.author, options=("-outform", "DER")), "lacks the document"),
        (whole + report.pdf, "something added"),
        (enveloped(b"a letter", pki.author), "neither a PDF"),
    ]:
        with pytest.raises(InputError, match=words):
            verify(content)


def test_an_envelope_without_its_certificate_is_unconfirmed(report, pki):
    verification = verify(enveloped(report.pdf, pki.author, options=("-nodetach", "-outform", "DER", "-nocerts")))
    assert (statuses(verification, "signature"), verification.passed) == (["unconfirmed"], False)


@pytest.mark.parametrize("edit", [paint_over, annotate, remove_attachments, retitle])
def test_a_change_after_signing(report, pki, edit):
    verification = verify(updated(signed(report.pdf, pki.author), edit))
    assert (statuses(verification, "signature"), statuses(verification, "changes")) == (["ok"], ["failed"])
    assert statuses(verification, "pages") == ["failed" if edit in (paint_over, annotate) else "ok"]


@pytest.mark.parametrize("edit", [paint_over, annotate])
def test_a_change_between_two_signatures_is_told_of_the_first(report, pki, edit):
    twice = signed(updated(signed(report.pdf, pki.author), edit), pki.checker, field="Seconda")
    assert statuses(verify(twice), "changes") == ["failed", "ok"]


def test_bytes_changed_or_added(report, pki):
    pdf = signed(report.pdf, pki.author)
    assert statuses(verify(pdf.replace(b"%PDF-1.7", b"%PDF-1.6", 1)), "signature") == ["failed"]
    assert statuses(verify(pdf + b"\n% added\n"), "changes") == ["failed"]
    assert not verify(edited(pdf, lambda opened: None)).passed


def test_no_byte_of_a_signed_file_changes_unseen_or_ends_in_another_error(report, pki):
    pdf = signed(report.pdf, pki.author)
    padding = range(pdf.rindex(b"/Contents <"), pdf.index(b">", pdf.rindex(b"/Contents <")))
    places = random.Random(1).sample(range(len(pdf)), 10) + random.Random(2).sample(
        range(len(report.pdf), len(pdf)), 60
    )
    for place in (place for place in places if place not in padding):
        with suppress(InputError):
            assert not verify(pdf[:place] + bytes([pdf[place] ^ 1]) + pdf[place + 1 :]).passed, place


def test_a_second_signature_where_the_first_forbids_it(run, folder, report, pki):
    locked = signed(report.pdf, pki.author, certify=True, docmdp_permissions=fields.MDPPerm.NO_CHANGES)
    stamped = signers.PdfTimeStamper(clock(pki)).timestamp_pdf(IncrementalPdfFileWriter(io.BytesIO(locked)), "sha256")
    assert verify(stamped.getvalue()).passed
    (folder / "r.pdf").write_bytes(locked)
    assert "try --p7m" in run("sign", "r.pdf", "--p12", pki.checker.p12, "--invisible", "-o", "s.pdf").err
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("pyhanko.sign.signers.pdf_signer.PdfSigner._enforce_certification_constraints", lambda *_: None)
        twice = signed(locked, pki.checker, field="Seconda")
    assert statuses(verify(twice), "changes") == ["failed", "ok"]


def test_a_field_kept_for_the_next_signer_and_validation_data_are_no_change(report, pki):
    kept = updated(
        report.pdf, lambda w: fields.append_signature_field(w, fields.SigFieldSpec("Seconda", box=(5, 5, 30, 20)))
    )
    first = signed(kept, pki.author)
    assert verify(first).passed
    stream = io.BytesIO(signed(first, pki.checker, field="Seconda"))
    DocumentSecurityStore.add_dss(stream, None, certs=[pki.root.signer().signing_cert])
    verification = verify(stream.getvalue())
    assert (verification.passed, statuses(verification, "changes")) == (True, ["ok", "ok"])


def test_a_stamp_on_blank_paper_is_told_and_one_over_the_text_fails(report, pki):
    in_the_margin = verify(signed(report.pdf, pki.author, box=(2, 300, 30, 400)))
    assert (in_the_margin.passed, "on blank paper" in said(in_the_margin, "pages")) == (True, True)
    over = verify(signed(report.pdf, pki.author, box=(50, 400, 550, 700)))
    assert (statuses(over, "pages"), statuses(over, "signature")) == (["failed"], ["ok"])
    assert "page 1: a signature stamp covers" in said(over, "pages")


def test_a_stamp_may_cross_the_edge_of_its_box_but_not_cover_the_name_above(report, pki):
    with opened_pdf(report.pdf) as pdf:
        page, left, bottom, right, top = signature_boxes(pdf)["signature-author"]
    assert verify(signed(report.pdf, pki.author, page=page, box=(left - 5, bottom - 2, right + 5, top - 5))).passed
    too_high = signed(report.pdf, pki.author, page=page, box=(left, bottom, right, top + 9))
    assert statuses(verify(too_high), "pages") == ["failed"]


def test_trust_is_judged_only_by_the_roots_given(report, pki, folder):
    pdf = signed(report.pdf, pki.author)
    bundle = pki.other_root.pem.read_bytes() + pki.root.pem.read_bytes()
    for roots, status in [
        ([], "note"),
        ([pki.other_root.pem], "failed"),
        ([identity(folder, "Autorità di prova", use="key_cert_sign", elliptic=True).pem], "failed"),
        ([bundle], "ok"),
        ([pki.root.certificate.public_bytes(Encoding.DER)], "ok"),
    ]:
        verification = verify(pdf, roots=roots)
        assert (statuses(verification, "trust"), verification.passed) == ([status], status != "failed")
    with pytest.raises(InputError, match="not a certificate"):
        verify(pdf, roots=[pki.author.p12])


def test_roots_given_for_an_unsigned_report_leave_it_unconfirmed(run, report, pki):
    report.save("r.pdf")
    done = run("verify", "r.pdf", "--trust", pki.root.pem)
    assert (done.status, "NOT CONFIRMED" in done.out) == (1, True)


@pytest.mark.parametrize(("days_ago", "status"), [(None, "failed"), (20, "ok"), (5, "failed")])
def test_an_expired_certificate_is_trusted_only_under_an_earlier_timestamp(report, pki, days_ago, status):
    pdf = signed(report.pdf, pki.expired, timestamper=days_ago and clock(pki, days_ago))
    verification = verify(pdf, roots=[pki.root.pem])
    assert statuses(verification, "trust") == [status]
    assert ("not trusted: it expired" in said(verification, "trust")) is (status == "failed")


def test_signatures_are_read_inside_a_running_event_loop_as_in_a_notebook(report, pki):
    pdf = signed(report.pdf, pki.author)

    async def cell():
        return verify(pdf, roots=[pki.root.pem])

    assert asyncio.run(cell()).passed
