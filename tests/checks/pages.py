"""Ways to read what a sheet prints."""

from calcreport.formula import Term
from calcreport.formula.entries import Comparison, Table


def steps(sheet):
    return {step.term.name: step.term.value for step in sheet.steps()}


def table(sheet, words):
    """The rows of the one table whose caption has these words, in N and mm; each is as long as the heading."""
    (found,) = (entry for entry in sheet.entries if isinstance(entry, Table) and words in entry.caption)
    assert {len(row) for row in found.rows} == {len(found.headers)}
    return [[cell.value if isinstance(cell, Term) else cell for cell in row] for row in found.rows]


def comparison(sheet, words):
    (found,) = (entry for entry in sheet.entries if isinstance(entry, Comparison) and words in entry.description)
    return found


def says(sheet, words):
    fields = ("text", "description", "conclusion", "caption")
    return any(words in getattr(entry, field, "") for entry in sheet.entries for field in fields)


def warns(check, words):
    return any(words in text for text in check.warnings)


def sides(check):
    """The demand and the capacity, in the units that the page shows."""
    return [side.term.shown for side in check.sides()]
