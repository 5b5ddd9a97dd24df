"""Signatures in words: who signed, what changed afterwards, and whether the certificate is trusted."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime

from asn1crypto.x509 import Certificate

from ...messages import Message
from ..findings import Finding, Status, printable
from .certificates import common_name, valid_at
from .signature import Flaw, Later, Signature, Timestamp

_LATER: dict[Later, tuple[Status, Message]] = {
    "nothing": ("ok", Message("nothing changed", "nessuna modifica")),
    "signatures": (
        "ok",
        Message(
            "only signatures, their fields, validation data or metadata were added",
            "sono stati aggiunti soltanto firme, relativi campi, dati di convalida o metadati",
        ),
    ),
    "changes": ("failed", Message("the file was changed after signing", "il file è stato modificato dopo la firma")),
}
_FLAWS: dict[Flaw, Message] = {
    "hash": Message("it rests on a hash that is no longer safe", "si basa su un algoritmo di impronta non più sicuro"),
    "purpose": Message(
        "its authority's certificate was not issued for timestamps",
        "il certificato dell’autorità non è stato emesso per le marche temporali",
    ),
    "dates": Message(
        "its time is outside the validity of its authority's certificate",
        "la sua data è fuori dal periodo di validità del certificato dell’autorità",
    ),
}


def _when(time: datetime) -> Message:
    time = time.astimezone(UTC)
    return Message(f"{time:%Y-%m-%d %H:%M} UTC", f"{time:%d/%m/%Y %H:%M} UTC")


def _expired(certificate: Certificate) -> bool:
    return bool(certificate.not_valid_after < datetime.now(UTC))


def _standing(stamp: Timestamp, has_roots: bool) -> Message:
    if not stamp.intact:
        return Message("NOT VALID", "NON VALIDA")
    if stamp.trusted:
        return Message("trusted by the roots given", "attendibile secondo le radici indicate")
    if stamp.flaw:
        return _FLAWS[stamp.flaw]
    if has_roots and _expired(stamp.authority):
        end = _when(stamp.authority.not_valid_after)
        return Message(
            f"its authority's certificate expired on {end.en}, and no later timestamp and root vouch for it",
            f"il certificato dell’autorità è scaduto il {end.it} e non lo confermano una marca successiva e una radice",
        )
    return Message("its authority is not confirmed by a root", "l’autorità non è confermata da una radice")


def _details(signature: Signature, has_roots: bool) -> Iterator[Message]:
    assert signature.certificate is not None
    subject = printable(signature.certificate.subject.human_friendly, 400)
    yield Message(f"holder: {subject}", f"titolare: {subject}")
    if stamp := signature.timestamp:
        when, authority = _when(stamp.time), common_name(stamp.authority.subject)
        state = _standing(stamp, has_roots)
        yield Message(
            f"timestamp: {when.en}, by {authority}; {state.en}",
            f"marca temporale: {when.it}, di {authority}; {state.it}",
        )
    elif signature.claimed_time:
        when = _when(signature.claimed_time)
        lack = Message("there is no timestamp", "non c’è marca temporale")
        if signature.covering:
            first = _when(min(stamp.time for stamp in signature.covering))
            lack = Message(f"a timestamp of {first.en} covers it", f"la copre una marca temporale del {first.it}")
        yield Message(
            f"{when.en} by the signer's own clock; {lack.en}", f"{when.it} secondo l’orologio del firmatario; {lack.it}"
        )
    if signature.countersigned:
        yield Message("it has a countersignature, which was not checked", "ha una controfirma, non controllata")


def _in_time(signature: Signature) -> tuple[list[Timestamp], list[Timestamp]]:
    """The timestamps that could vouch for it, and those within its certificate's validity; the best comes first."""
    assert signature.certificate is not None
    own = [signature.timestamp] if signature.timestamp and signature.kind != "timestamp" else []
    stamps = sorted((*own, *signature.covering), key=lambda stamp: (not stamp.trusted, stamp.time))
    return stamps, [stamp for stamp in stamps if valid_at(signature.certificate, stamp.time)]


def _not_preserved(signature: Signature) -> Message | None:
    """Why no timestamp makes up for the certificate's expiry; None if one would."""
    stamps, in_time = _in_time(signature)
    if not stamps:
        if signature.kind == "timestamp":
            return Message("no later timestamp renews this one", "nessuna marca temporale successiva rinnova questa")
        return Message("no valid timestamp covers the signature", "nessuna marca temporale valida copre la firma")
    stamp = (in_time or stamps)[0]
    if not in_time:
        why = Message("it is outside the certificate's validity", "è fuori dal periodo di validità del certificato")
    elif stamp.trusted:
        return None
    else:
        why = _standing(stamp, has_roots=True)
    when = _when(stamp.time)
    return Message(
        f"the timestamp of {when.en} does not preserve it: {why.en}",
        f"la marca temporale del {when.it} non ne estende la validità: {why.it}",
    )


def _preservation(signature: Signature) -> Iterator[Message]:
    assert signature.certificate is not None
    _, in_time = _in_time(signature)
    if signature.trusted and _expired(signature.certificate) and in_time:
        end, when = _when(signature.certificate.not_valid_after), _when(in_time[0].time)
        yield Message(
            f"it expired on {end.en}, but was valid at the timestamp of {when.en}",
            f"è scaduto il {end.it}, ma era valido alla marca temporale del {when.it}",
        )


def _trust(signature: Signature, has_roots: bool) -> tuple[Status, Message]:
    assert signature.certificate is not None
    issuer = common_name(signature.certificate.issuer)
    if not has_roots:
        return "note", Message(
            f"not checked, since no root was given: the name is only what the certificate says (issuer: {issuer})",
            f"non controllato, in mancanza di radici: il nome è solo quello dichiarato nel certificato "
            f"(emittente: {issuer})",
        )
    if signature.trusted:
        return "ok", Message(
            f"trusted by the roots given (issuer: {issuer}); revocation and qualified status were not checked",
            f"attendibile secondo le radici indicate (emittente: {issuer}); revoca e qualifica non sono controllate",
        )
    if signature.kind == "timestamp" and signature.timestamp and signature.timestamp.flaw:
        why = _FLAWS[signature.timestamp.flaw]
        return "failed", Message(f"the timestamp is not trusted: {why.en}", f"marca non attendibile: {why.it}")
    if _expired(signature.certificate) and (lack := _not_preserved(signature)):
        end = _when(signature.certificate.not_valid_after)
        return "failed", Message(
            f"not trusted: it expired on {end.en}, and {lack.en}", f"non attendibile: è scaduto il {end.it} e {lack.it}"
        )
    return "failed", Message(
        f"not trusted by the roots given (issuer: {issuer})",
        f"non attendibile secondo le radici indicate (emittente: {issuer})",
    )


def _findings(signature: Signature, has_roots: bool) -> Iterator[Finding]:
    if signature.certificate is None:
        what = Message(f"a {signature.kind} signature", f"una firma {signature.kind}")
        if signature.kind == "timestamp":
            what = Message("a timestamp", "una marca temporale")
        message = Message(
            f"{what.en} is damaged, or of a kind that calcreport does not read",
            f"{what.it} è danneggiata o di un tipo che calcreport non legge",
        )
        yield Finding("signature", "unconfirmed", message)
        return
    name = common_name(signature.certificate.subject)

    def of_signer(message: Message) -> Message:
        return Message(f"{name}: {message.en}", f"{name}: {message.it}")

    kind = Message(f"{signature.kind} signature", f"firma {signature.kind}")
    if signature.kind == "timestamp":
        kind = Message("document timestamp", "marca temporale del documento")
    details = tuple(_details(signature, has_roots))
    if not signature.intact:
        yield Finding(
            "signature", "failed", of_signer(Message(f"{kind.en}, NOT VALID", f"{kind.it} NON VALIDA")), details
        )
        altered = Message(
            "the signed content, or the signature itself, was altered",
            "il contenuto firmato, o la firma stessa, ha subito alterazioni",
        )
        yield Finding("changes", "failed", of_signer(altered))
        return
    sound: Status = "failed" if signature.timestamp and not signature.timestamp.intact else "ok"
    yield Finding("signature", sound, of_signer(Message(f"{kind.en}, intact", f"{kind.it} integra")), details)
    status, message = _LATER[signature.later]
    yield Finding("changes", status, of_signer(message))
    status, message = _trust(signature, has_roots)
    yield Finding("trust", status, of_signer(message), tuple(_preservation(signature)))


def signature_findings(signatures: Sequence[Signature], has_roots: bool) -> Iterator[Finding]:
    """Whoever gives roots expects a signature, so then a report with none is not confirmed."""
    if all(signature.kind == "timestamp" for signature in signatures):
        message = Message("the report is not signed", "la relazione non è firmata")
        yield Finding("signature", "unconfirmed" if has_roots else "note", message)
    for signature in signatures:
        yield from _findings(signature, has_roots)
