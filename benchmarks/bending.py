"""One fully recorded M_Rd, from the loaded member to its sheet of steps, against structuralcodes' bare number."""

import math
import sys

from timing import BEAM, meets, peer_calculator, seconds, show_time, subject_of

from calcreport.checks.engine.preparation import prepare
from calcreport.checks.engine.result import Check
from calcreport.checks.run import check_member
from calcreport.codes.materials import Factors


def main() -> bool:
    subject = subject_of(BEAM)
    peer = peer_calculator(subject)

    def recorded() -> Check:
        check = check_member(prepare(subject.member, subject.code, Factors())).governing[0]
        check.sheet()
        return check

    assert math.isclose(
        recorded().values["M_Rd"].value or 0, -peer.calculate_bending_strength().m_y / 1e6, rel_tol=1e-3
    )
    ours, theirs = seconds(recorded, 200), seconds(peer.calculate_bending_strength, 40)
    show_time("calcreport, M_Rd with every step recorded", ours)
    show_time("structuralcodes, calculate_bending_strength", theirs)
    return meets("speed-up", theirs / ours, 10)


if __name__ == "__main__":
    sys.exit(not main())
