"""The signatures and document timestamps inside a PDF."""

import io
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature

from ..recorded_report import seems_signed
from .checking import KEY_USAGE, MOST_SIGNATURES, Covering, Roots, check_signature, check_timestamp
from .later_changes import only_signing_followed
from .signature import Later, Signature


def _token(embedded: Any) -> Any:
    if embedded.sig_object.get("/SubFilter") != "/ETSI.RFC3161":
        raise ValueError("not an RFC 3161 timestamp")
    embedded.compute_integrity_info(skip_diff=True)
    return embedded.signed_data


def _checked(embedded: Any, roots: Roots, covering: Covering) -> Signature:
    if embedded.sig_object_type == "/DocTimeStamp":
        return check_timestamp(partial(_token, embedded), lambda name: [embedded.compute_digest(name)], roots, covering)
    validate = partial(validate_pdf_signature, embedded, key_usage_settings=KEY_USAGE, skip_diff=True)
    return check_signature("PAdES", embedded.signer_info, validate, roots, covering)


def _later(pdf: bytes, embedded: Any, following: Sequence[Any]) -> Later:
    if embedded.coverage == SignatureCoverageLevel.ENTIRE_FILE:
        return "nothing"
    signed_again = any(other.sig_object_type == "/Sig" for other in following)
    forbidden = signed_again and embedded.docmdp_level == MDPPerm.NO_CHANGES
    if forbidden or embedded.coverage != SignatureCoverageLevel.ENTIRE_REVISION:
        return "changes"
    fields = frozenset(other.field_name for other in following)
    *_, start, length = embedded.byte_range
    return "signatures" if only_signing_followed(pdf, start + length, fields) else "changes"


def _covers(pdf: bytes, later: Any, earlier: Any) -> bool:
    """Whether `later` hashed all that `earlier` signed, and its very value, which an update could have replaced."""
    try:
        first, reach, *_ = later.byte_range
        zero, gap, start, length = earlier.byte_range
        in_place = bytes.fromhex(pdf[gap + 1 : start - 1].decode("ascii")) == earlier.pkcs7_content
        return bool(in_place and first == zero == 0 < gap < start <= start + length <= reach)
    except (ValueError, TypeError):
        return False


def pdf_signatures(pdf: bytes, roots: Roots, outer: Covering = ()) -> list[Signature]:
    """In the order of signing. One that the form no longer lists, or one too many, is told as unreadable."""
    if not seems_signed(pdf):
        return []
    try:
        found = PdfFileReader(io.BytesIO(pdf), strict=False).embedded_signatures
    except Exception:  # pyHanko raises errors of every kind on a malformed file
        found = []
    signatures: list[Signature] = []
    for index, embedded in reversed(list(enumerate(found[:MOST_SIGNATURES]))):
        following = found[index + 1 :]
        covering = [
            stamp
            for other, checked in zip(following, signatures, strict=False)
            for stamp in checked.dates_its_content
            if _covers(pdf, other, embedded)
        ]
        signature = _checked(embedded, roots, (*covering, *outer))
        later = _later(pdf, embedded, following) if signature.intact else "nothing"
        signatures.insert(0, replace(signature, field=embedded.field_name, later=later))
    return signatures + ([Signature("PAdES")] if not found or found[MOST_SIGNATURES:] else [])
