"""Who issued a revision: a name that was only declared, or one that a personal token proved.

The proof is a mark after the name, so the register's format and its hashes cover it as they are.
"""

from typing import NamedTuple

from .findings import printable

_MARK = " [identificato dal codice personale]"


class Issuer(NamedTuple):
    name: str
    is_identified: bool

    @property
    def as_entered(self) -> str:
        """A declared name never ends in the mark."""
        name = printable(self.name)
        while name.endswith(_MARK):
            name = name.removesuffix(_MARK)
        return name + _MARK * self.is_identified


def issuer_in(entered: str) -> Issuer:
    return Issuer(entered.removesuffix(_MARK), entered.endswith(_MARK))
