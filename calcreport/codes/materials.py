"""Concrete classes and steel grades."""

from dataclasses import dataclass

from ..formula import Term

CONCRETE_CLASSES = {
    8: 10, 12: 15, 16: 20, 20: 25, 25: 30, 28: 35, 30: 37, 32: 40, 35: 45,
    40: 50, 45: 55, 50: 60, 55: 67, 60: 75, 70: 85, 80: 95, 90: 105,
}  # fmt: skip


@dataclass(frozen=True)
class Concrete:
    """A class has a `name` and both strengths; otherwise at least one is given. An existing one has `f_cm` alone."""

    name: str | None = None
    f_ck: float | None = None
    R_ck: float | None = None
    f_ct: float | None = None
    E_c: float | None = None
    f_cm: float | None = None

    @property
    def label(self) -> str:
        return "esistente" if self.f_cm else self.name or ""


@dataclass(frozen=True)
class Steel:
    f_yk: float
    name: str | None = None
    eps_uk: float | None = None
    ribbed: bool = True
    E_s: float | None = None
    eps_su: float | None = None
    f_ym: float | None = None

    @property
    def label(self) -> str:
        return f"{self.name or ''} {'esistente' if self.f_ym else ''}".strip()


STEEL_GRADES = (
    Steel(450, "B450C", eps_uk=0.075),
    Steel(450, "B450A", eps_uk=0.025),
    Steel(500, "B500A", eps_uk=0.025),
    Steel(500, "B500B", eps_uk=0.05),
    Steel(500, "B500C", eps_uk=0.075),
    Steel(225, "Aq42", ribbed=False),
    Steel(265, "Aq50", ribbed=False),
    Steel(305, "Aq60", ribbed=False),
    Steel(215, "FeB22k", ribbed=False),
    Steel(315, "FeB32k", ribbed=False),
    Steel(375, "FeB38k"),
    Steel(430, "FeB44k"),
)


@dataclass(frozen=True)
class Factors:
    """The engineer's own values in place of the code's."""

    alpha_cc: float | None = None
    gamma_c: float | None = None
    gamma_s: float | None = None


@dataclass(frozen=True)
class ConcreteTerms:
    f_ck: Term
    alpha_cc: Term
    gamma_c: Term
    f_cd: Term
    f_ctm: Term
    E_cm: Term
    eps_c2: Term
    eps_cu: Term
    exponent: Term


@dataclass(frozen=True)
class SteelTerms:
    f_yk: Term
    f_yd: Term
    E_s: Term
    eps_yd: Term
    eps_su: Term
