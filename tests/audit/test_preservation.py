"""A signature whose certificate has expired, under later timestamps. `pki.expired` was valid from 30 to 10 days ago."""

import io

import pytest
from audit.pki import dated_clock, enveloped, identity, token
from audit.samples import said, statuses
from audit.stamped_files import granted, m7m, renewal, tsd
from audit.test_signatures import signed, updated
from pyhanko.pdf_utils.generic import ByteStringObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.signers import PdfTimeStamper

from calcreport import verify


def document_timestamp(pdf, authority, days_ago):
    stamper = PdfTimeStamper(dated_clock(authority, days_ago))
    return stamper.timestamp_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), "sha256").getvalue()


def in_tsd(content, authority, days_ago):
    return tsd(content, token(content, authority, days_ago))


def in_m7m(content, authority, days_ago):
    return m7m(content, granted(token(content, authority, days_ago)))


EVERY_WAY = pytest.mark.parametrize(
    ("sign", "stamp"), [(signed, document_timestamp), (signed, in_tsd), (enveloped, in_tsd), (enveloped, in_m7m)]
)


@pytest.fixture(scope="module")
def old_clock(pki):
    """Its own certificate expired 5 days ago."""
    return identity(pki.folder, "Marcatura scaduta", pki.root, use="digital_signature", days=(-60, -5), stamps=True)


@pytest.fixture(scope="module")
def foreign_clock(pki):
    return identity(pki.folder, "Marcatura altrui", use="digital_signature", stamps=True)


@pytest.fixture
def trust(pki):
    def trust(content):
        verification = verify(content, roots=[pki.root.pem])
        assert verification.passed is (set(statuses(verification, "trust")) == {"ok"})
        return statuses(verification, "trust"), said(verification, "trust")

    return trust


@EVERY_WAY
def test_only_a_timestamp_from_before_the_expiry_preserves(report, pki, trust, sign, stamp):
    content = sign(report.pdf, pki.expired)
    found, told = trust(stamp(content, pki.clock, 10.1))
    assert (found, "but was valid at the timestamp of" in told) == (["ok", "ok"], True)
    found, told = trust(stamp(content, pki.clock, 9.9))
    assert (found, "outside the certificate's validity" in told) == (["failed", "ok"], True)


def test_one_from_before_the_certificate_was_issued_does_not(report, pki, trust):
    brief = identity(pki.folder, "Breve", pki.root, days=(-15, -10), elliptic=True)
    assert trust(document_timestamp(signed(report.pdf, brief), pki.clock, 15.1))[0] == ["failed", "ok"]


@EVERY_WAY
def test_one_that_is_not_trusted_does_not(report, pki, trust, foreign_clock, sign, stamp):
    found, told = trust(stamp(sign(report.pdf, pki.expired), foreign_clock, 20))
    assert (found, "does not preserve it: its authority is not confirmed" in told) == (["failed", "failed"], True)


def test_it_does_not_make_an_unknown_signer_trusted(report, pki, trust):
    stranger = identity(pki.folder, "Sconosciuto", days=(-30, -10), elliptic=True)
    found, told = trust(document_timestamp(signed(report.pdf, stranger), pki.clock, 20))
    assert (found, "not trusted by the roots given" in told) == (["failed", "ok"], True)


def test_one_that_does_not_cover_the_signature_does_not(report, pki, trust):
    for content in (
        signed(document_timestamp(report.pdf, pki.clock, 20), pki.expired),
        enveloped(in_tsd(report.pdf, pki.clock, 20), pki.expired),
    ):
        found, told = trust(content)
        assert (found, "no valid timestamp covers the signature" in told) == (["ok", "failed"], True)


def test_a_signature_put_in_the_place_of_the_one_that_was_stamped_is_not_preserved(report, pki):
    pdf = signed(report.pdf, pki.expired)
    (genuine,) = PdfFileReader(io.BytesIO(pdf)).embedded_signatures
    _, gap, start, _ = genuine.byte_range
    (placeholder,) = PdfFileReader(io.BytesIO(signed(report.pdf, pki.author))).embedded_signatures
    other = placeholder.pkcs7_content.rstrip(b"\0").hex().encode()[: start - gap - 2].ljust(start - gap - 2, b"0")
    stamped = document_timestamp(pdf[: gap + 1] + other + pdf[start - 1 :], pki.clock, 20)

    def put_back(writer):
        value = writer.root["/AcroForm"]["/Fields"][0]["/V"]
        value["/Contents"] = ByteStringObject(genuine.pkcs7_content)
        writer.update_container(value)

    verification = verify(updated(stamped, put_back), roots=[pki.root.pem])
    assert "Certificato scaduto: not trusted" in said(verification, "trust")


def test_one_that_is_broken_does_not(report, pki, trust):
    pdf = document_timestamp(signed(report.pdf, pki.expired), pki.clock, 20)
    at = pdf.rindex(b"/DocTimeStamp")
    assert trust(pdf[:at] + pdf[at:].replace(b" ", b"\n", 1))[0] == ["failed"]
    p7m, other = enveloped(report.pdf, pki.expired), token(b"other", pki.clock, 20)
    assert trust(tsd(p7m, other))[0] == ["failed"]
    assert trust(tsd(p7m, other, renewal(other, pki.clock, 15)))[0] == ["failed", "ok"]


@EVERY_WAY
def test_an_authority_that_has_expired_needs_a_later_timestamp_in_its_turn(report, pki, trust, old_clock, sign, stamp):
    content = stamp(sign(report.pdf, pki.expired), old_clock, 20)
    found, told = trust(content)
    assert found == ["failed", "failed"]
    assert "its authority's certificate expired" in told
    assert "no later timestamp renews this one" in told
    assert trust(stamp(content, pki.clock, 5.1))[0] == ["ok", "ok", "ok"]
    assert trust(stamp(content, pki.clock, 4.9))[0] == ["failed", "failed", "ok"]


def test_a_renewal_inside_a_tsd_but_not_a_timestamp_beside_the_first(report, pki, trust, old_clock):
    p7m = enveloped(report.pdf, pki.expired)
    first = token(p7m, old_clock, 20)
    assert trust(tsd(p7m, first, renewal(first, pki.clock, 7)))[0] == ["ok", "ok", "ok"]
    assert trust(m7m(p7m, granted(first), granted(token(p7m, pki.clock, 7))))[0] == ["failed", "failed", "ok"]


def test_the_authority_of_a_signatures_own_timestamp_is_preserved_too(report, pki, trust, old_clock):
    pdf = signed(report.pdf, pki.expired, timestamper=dated_clock(old_clock, 20))
    assert trust(pdf)[0] == ["failed"]
    assert trust(document_timestamp(pdf, pki.clock, 7))[0] == ["ok", "ok"]


def test_the_timestamp_of_a_later_signature_preserves_if_its_signer_is_trusted(report, pki, trust):
    pdf, stranger = signed(report.pdf, pki.expired), identity(pki.folder, "Sconosciuto", elliptic=True)
    for signer, status in ((pki.checker, "ok"), (stranger, "failed")):
        assert trust(signed(pdf, signer, field="Seconda", timestamper=dated_clock(pki.clock, 20)))[0] == [status] * 2


def test_a_timestamp_that_no_root_can_make_trusted(report, pki, trust):
    p7m = enveloped(report.pdf, pki.expired)
    young = identity(pki.folder, "Marcatura nuova", pki.root, use="digital_signature", days=(-1, 30), stamps=True)
    for stamp, words in [
        (token(p7m, pki.clock, digest="sha1"), "no longer safe"),
        (token(p7m, pki.author, 20), "not issued for timestamps"),
        (token(p7m, young, 20), "outside the validity of its authority's certificate"),
    ]:
        found, told = trust(tsd(p7m, stamp))
        assert (found, words in told) == (["failed", "failed"], True)
