"""The three environmental conditions of NTC 2018 Tab. 4.1.III."""

from typing import NamedTuple


class Environment(NamedTuple):
    """With its crack widths (Tab. 4.1.IV), and its concrete classes and least cover (Circolare Tab. C4.1.IV)."""

    name: str
    classes: tuple[str, ...]
    w_frequent: float
    w_quasi_permanent: float
    f_ck_min: int
    f_ck_0: int
    plate_cover: int


# The mildest first.
ENVIRONMENTS = (
    Environment("ordinarie", ("X0", "XC1", "XC2", "XC3", "XF1"), 0.4, 0.3, 25, 35, 15),
    Environment("aggressive", ("XC4", "XD1", "XS1", "XA1", "XA2", "XF2", "XF3"), 0.3, 0.2, 30, 40, 25),
    Environment("molto aggressive", ("XD2", "XD3", "XS2", "XS3", "XA3", "XF4"), 0.2, 0.2, 35, 45, 35),
)
