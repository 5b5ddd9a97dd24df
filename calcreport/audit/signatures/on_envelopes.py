"""The signatures on a .p7m, and the timestamps in a .tsd or an .m7m."""

import asyncio
from functools import cache, partial
from typing import Any

from asn1crypto import cms
from pyhanko.sign.validation import async_validate_detached_cms
from pyhanko_certvalidator import ValidationContext

from ..envelope import Envelope, Signed
from ..stamped import Stamped
from .checking import KEY_USAGE, MOST_SIGNATURES, Covering, Roots, check_signature, check_timestamp
from .signature import Signature
from .tokens import imprints_of


def _validate(envelope: Signed, signer_info: Any, context: ValidationContext) -> Any:
    """pyHanko takes one signer at a time, and an envelope may have several side by side."""
    whole = envelope.signed_data
    alone = cms.SignedData(
        {
            **{key: whole[key] for key in ("version", "digest_algorithms", "certificates")},
            "encap_content_info": {"content_type": whole["encap_content_info"]["content_type"]},
            "signer_infos": [signer_info],
        }
    )
    return asyncio.run(async_validate_detached_cms(envelope.content, alone, context, key_usage_settings=KEY_USAGE))


def _signer(envelope: Signed, index: int, roots: Roots, outer: Covering) -> Signature:
    try:
        signer_info = envelope.signed_data["signer_infos"][index]
    except (ValueError, TypeError):
        return Signature("CAdES")
    return check_signature("CAdES", signer_info, partial(_validate, envelope, signer_info), roots, outer)


def _signers(envelope: Signed, roots: Roots, outer: Covering) -> list[Signature]:
    count = len(envelope.signed_data["signer_infos"])
    signatures = [_signer(envelope, index, roots, outer) for index in range(min(count, MOST_SIGNATURES))]
    return signatures + ([Signature("CAdES")] if count > MOST_SIGNATURES else [])


def _signed_data(token: bytes) -> Any:
    return cms.ContentInfo.load(token)["content"]


def _timestamps(envelope: Stamped, roots: Roots, outer: Covering) -> list[Signature]:
    signatures: list[Signature] = []
    imprints, renewals = cache(imprints_of), Covering()
    for token in reversed(envelope.tokens):
        parse = partial(_signed_data, token.encoded)
        signatures.insert(0, check_timestamp(parse, imprints(*token.subjects), roots, (*renewals, *outer)))
        if envelope.chained:  # a renewal reaches further in only through the tokens between
            renewals = (*signatures[0].dates_its_content, *renewals) if signatures[0].intact else ()
    return signatures or [Signature("timestamp")]


def envelope_signatures(envelope: Envelope, roots: Roots, outer: Covering) -> tuple[list[Signature], Covering]:
    """Those of this envelope, and the timestamps that cover its content. `outer` cover the envelope itself."""
    if isinstance(envelope, Signed):
        signatures = _signers(envelope, roots, outer)
    else:
        signatures = _timestamps(envelope, roots, outer)
        if envelope.chained:
            first = signatures[0]
            return signatures, (*first.dates_its_content, *first.covering) if first.intact else outer
    return signatures, (*(stamp for each in signatures for stamp in each.dates_its_content), *outer)
