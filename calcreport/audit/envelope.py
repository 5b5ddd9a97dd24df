"""The envelopes around a PDF, one inside another: .p7m with signatures, .tsd and .m7m with timestamps."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from asn1crypto import cms

from ..messages import Refusal
from . import ber
from .m7m import read_m7m
from .stamped import Stamped
from .tsd import read_tsd
from .wrappers import Wrapper, decoded, wrapper_of

MOST_ENVELOPES = 10


class Signed(NamedTuple):
    signed_data: Any
    content: bytes


Envelope = Signed | Stamped


def is_pdf(content: bytes) -> bool:
    """An envelope has its PDF's header within the first bytes too, so it is ruled out first."""
    return not wrapper_of(content) and b"%PDF-" in content[:1024]


def _read_p7m(binary: bytes) -> Signed:
    ber.read(binary)  # asn1crypto would overlook what follows the envelope
    signed_data = cms.ContentInfo.load(binary)["content"]
    inner = signed_data["encap_content_info"]["content"].native
    if not isinstance(inner, bytes) or not len(signed_data["signer_infos"]):
        raise Refusal(
            "the envelope lacks the document or its signature; give the .p7m that holds both",
            "nella busta manca il documento oppure la firma; indicare il file .p7m che contiene entrambi",
        )
    return Signed(signed_data, inner)


_READERS: dict[Wrapper, Callable[[bytes], Envelope]] = {".p7m": _read_p7m, ".tsd": read_tsd, ".m7m": read_m7m}


def _opened(content: bytes, wrapper: Wrapper) -> Envelope:
    try:
        return _READERS[wrapper](decoded(content))
    except Refusal:
        raise
    except (ValueError, TypeError, LookupError, RecursionError):
        raise Refusal(
            f"the {wrapper} envelope is cut short or damaged, or has something added; copy or download it again",
            f"la busta {wrapper} è incompleta, danneggiata o con parti estranee; copiarla o scaricarla di nuovo",
        ) from None


def unwrap(content: bytes) -> tuple[bytes, tuple[Envelope, ...]]:
    """The PDF, and its envelopes from the innermost, which was made first."""
    envelopes: list[Envelope] = []
    while wrapper := wrapper_of(content):
        if len(envelopes) == MOST_ENVELOPES:
            raise Refusal(
                f"there are more than {MOST_ENVELOPES} envelopes, one inside another; take the outer ones off",
                f"vi sono più di {MOST_ENVELOPES} buste una dentro l’altra; estrarre quelle interne",
            )
        envelopes.insert(0, _opened(content, wrapper))
        content = envelopes[0].content
    if not is_pdf(content):
        raise Refusal(
            "this is neither a PDF nor a .p7m, .tsd or .m7m that holds one; give a report written by calcreport",
            "il file non è un PDF né una busta .p7m, .tsd o .m7m che ne contenga uno; indicare una relazione di "
            "calcreport",
        )
    return content, tuple(envelopes)


def suffix_of(content: bytes) -> str:
    """Providers' programs name what they take out of a .tsd by dropping that suffix, so the one before it counts."""
    wrapper = wrapper_of(content)
    if wrapper == ".tsd":
        with suppress(Refusal):
            return f".pdf{wrapper_of(_opened(content, wrapper).content) or ''}.tsd"
    return f".pdf{wrapper or ''}"
