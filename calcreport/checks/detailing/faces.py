"""The faces of a beam or a slab that its rules look at, each as the sagging or hogging that stretches it."""

from ..engine.subject import Subject


def face_names(sagging: bool) -> tuple[str, str]:
    """In a rule's name, and in Italian."""
    return ("bottom", "inferiore") if sagging else ("top", "superiore")


def stretched_faces(subject: Subject) -> list[bool]:
    """With no moment, the bottom, or else the top if only that has bars."""
    M = subject.actions.M
    stretched = [sagging for sagging, bends in ((True, M > 0), (False, M < 0)) if bends.any()]
    return stretched or [bool(subject.section.tension_rows(True))]


def armed_faces(subject: Subject) -> list[bool]:
    return [sagging for sagging in stretched_faces(subject) if subject.section.tension_rows(sagging)]
