""".tsd files written by hand from the ASN.1 of RFC 5544, and .m7m files in the MIME layout of InfoCert's Dike."""

import base64

from audit.pki import token

TIMESTAMPED_DATA = bytes.fromhex("060b2a864886f70d010910011f")  # 1.2.840.113549.1.9.16.1.31


def der(tag, *parts):
    body = b"".join(parts)
    size = len(body).to_bytes(4).lstrip(b"\0")
    return bytes([tag, len(body)] if len(body) < 128 else [tag, 128 + len(size), *size]) + body


def streamed(tag, *parts):
    """BER, with no lengths and with the document in pieces."""
    if tag == 0x04:
        tag, parts = 0x24, [der(0x04, parts[0][start : start + 1000]) for start in range(0, len(parts[0]), 1000)]
    return bytes([tag, 0x80]) + b"".join(parts) + b"\0\0"


def metadata(protected, name=b"trave.pdf", write=der):
    return write(0x30, der(0x01, b"\xff" if protected else b"\0"), der(0x0C, name), der(0x16, b"application/pdf"))


def tsd(content, *elements, before=b"", write=der, evidence=0xA0):
    """An element is a token, with its revocation list if any. `before` is the address and the metadata."""
    document = b"" if content is None else write(0x04, content)
    proof = write(evidence, *(write(0x30, element) for element in elements))
    return write(0x30, TIMESTAMPED_DATA, write(0xA0, write(0x30, der(0x02, b"\x01"), before, document, proof)))


def renewal(element, authority, days_ago=None):
    return token(der(0x30, element), authority, days_ago)


def granted(stamp):
    return der(0x30, der(0x30, der(0x02, b"\0")), stamp)


def part(kind, name, content, encoding):
    headers = [
        f'Content-Type: {kind}; name="{name}"',
        f"Content-Transfer-Encoding: {encoding}",
        f'Content-Disposition: attachment; filename="{name}"',
        "",
    ]
    return [
        *map(str.encode, headers),
        *(base64.encodebytes(content).split(b"\n") if encoding == "base64" else [content]),
    ]


def m7m(content, *replies, encodings=("binary", "base64"), ending=b"\r\n", more=()):
    parts = [
        part("application/pkcs7-mime; smime-type=signed-data", "trave.pdf.p7m", content, encodings[0]),
        *(part("application/timestamp-reply", "trave.pdf.tsr", reply, encodings[1]) for reply in replies),
        *more,
    ]
    name = b"DiKeCades" if b"--Dike" in content else b"Dike"
    head = [b"Mime-Version: 1.0", b'Content-Type: multipart/mixed; boundary="%s"' % name, b""]
    return ending.join([*head, *(line for each in parts for line in (b"--" + name, *each)), b"--%s--" % name, b""])
