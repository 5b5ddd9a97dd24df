"""The faces of a beam or a slab that its rules look at, each as the sagging or hogging that stretches it."""

from ..engine.subject import Subject


def face_names(sagging: bool) -> tuple[str, str]:
    """In a rule's name, and in Italian."""
    return ("bottom", "inferiore") if sagging else ("top", "superiore")


def stretched_faces(subject: Subject) -> list[bool]:
    """With no moment anywhere on the member, the bottom, or else the top if only that has bars."""
    if not subject.whole.actions.M.any():
        return [bool(subject.section.tension_rows(True))]
    M = subject.actions.M
    return [sagging for sagging, bends in ((True, M > 0), (False, M < 0)) if bends.any()]


def armed_faces(subject: Subject) -> list[bool]:
    """A stretch with no moment of its own takes the member's."""
    faces = stretched_faces(subject) or stretched_faces(subject.whole)
    return [sagging for sagging in faces if subject.section.tension_rows(sagging)]
