"""Every member's verdict, for the page's menu and its summary."""

import hashlib
import pickle
from dataclasses import replace
from typing import Any

from ...api import check
from ...inputs.memo import Memo, Recent
from ...inputs.model import Project
from ...inputs.tables.summary import table_summary
from ...progress import Progress
from ..errors import page_faults
from ..forms.wording import reworded
from ..workspace.sources import Draft
from .live import member_summary
from .neighbours import Neighbours
from .reading import read_draft

# Members are read anew: one that has been checked holds worked values, which would change its digest.
_MEMO = Memo(tables=Recent(2), joint_files=Recent(4))
_SUMMARIES: Recent[dict[str, Any]] = Recent(20_000)


def overview(draft: Draft, _: Progress) -> dict[str, Any]:
    reading = read_draft(draft, _MEMO)
    found = {
        "problems": page_faults(reading.problems),
        "whole": reading.is_whole,
        "wrong": sorted(reading.wrong),
        "auto": sorted(reading.auto),
        "members": _summaries(reading.project) if reading.project else [],
    }
    if not (reading.project and reading.is_whole):
        return found | {"tables": [], "unclaimed_rows": 0, "missing_texts": []}
    return found | {
        "tables": [
            reworded(line.it, ["TableSpec"]) if "`" in line.it else line.it for line in table_summary(reading.project)
        ],
        "unclaimed_rows": reading.project.unclaimed_rows,
        "missing_texts": reading.project.missing_texts,
    }


def _summaries(project: Project) -> list[dict[str, Any]]:
    """A member is checked again only if something that its verdict rests on has changed."""
    digests = {each.id: hashlib.sha256(pickle.dumps(each)).digest() for each in project.frame or project.members}
    near, shared = Neighbours(project), (project.code.key, repr(project.factors))
    keys = {
        each.id: (
            shared,
            each.id,
            each.id in project.members_without_rows,
            frozenset(digests[name] for name in near.of(each.id)),
        )
        for each in project.members
    }
    known = {name: summary for name, key in keys.items() if (summary := _SUMMARIES.get(key))}
    changed = replace(project, members=tuple(each for each in project.members if each.id not in known))
    for member in check(changed).members:
        known[member.id] = member_summary(member, project)
        _SUMMARIES.put(keys[member.id], known[member.id])
    return [known[name] for name in keys]
