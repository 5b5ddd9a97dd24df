"""Reports in a .tsd or an .m7m, with OpenSSL's timestamps."""

import base64
from contextlib import suppress

import pytest
from audit.pki import enveloped, openssl, timestamp_reply, token
from audit.samples import said, statuses
from audit.stamped_files import der, granted, m7m, metadata, part, renewal, streamed, tsd

from calcreport import InputError, verify
from calcreport.audit.envelope import unwrap
from calcreport.audit.signatures.findings import signature_findings
from calcreport.audit.signatures.reading import read_signatures
from calcreport.messages import Refusal

ADDRESS = der(0x16, b"file:trave.pdf")
LIST = der(0x30, der(0x0C, b"a revocation list, which is hashed but not read"))


def as_tsd(content, clock):
    return tsd(content, token(content, clock))


def as_m7m(content, clock, **options):
    return m7m(content, timestamp_reply(content, clock), **options)


def renewed_twice(content, clock, write=der):
    first = token(content, clock) + LIST
    second = renewal(first, clock)
    return tsd(content, first, second, renewal(second, clock), write=write)


FORMS = {
    "tsd": as_tsd,
    "tsd in BER": lambda c, k: tsd(c, token(c, k), write=streamed),
    "tsd in base64": lambda c, k: base64.encodebytes(as_tsd(c, k)),
    "tsd in PEM": lambda c, k: b"-----BEGIN CMS-----\n" + base64.encodebytes(as_tsd(c, k)) + b"-----END CMS-----\n",
    "tsd with SHA-512": lambda c, k: tsd(c, token(c, k, digest="sha512")),
    "tsd with free metadata": lambda c, k: tsd(c, token(c, k), before=ADDRESS + metadata(False)),
    "tsd with protected metadata": lambda c, k: tsd(c, token(metadata(True) + c, k), before=metadata(True)),
    "tsd with protected metadata in BER": lambda c, k: tsd(
        c, token(metadata(True) + c, k), before=metadata(True, write=streamed), write=streamed
    ),
    "tsd renewed": renewed_twice,
    "tsd renewed in BER": lambda c, k: renewed_twice(c, k, streamed),
    "m7m": as_m7m,
    "m7m with bare line feeds": lambda c, k: as_m7m(c, k, ending=b"\n"),
    "m7m with mixed line ends": lambda c, k: as_m7m(c, k).replace(b"\r\n", b"\n", 3),
    "m7m all binary": lambda c, k: as_m7m(c, k, encodings=("binary", "binary")),
    "m7m with parts in base64": lambda c, k: as_m7m(c, k, encodings=("base64", "base64")),
    "m7m in base64": lambda c, k: base64.encodebytes(as_m7m(c, k)),
    "m7m with a bare token": lambda c, k: m7m(c, token(c, k)),
    "m7m with two replies": lambda c, k: m7m(c, timestamp_reply(c, k), timestamp_reply(c, k)),
}
BOTH = pytest.mark.parametrize(("stamped", "suffix"), [(as_tsd, ".tsd"), (as_m7m, ".m7m")], ids=["tsd", "m7m"])


@pytest.fixture
def p7m(report, pki):
    return enveloped(report.pdf, pki.author)


@pytest.mark.parametrize("form", FORMS)
def test_around_a_signed_envelope(p7m, pki, form):
    verification = verify(FORMS[form](p7m, pki.clock), roots=[pki.root.pem])
    assert {finding.status for finding in verification.findings} == {"ok"}
    told = said(verification, "signature")
    assert told.startswith("Progettista di prova: CAdES signature, intact")
    assert "there is no timestamp" not in told
    assert told.count("document timestamp, intact") == (3 if "renewed" in form else 2 if "two" in form else 1)


@BOTH
def test_around_a_pdf_it_is_no_signature(report, pki, stamped, suffix):
    content = stamped(report.pdf, pki.clock)
    assert (verify(content).passed, statuses(verify(content), "signature")) == (True, ["note", "ok"])
    assert statuses(verify(content, roots=[pki.root.pem]), "signature") == ["unconfirmed", "ok"]


def test_an_envelope_in_base64_is_stamped_as_it_stands(p7m, pki):
    text = base64.encodebytes(p7m).replace(b"\n", b"\r\n")
    assert verify(m7m(p7m, timestamp_reply(text, pki.clock), encodings=("base64", "base64"))).passed
    assert verify(as_m7m(text, pki.clock)).passed


@pytest.mark.parametrize("ending", [b"\n", b"\r\n"])
def test_a_binary_part_that_ends_in_a_carriage_return_keeps_it(pki, ending):
    inner = der(0x30, der(0x04, b"%PDF-1.7\r"))
    assert unwrap(as_m7m(inner, pki.clock, ending=ending))[0] == inner


def unlinked(content, clock):
    return tsd(content, token(content, clock), token(content, clock))


def list_removed(content, clock):
    first = token(content, clock)
    return tsd(content, first, renewal(first + LIST, clock))


def first_replaced(content, clock):
    first = token(b"other", clock)
    return tsd(content, first, renewal(first, clock))


ALTERED = {
    "tsd of other content": lambda c, k: tsd(c, token(b"other", k)),
    "m7m of other content": lambda c, k: m7m(c, timestamp_reply(b"other", k)),
    "one reply of two": lambda c, k: m7m(c, timestamp_reply(c, k), timestamp_reply(b"other", k)),
    "signature": lambda c, k: tsd(c, token(c, k)[:-8] + bytes(8)),
    "name": lambda c, k: tsd(c, token(metadata(True) + c, k), before=metadata(True, b"altra.pdf")),
    "protection dropped": lambda c, k: tsd(c, token(metadata(True) + c, k), before=metadata(False)),
    "protection claimed": lambda c, k: tsd(c, token(c, k), before=metadata(True)),
    "a renewal of the content": unlinked,
    "revocation list": list_removed,
    "first of a chain": first_replaced,
}


@pytest.mark.parametrize("case", ALTERED)
def test_an_altered_one_fails_even_with_no_roots(p7m, pki, case):
    verification = verify(ALTERED[case](p7m, pki.clock))
    assert (verification.passed, "failed" in statuses(verification, "signature")) == (False, True)
    assert "marca temporale del documento NON VALIDA" in said(verification, "signature", "it")


def test_evidence_that_is_not_read_is_unconfirmed(p7m, pki):
    without_certificate = timestamp_reply(p7m, pki.clock, "-token_out").replace(b"\xa0\x82\x03", b"\xa1\x82\x03")
    for content in (tsd(p7m, LIST, evidence=0xA1), tsd(p7m, LIST), tsd(p7m, p7m), tsd(p7m, without_certificate)):
        verification = verify(content)
        assert (verification.passed, statuses(verification, "signature")) == (False, ["ok", "unconfirmed"])
        assert "a timestamp is damaged, or of a kind" in said(verification, "signature")


def test_one_that_cannot_be_opened_is_refused(report, p7m, pki):
    stamp = token(p7m, pki.clock)
    reply, refusal = granted(stamp), der(0x30, der(0x30, der(0x02, b"\x02")), stamp)
    whole = m7m(p7m, reply)
    for content, words in [
        (tsd(p7m, stamp)[:-1], ".tsd envelope is cut short"),
        (tsd(p7m, stamp, write=streamed)[:-2], ".tsd envelope is cut short"),
        (base64.encodebytes(tsd(p7m, stamp))[:-301], ".tsd envelope is cut short"),
        (tsd(p7m, stamp) + report.pdf, "something added"),
        (tsd(p7m, stamp, before=der(0x04, report.pdf)), "damaged"),
        (tsd(p7m), "damaged"),
        (tsd(p7m, *[stamp] * 51), "damaged"),
        (tsd(None, stamp, before=ADDRESS), "not its document"),
        (tsd(b"a letter", stamp), "neither a PDF"),
        (whole[:-4], ".m7m envelope is cut short"),
        (whole + report.pdf, "something added"),
        (whole.replace(b"--Dike", report.pdf + b"\r\n--Dike", 1), "something added"),
        (m7m(p7m, reply, more=[part("application/pdf", "altra.pdf", report.pdf, "base64")]), "something added"),
        (m7m(p7m), "damaged"),
        (m7m(p7m, refusal), "damaged"),
        (m7m(p7m, der(0x30, der(0x30), stamp)), "damaged"),
        (m7m(p7m, reply, encodings=("quoted-printable", "base64")), "damaged"),
    ]:
        with pytest.raises(InputError, match=words):
            verify(content)


@pytest.mark.parametrize("form", ["tsd with protected metadata", "m7m all binary"])
def test_a_changed_byte_ends_in_no_other_error_and_is_seen_in_all_that_is_stamped(pki, form):
    document = b"%PDF-1.7 a short one"
    content = FORMS[form](document, pki.clock)
    vouched = [range(at, at + len(each)) for each in (document, metadata(True)[5:]) if (at := content.find(each)) > 0]
    vouched.append(range(len(content) - 250, len(content) - 20))  # the token's signature
    for place in (*range(400), *range(400, len(content), 11)):
        with suppress(Refusal):
            pdf, envelopes = unwrap(content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :])
            findings = signature_findings(read_signatures(pdf, envelopes, ()), has_roots=False)
            if envelopes and {finding.status for finding in findings} <= {"ok", "note"}:
                assert not any(place in span for span in vouched), place


@BOTH
def test_it_is_compared_entered_and_given_back(run, folder, p7m, pki, stamped, suffix):
    content, name = stamped(p7m, pki.clock), f"r{suffix.upper()}"
    (folder / name).write_bytes(content)
    assert run("verify", name, "--trust", pki.root.pem).status == 0
    assert "No difference" in run("diff", name, "trave.yaml").out
    (folder / "altered.tsd").write_bytes(tsd(p7m, token(b"other", pki.clock)))
    assert "does not pass" in run("issue", "trave.yaml", "--report", "altered.tsd").err
    assert run("issue", "trave.yaml", "--report", name).status == 0
    assert run("log", "trave.yaml", "--revision", "0").status == 0
    given_back = folder / ("trave-rev0.pdf.p7m.tsd" if suffix == ".tsd" else "trave-rev0.pdf.m7m")
    assert given_back.read_bytes() == content
    given_back.write_bytes(b"another one")
    assert "never replaced" in run("log", "trave.yaml", "--revision", "0").err
    (folder / "trave.pdf").write_bytes(content)
    assert "never replaced" in run("build", "trave.yaml").err


@BOTH
def test_it_is_signed_in_turn_only_in_an_envelope(run, folder, p7m, pki, stamped, suffix):
    content = stamped(p7m, pki.clock)
    (folder / f"r{suffix}").write_bytes(content)
    (folder / "altered.tsd").write_bytes(tsd(p7m, token(b"other", pki.clock)))
    key = ("--p12", pki.checker.p12)
    assert f"({suffix}); add --p7m" in run("sign", f"r{suffix}", *key, "-o", "s.pdf").err
    assert "no longer holds" in run("sign", "altered.tsd", *key, "--p7m", "-o", "s.p7m").err
    assert run("sign", f"r{suffix}", *key, "--p7m", "-o", "s.p7m").status == 0
    assert openssl("cms", "-verify", "-binary", "-inform", "DER", "-in", "s.p7m", "-CAfile", pki.root.pem) == content
    assert statuses(verify(folder / "s.p7m", roots=[pki.root.pem]), "trust") == ["ok"] * 3
