"""A certification authority, its signers and a timestamp service, all made for the test run."""

import asyncio
import hashlib
import subprocess
import threading
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from pyhanko.sign.signers import SimpleSigner
from pyhanko.sign.timestamps import DummyTimeStamper

PASSPHRASE = "parola d’ordine"
_USES = (
    "digital_signature content_commitment key_encipherment data_encipherment key_agreement key_cert_sign crl_sign "
    "encipher_only decipher_only"
)


@dataclass
class Identity:
    key: object
    certificate: x509.Certificate
    pem: Path
    key_file: Path
    p12: Path

    def signer(self):
        return SimpleSigner.load_pkcs12(self.p12, passphrase=PASSPHRASE.encode())


def identity(folder, name, issuer=None, *, use="content_commitment", days=(-30, 30), elliptic=False, stamps=False):
    key = ec.generate_private_key(ec.SECP256R1()) if elliptic else rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (datetime.now(UTC) + timedelta(days=day) for day in days)
    issuer_name = issuer.certificate.subject if issuer else subject
    builder = (
        x509.CertificateBuilder(issuer_name, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(end)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .add_extension(x509.BasicConstraints(ca=use == "key_cert_sign", path_length=None), critical=True)
        .add_extension(x509.KeyUsage(**{each: each == use for each in _USES.split()}), critical=True)
    )
    if stamps:
        builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), critical=True)
    certificate = builder.sign(issuer.key if issuer else key, hashes.SHA256())
    made = Identity(key, certificate, *(folder / f"{certificate.serial_number}.{end}" for end in ("pem", "key", "p12")))
    made.pem.write_bytes(certificate.public_bytes(Encoding.PEM))
    made.key_file.write_bytes(
        key.private_bytes(Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    lock = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    chain = [issuer.certificate] if issuer else None
    made.p12.write_bytes(pkcs12.serialize_key_and_certificates(b"key", key, certificate, chain, lock))
    return made


def openssl(*arguments, given=b""):
    done = subprocess.run(["openssl", *map(str, arguments)], input=given, capture_output=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def enveloped(content, *signers, options=("-nodetach", "-outform", "DER")):
    """A .p7m as another program makes it."""
    keys = [part for signer in signers for part in ("-signer", signer.pem, "-inkey", signer.key_file)]
    return openssl("cms", "-sign", "-binary", "-cades", *keys, *options, given=content)


def reply_to(query, authority, *options):
    """From OpenSSL's RFC 3161 responder."""
    folder = authority.pem.parent
    (folder / "tsa.cnf").write_text(
        f"[tsa]\ndefault_tsa = one\n[one]\nserial = {folder}/serial\nsigner_digest = sha256\n"
        "default_policy = 1.2.3.4\ndigests = sha1, sha256, sha512\ness_cert_id_alg = sha256\n"
    )
    (folder / "query.tsq").write_bytes(query)
    files = ("-config", folder / "tsa.cnf", "-queryfile", folder / "query.tsq")
    return openssl("ts", "-reply", *files, "-signer", authority.pem, "-inkey", authority.key_file, *options)


def timestamp_reply(content, authority, *options, digest="sha256"):
    return reply_to(openssl("ts", "-query", "-cert", f"-{digest}", given=content), authority, *options)


def dated_clock(authority, days_ago):
    """pyHanko's responder, which unlike OpenSSL's can be set to another day. It wants an RSA key."""
    signer, time = authority.signer(), datetime.now(UTC) - timedelta(days=days_ago)
    return DummyTimeStamper(signer.signing_cert, signer.signing_key, fixed_dt=time)


def token(content, authority, days_ago=None, digest="sha256"):
    if days_ago is None:
        return timestamp_reply(content, authority, "-token_out", digest=digest)
    return asyncio.run(
        dated_clock(authority, days_ago).async_timestamp(hashlib.new(digest, content).digest(), digest)
    ).dump()


@contextmanager
def timestamp_service(authority, answer=reply_to):
    """A responder on loopback. Gives its address and the Authorization header of each request."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            requests.append(self.headers["Authorization"])
            reply = answer(self.rfile.read(int(self.headers["Content-Length"])), authority)
            self.send_response(401 if self.path == "/denied" else 200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(b"not a timestamp" if self.path == "/garbled" else reply)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", requests
        server.shutdown()
