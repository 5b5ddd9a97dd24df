"""Proposals of steel, for the API and for the page."""

from base64 import b64encode
from collections.abc import Mapping, Sequence
from typing import Any

from ...checks.engine.verdict import Standing, worst
from ...design.proposal import Proposal, Proposed, propose
from ...design.summary import proposal_dict, steel_words, still_failing_words, unsolved_words
from ...formula.digits import italian, ratio_decimals
from ...inputs.files import Files
from ...inputs.text.decoding import decode
from ...progress import Progress
from ..forms.wording import reworded
from ..workspace.editing import data_of
from ..workspace.sources import Draft, Upload


def _changed_files(proposal: Proposal, name: str, read: Mapping[str, bytes]) -> dict[str, str]:
    changed = {file: content for file, content in proposal.files.items() if file != name and read.get(file) != content}
    return {file: b64encode(content).decode() for file, content in changed.items()}


def design_json(upload: Upload, members: Sequence[str], progress: Progress) -> dict[str, Any]:
    files = Files(upload.files)
    proposal = propose(upload.name, upload.content, files, upload.name, members, progress)
    new = {"project": decode(proposal.files[upload.name]), "files": _changed_files(proposal, upload.name, files.used)}
    return proposal_dict(proposal) | new


def _change(proposed: Proposed) -> dict[str, Any]:
    result, steel, quantities, before = proposed
    deciding = worst(result.governing)
    ratio = deciding.utilisation if deciding else None
    return {
        "id": result.id,
        "before": before and (steel_words(before, "it") or "nessuna"),
        "after": steel_words(steel, "it") or "nessuna",
        "standing": result.standing.value,
        "ratio": "" if ratio is None else italian(ratio, ratio_decimals(ratio)),
        "weight": italian(quantities.weight, 1) + (" kg/m" if quantities.length is None else " kg"),
    }


def _remarks(proposal: Proposal) -> list[str]:
    proposed = {each.result.id for each in proposal.proposed}
    remarks = [
        f"{', '.join(member.id for member in each.members)}: {unsolved_words(each, 'it')}" for each in proposal.unsolved
    ]
    for member in proposal.result.standing_as(Standing.FAILED):
        words = (
            still_failing_words(member, "it") if member.id in proposed else "Non è verificato con l’armatura assegnata."
        )
        remarks.append(f"{member.id}: {words}")
    if any(each.sizes for each in proposal.unsolved):
        remarks.append("Le dimensioni valgono per le stesse sollecitazioni: cambiata una sezione, ripetere l’analisi.")
    return [reworded(remark) if "`" in remark else remark for remark in remarks]


def design_view(draft: Draft, members: Sequence[str], progress: Progress) -> dict[str, Any]:
    """Nothing is written: the page applies the new `source` and `files` if the engineer agrees."""
    name, files = draft.path.name, draft.files
    proposal = propose(name, draft.text().encode(), files, name, members, progress)
    source = decode(proposal.files[name])
    gaps = (reason for each in proposal.proposed for reason in each.result.in_part_because)
    return {
        "changes": [_change(each) for each in proposal.proposed if each.before != each.steel],
        "remarks": _remarks(proposal),
        "in_part_because": list(dict.fromkeys(gaps)),
        "source": source,
        "data": data_of(source, name),
        "files": _changed_files(proposal, name, files.used),
    }
