import errno
import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from calcreport.messages import InputError, MachineError
from calcreport.web.errors import Declined
from calcreport.web.workspace.folder import Workspace, plain_name


@pytest.fixture
def workspace(tmp_path):
    return Workspace(tmp_path / "workspace")


def test_of_simultaneous_saves_one_wins_and_the_others_are_told(workspace):
    path = workspace.create("a", b"a: 0\n", {})
    version = workspace.read(path).version

    def save(number):
        try:
            return workspace.save(path, f"a: {number}\n", version).source
        except Declined as declined:
            return declined.status

    with ThreadPoolExecutor(8) as threads:
        outcomes = list(threads.map(save, range(1, 9)))
    assert sorted(outcomes, key=str) == [409] * 7 + [path.read_text()]


def test_a_full_disk_leaves_the_project_whole_and_no_other_file(workspace, monkeypatch):
    path = workspace.create("a", b"a: 0\n", {})

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(MachineError):
        workspace.save(path, "a: 1\n", workspace.read(path).version)
    with pytest.raises(MachineError):
        workspace.create("b", b"b: 0\n", {})
    assert path.read_text() == "a: 0\n"
    assert sorted(workspace.folder.rglob("*")) == [path.parent, path]


def test_a_file_from_windows_keeps_its_line_ends_and_permissions(workspace):
    path = workspace.create("a", "a: perché\r\n".encode("cp1252"), {})
    path.chmod(0o664)
    source, version = workspace.read(path)
    workspace.save(path, source + "b: Φ\n", version)
    assert path.read_bytes() == "a: perché\r\nb: Φ\r\n".encode()
    assert path.stat().st_mode & 0o777 == 0o664


def test_no_name_replaces_an_existing_project_or_file(workspace):
    first, second = (workspace.create("Trave", content, {}) for content in (b"1", b"2"))
    assert (first.read_bytes(), second.read_bytes()) == (b"1", b"2")
    names = [workspace.attach(first, "forze.csv", content) for content in (b"x", b"y", b"x")]
    assert names == ["forze.csv", "forze-2.csv", "forze.csv"]


@pytest.mark.parametrize("name", ["../a.csv", "/a.csv", "C:\\a.csv", ".git/a.csv", "a.exe", "b.yaml", "nul.csv"])
def test_a_projects_files_have_ordinary_names_inside_its_folder(workspace, tmp_path, name):
    with pytest.raises(InputError):
        workspace.create("a", b"", {name: b"x"})
    assert list(tmp_path.rglob("*")) == [workspace.folder]


def test_links_are_not_followed_out_of_the_workspace(workspace, tmp_path):
    outside = tmp_path / "outside.yaml"
    outside.write_text("a: 1")
    path = workspace.create("a", b"", {})
    assert workspace.find(workspace.id_of(path)) == path
    path.unlink()
    path.symlink_to(outside)
    (workspace.folder / "folder").symlink_to(tmp_path)
    with pytest.raises(Declined):
        workspace.find(workspace.id_of(path))
    assert workspace.projects() == []


@pytest.mark.parametrize(
    ("wished", "name"),
    [
        ("Trave più lunga", "Trave più lunga"),
        ("../a/b", "a b"),
        ('a"\r\nb', "a b"),
        ("..", "progetto"),
        ("CON", "_CON"),
    ],
)
def test_plain_names(wished, name):
    assert plain_name(wished) == name


def test_a_save_may_follow_only_its_own_writers_unanswered_one(workspace):
    path = workspace.create("a", b"a: 0\n", {})
    first = workspace.read(path).version
    workspace.save(path, "a: 1\n", first, ["mine"])
    with pytest.raises(Declined):
        workspace.save(path, "a: 2\n", first, ["theirs"])
    workspace.save(path, "a: 3\n", first, ["reloaded", "mine"])
    path.write_text("a: 4\n")
    with pytest.raises(Declined):
        workspace.save(path, "a: 5\n", first, ["reloaded"])


def names_in(workspace):
    return sorted(workspace.name_of(path) for path in workspace.folder.rglob("*") if path.is_file())


def test_a_register_goes_with_its_project_and_never_meets_another(workspace):
    path = workspace.create("a", b"", {"forze.csv": b""})
    for name in ("a.register.sqlite", "b.register.sqlite"):
        path.with_name(name).write_text(name)
    with pytest.raises(Declined):
        workspace.rename(path, "b")
    path = workspace.rename(path, "../c")
    assert names_in(workspace) == ["a/b.register.sqlite", "a/c.register.sqlite", "a/c.yaml", "a/forze.csv"]
    workspace.remove(path)
    assert names_in(workspace) == [
        ".cestino/c/c.register.sqlite",
        ".cestino/c/c.yaml",
        "a/b.register.sqlite",
        "a/forze.csv",
    ]
    assert workspace.projects() == []


def test_a_rename_that_fails_halfway_is_taken_back(workspace, monkeypatch):
    path = workspace.create("a", b"", {})
    path.with_name("a.register.sqlite").touch()
    rename = os.rename

    def locked(old, new):
        if str(old).endswith(".yaml"):
            raise OSError(errno.EACCES, "Permission denied")
        rename(old, new)

    monkeypatch.setattr(os, "rename", locked)
    with pytest.raises(MachineError):
        workspace.rename(path, "b")
    assert names_in(workspace) == ["a/a.register.sqlite", "a/a.yaml"]


@pytest.mark.parametrize(("folder", "other"), [("a 2024", "forze.csv"), ("a", "contratto.pdf")])
def test_a_folder_of_the_offices_own_stays_where_it_is(workspace, folder, other):
    (workspace.folder / folder).mkdir()
    for name in ("a.yaml", other):
        (workspace.folder / folder / name).touch()
    workspace.remove(workspace.folder / folder / "a.yaml")
    assert names_in(workspace) == [".cestino/a/a.yaml", f"{folder}/{other}"]
