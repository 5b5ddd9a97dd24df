"""Renaming a project and putting it in the bin. Its register always goes with it, and nothing is ever erased."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ...audit.register import register_path
from ...inputs.files import TABLE_SUFFIXES
from ..errors import Declined

BIN = ".cestino"
PROJECT_SUFFIXES = (".yaml", ".yml")
ATTACHMENT_SUFFIXES = (*TABLE_SUFFIXES, ".txt", ".png", ".jpg", ".jpeg", ".md")


def _move_all(moves: Sequence[tuple[Path, Path]]) -> None:
    """All of them, or none."""
    if any(os.path.lexists(new) and not (old.exists() and new.exists() and old.samefile(new)) for old, new in moves):
        raise Declined(
            409,
            "a project or a register of that name exists; choose another name",
            "esiste già un progetto o un registro con questo nome; sceglierne un altro",
        )
    done: list[tuple[Path, Path]] = []
    try:
        for old, new in (move for move in moves if os.path.lexists(move[0])):
            done.append((old.rename(new), old))
    except OSError:
        for new, old in reversed(done):
            new.rename(old)
        raise


def _with_register(old: Path, new: Path) -> list[tuple[Path, Path]]:
    return [(register_path(old), register_path(new)), (old, new)]


def _has_its_own_folder(path: Path, workspace: Path) -> bool:
    """One such as the page makes: it bears the project's name, and holds nothing that a project could not name."""
    if path.parent == workspace or not re.fullmatch(rf"{re.escape(path.stem)}(-[0-9]+)?", path.parent.name):
        return False
    others = (each for each in path.parent.rglob("*") if each not in (path, register_path(path)))
    return all(each.is_dir() or each.suffix.lower() in ATTACHMENT_SUFFIXES for each in others)


def renamed(path: Path, stem: str, workspace: Path) -> Path:
    has_its_own, new = _has_its_own_folder(path, workspace), path.with_name(stem + path.suffix)
    _move_all(_with_register(path, new))
    if has_its_own and not os.path.lexists(folder := path.parent.with_name(stem)):
        with suppress(OSError):  # a folder that is in use keeps its name
            return path.parent.rename(folder) / new.name
    return new


def put_in_the_bin(path: Path, place: Path, workspace: Path) -> None:
    """`place` is a free name in the bin. Tables stay in a folder that other projects share."""
    place.parent.mkdir(exist_ok=True)
    if _has_its_own_folder(path, workspace):
        path.parent.rename(place)
    else:
        place.mkdir()
        _move_all(_with_register(path, place / path.name))
