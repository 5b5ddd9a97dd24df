"""The project file and its sheets with the proposed steel, and all else as the user wrote it."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import PurePosixPath
from typing import Any

from ...inputs.drafts import Drafts, without_auto
from ...inputs.files import relative_name
from ...inputs.model import Project
from ...inputs.schema.bar_specs import is_auto
from ...inputs.text.decoding import decode
from ...inputs.text.splicing import data_in, spliced
from ...messages import Refusal
from .entries import Change, changed_entry
from .sheets import changed_sheet

_NAMING_FILES = ("members", "joints", "tables")


def written_files(project: Project, drafts: Drafts, changes: Sequence[Change], name: str) -> dict[str, bytes]:
    """Every file of the new project, which is called `name` and comes first. A changed sheet is named after it."""
    files = dict(project.files)
    content = files.pop(project.name)
    by_file: dict[str, list[Change]] = defaultdict(list)
    for change in changes:
        if change.row:
            by_file[change.row.grid.file].append(change)
    renamed = {}
    for file, own in by_file.items():
        file = file if file in files else " ".join(file.split())
        suffix, changed = changed_sheet(file, files.pop(file), own)
        renamed[file] = _sheet_name(file, suffix, project.name, name, files)
        files[renamed[file]] = changed
    text = decode(content)
    as_json = _as_json(text)
    data = _changed(as_json or data_in(text, project.name), drafts, changes, renamed)
    if as_json or name.lower().endswith(".json"):
        return {name: json.dumps(data, indent=2, ensure_ascii=False).encode() + b"\n", **files}
    text = spliced(text, data, name, data_in, keeps_comments=True)
    return {name: text.replace("\n", "\r\n" if b"\r" in content else "\n").encode(), **files}


def _as_json(text: str) -> Any:
    with suppress(ValueError):
        return json.loads(text)
    return None


def _sheet_name(file: str, suffix: str, old: str, new: str, taken: Mapping[str, bytes]) -> str:
    path, (before, after) = PurePosixPath(file), (PurePosixPath(each).stem for each in (old, new))
    stem = (
        path.stem if old == new else after if path.stem == before else f"{after}-{path.stem.removeprefix(f'{before}-')}"
    )
    while (name := str(path.with_name(stem + suffix))) in taken:
        stem += "-1"
    return name


def _plain(data: Any) -> Any:
    """A copy in which no two places share a value, as those of a YAML alias do."""
    if isinstance(data, dict):
        return {key: _plain(value) for key, value in data.items()}
    return [_plain(item) for item in data] if isinstance(data, list) else data


def _changed(read: Any, drafts: Drafts, changes: Sequence[Change], renamed: Mapping[str, str]) -> dict[str, Any]:
    data: dict[str, Any] = _plain(read)
    done, derived = {change.id for change in changes}, []
    left_auto = set(drafts.auto_ids) - done
    if left_auto.isdisjoint(drafts.members):
        _clear_defaults(data)
    for change in changes:
        if change.origin is None:
            derived.append(changed_entry({"id": change.id}, change, {}))
        elif change.origin.row is None:
            key, last = change.origin.keys[0], change.origin.keys[-1]
            holder: Any = data if key == last else data[str(key)]
            holder[last] = changed_entry(holder[last], change, data.get("defaults") or {})
    if left_auto.isdisjoint(drafts.joints):
        for source in _items(data.get("joints")):
            if isinstance(source, dict) and is_auto(source.get("stirrups")):
                del source["stirrups"]
    if derived:
        sources = _items(data["joints"])
        data["joints"] = [*map(_as_source, sources), *derived]
    for key in _NAMING_FILES if renamed else ():
        if key in data:
            data[key] = _renamed(data[key], renamed)
    return data


def _clear_defaults(data: dict[str, Any]) -> None:
    """Once no member needs its `auto`, the checks would refuse it."""
    auto = without_auto(defaults := data.get("defaults"))[1]
    if isinstance(defaults, dict) and auto:
        gone = {"stirrups" if each == "stirrups" else "bars" for each in auto}
        data["defaults"] = {key: value for key, value in defaults.items() if key not in gone}
        for entry in (each for each in _items(data.get("members")) if isinstance(each, dict)):
            for key in (key for key in gone if key in entry and entry[key] is None):
                del entry[key]
        if not data["defaults"]:
            del data["defaults"]


def _items(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _as_source(item: Any) -> Any:
    return {"from" if item in ("nodes", "nodi") else "file": item} if isinstance(item, str) else item


def _renamed(value: Any, names: Mapping[str, str]) -> Any:
    """Every mention of a sheet follows it, so that the forces that it may hold are not read from the old copy."""
    if isinstance(value, list):
        return [_renamed(item, names) for item in value]
    if isinstance(value, dict):
        return value | {"file": _renamed(value["file"], names)} if "file" in value else value
    with suppress(Refusal):
        return names.get(relative_name(value.strip())) or names.get(relative_name(" ".join(value.split()))) or value
    return value
