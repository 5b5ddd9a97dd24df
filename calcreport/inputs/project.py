"""A project file to a Project, or to an InputError that lists all that is wrong with it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any, get_args

from ..codes import CODES
from ..codes.materials import Factors
from ..messages import InputError, Message, Problem, Refusal
from ..progress import Progress, unobserved
from .drafts import Drafts
from .files import MEGABYTE, TABLE_SUFFIXES, Files, within_size
from .frames import Joints, with_joints
from .members.along import NO_LENGTH
from .members.entries import as_typed, read_members
from .members.seismic import only_under_ntc
from .memo import Memo
from .model import Detail, Member, Project
from .report_files import read_report_files
from .schema.fields import pick
from .schema.problems import Problems
from .schema.project_spec import HeadSpec
from .schema.report_spec import ReportSpec
from .text.decoding import decode
from .text.document import Document, read_document

MOST_PROJECT_BYTES = 10 * MEGABYTE
OF_FRAMES = ("seismic", "existing")
_JOINTS_ALONE = Message(
    "joints are checked under an earthquake; add `seismic`, as in `seismic: {ductility: non_dissipative}`, or "
    "`existing`",
    "i nodi si verificano per il sisma; aggiungere `seismic`, ad esempio `seismic: {ductility: non_dissipative}`, "
    "oppure `existing`",
)


@contextmanager
def refusing(file: str) -> Iterator[None]:
    """Turns a refusal of a whole file into an InputError."""
    try:
        yield
    except Refusal as refusal:
        raise InputError([Problem(refusal.message, file)]) from None


def _project_text(name: str, content: bytes) -> str:
    if content.startswith(b"%PDF-") or name.lower().endswith((".p7m", ".tsd", ".m7m")):
        raise Refusal(
            "this is a document, not a project; give the .yaml file, "
            "which `calcreport verify REPORT --extract DIR` takes out of a report",
            "questo è un documento, non un progetto; indicare il file .yaml, "
            "che `calcreport verify RELAZIONE --extract CARTELLA` estrae da una relazione",
        )
    if name.lower().endswith(TABLE_SUFFIXES):
        raise Refusal(
            "this is a table, not a project; give the .yaml file that names it under `tables` or `members`",
            "questa è una tabella, non un progetto; indicare il file .yaml che la richiama in `tables` o `members`",
        )
    return decode(within_size(content, name, MOST_PROJECT_BYTES))


def read_project(
    name: str,
    content: bytes,
    files: Files,
    checks: Mapping[str, str],
    progress: Progress = unobserved,
    drafts: Drafts | None = None,
) -> Project:
    """`checks` are the kinds of check that a member may ask for, each with its Italian word.

    With `drafts`, which it fills in, steel may be `auto`: such a project is for `design`, and never for the checks.
    """
    with refusing(name):
        document = read_document(_project_text(name, content), name)
    project = project_in(document, name, files, checks, progress, drafts)
    return replace(project, files={name: content, **project.files})


def project_in(
    document: Document,
    name: str,
    files: Files,
    checks: Mapping[str, str],
    progress: Progress = unobserved,
    drafts: Drafts | None = None,
    memo: Memo | None = None,
) -> Project:
    """Its `files` lack the project's own text, so it can be checked but not recorded."""
    data, memo = document.data, memo or Memo()
    with refusing(name):
        if not isinstance(data, dict):
            raise Refusal(
                "this is not a project: it has no `format`, `code` and `members`; `calcreport new` writes one",
                "questo non è un progetto: mancano `format`, `code` e `members`; `calcreport new` ne crea uno",
            )
    # Both are needed to read the members even when something else in the head is wrong.
    decimal: Any = _picked(data.get("decimal"), ("comma", "point"))
    code = CODES.get(_picked(data.get("code"), tuple(CODES)) or "")
    problems = Problems(name, document, decimal, checks)
    for keys, line in document.repeats:
        problems.add(_repeated(str(keys[-1])), keys, line)

    head = problems.validate(HeadSpec, {key: value for key, value in data.items() if key != "$schema"}, ())
    members = read_members(data, code, head.seismic if head else None, files, problems, drafts, memo)
    is_of_a_frame = any(member.is_in_a_frame for member in members) or not data.keys().isdisjoint(OF_FRAMES)
    for key in OF_FRAMES:
        if key in data and code and not code.covers_frames:
            problems.add(only_under_ntc(key, code).message, (key,))
    joints = _read_joints(data, members, files, problems, is_of_a_frame, drafts, memo)
    tables = []
    if data.get(key := as_typed("tables", data), []) != []:
        from .tables.entries import read_tables  # most projects have no table, and start sooner without its readers

        tables = read_tables(data[key], key, files, problems, progress, is_of_a_frame, memo)
    report = (head and head.report) or ReportSpec.model_validate({})
    for refusal in read_report_files(report, files):
        problems.add(refusal.message, ("report", *refusal.keys))
    problems.raise_any()
    assert head is not None
    if drafts and head.design:
        drafts.lists = head.design
    factors = Factors(**dict(head.factors)) if head.factors else Factors()
    project = Project(name, dict(files.used), CODES[head.code], decimal, factors, report, tuple(members))
    if tables:
        from .tables.actions.assignment import with_table_rows

        project = with_table_rows(project, tables, memo)
    elif unmeasured := [each for each in members if each.along and each.along.zones and not each.along.lengths]:
        raise InputError([Problem(NO_LENGTH, name, member=member.id, keys=("along",)) for member in unmeasured])
    return with_joints(project, joints)


def _read_joints(
    data: dict[str, Any],
    members: list[Member],
    files: Files,
    problems: Problems,
    is_of_a_frame: bool,
    drafts: Drafts | None,
    memo: Memo,
) -> Joints:
    if (key := as_typed("joints", data)) not in data:
        return Joints()
    from .joints.entries import JointReader  # it loads the readers of tables

    if not (is_of_a_frame or problems.found):
        problems.add(_JOINTS_ALONE, (key,))
    reader, defaults = JointReader(members, files, problems, drafts, memo), data.get("defaults")
    detail = _picked(defaults.get("detail"), get_args(Detail)) if isinstance(defaults, dict) else None
    return reader.read(data[key], key, detail)


def _repeated(key: str) -> Message:
    if key in ("id", "name", "state", "file"):
        return Message(
            f"duplicate key `{key}`; keep one, or begin a new item with `- `",
            f"la chiave `{key}` è ripetuta; lasciarne una sola, oppure aprire una nuova voce con `- `",
        )
    return Message(f"duplicate key `{key}`; keep one", f"la chiave `{key}` è ripetuta; lasciarne una sola")


def read_report_keys(name: str, content: bytes) -> ReportSpec:
    """The `report` keys alone of a project that was read before, without the time that its tables take."""
    data = read_document(_project_text(name, content), name).data
    return ReportSpec.model_validate(data.get("report") or {})


def _picked(value: object, options: tuple[str, ...]) -> str | None:
    with suppress(Refusal):
        return pick(value, options)
    return None
