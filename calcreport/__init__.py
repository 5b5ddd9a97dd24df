"""Reinforced-concrete checks written out as an Italian relazione di calcolo.

The names in `__all__` are the public API; everything in the submodules is internal.
"""

from .api import build, check, load, render, verify
from .audit.findings import Finding, Verification
from .audit.recorded_report import Report
from .checks.engine.result import Check, MemberResult, Result, Value
from .inputs.model import Project
from .messages import InputError, MachineError, Problem
from .version import __version__

__all__ = [
    "Check",
    "Finding",
    "InputError",
    "MachineError",
    "MemberResult",
    "Problem",
    "Project",
    "Report",
    "Result",
    "Value",
    "Verification",
    "__version__",
    "build",
    "check",
    "load",
    "render",
    "verify",
]
