"""The design codes. Each has a package with its numbers, its clauses and the formulas in which it differs."""

from .design_code import DesignCode
from .en1992 import EC2
from .env1992 import EC2_ENV
from .ntc2018 import NTC2018

__all__ = ["CODES", "DesignCode"]

CODES: dict[str, DesignCode] = {code.key: code for code in (NTC2018, EC2, EC2_ENV)}
