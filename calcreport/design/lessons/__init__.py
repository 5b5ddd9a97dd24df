"""What a failed trial tells of the others: which steel may still pass that check, and which is not worth a trial.

A lesson holds no formula of a check. It knows what the check depends on, and how fast at most that can help. A wrong
one can make a proposal heavier, or miss one; it cannot pass anything.
"""

import numpy as np

from ...mechanics.arrays import Mask
from .failed import NOTHING, Failed
from .of_kinds import BY_KIND
from .of_rules import BY_RULE, rule_key


def hopeful(failed: Failed) -> Mask:
    """No steel helps a check that has no lesson, such as a rule on the concrete's sizes."""
    fault = failed.fault
    lesson = BY_RULE.get(rule_key(fault.rule or "")) if fault.kind == "detailing" else BY_KIND.get(fault.kind)
    with np.errstate(all="ignore"):
        return lesson(failed) if lesson else NOTHING
