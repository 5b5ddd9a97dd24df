"""The support moments with which a redundant beam has no kink, under any law of curvature."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .arrays import Floats
from .beam import Beam, solve_tridiagonal
from .moment_line import MomentLine
from .span import stations

# The first two are shares of the greatest moment.
_PROBE, _TOLERANCE, _MOST_TRIALS, _MOST_HALVINGS = 1e-5, 1e-5, 30, 12


class Law(NamedTuple):
    """The curvature at each z under a diagram, and the places where it is not smooth."""

    curvature: Callable[[MomentLine, Floats], Floats]
    breaks: Callable[[MomentLine], list[float]]


class Trial(NamedTuple):
    """At the redundant nodes: the moments, and the relative rotations that they leave."""

    line: MomentLine
    moments: Floats
    kinks: Floats


@dataclass(frozen=True)
class Solution:
    """The first trial is the diagram that was given."""

    trials: tuple[Trial, ...]
    converged: bool

    @property
    def line(self) -> MomentLine:
        return self.trials[-1].line


def _trial(beam: Beam, line: MomentLine, law: Law) -> Trial:
    z, weight = stations([*line.joints, *law.breaks(line)])
    spans, count = beam.span_at(z), len(beam.nodes)
    share, turns = (z - np.array(beam.nodes)[spans]) / np.array(beam.lengths)[spans], weight * law.curvature(line, z)
    kinks = np.bincount(spans, turns * (1 - share), count) + np.bincount(spans + 1, turns * share, count)
    nodes = list(beam.redundant)
    return Trial(line, line.moment(np.array(beam.nodes)[nodes]), kinks[nodes].astype(float))


def _moved(beam: Beam, trial: Trial, change: Floats, law: Law) -> Trial:
    node_moments = np.zeros(len(beam.nodes))
    node_moments[list(beam.redundant)] = change
    return _trial(beam, trial.line.plus(beam, node_moments), law)


def _newton_step(beam: Beam, trial: Trial, law: Law, probe: float) -> Floats:
    """A node's moment turns only its neighbours, so every third one is probed at once."""
    index = np.arange(trial.kinks.size)
    slopes = np.zeros((3, index.size))
    for group in range(min(3, index.size)):
        slopes[group] = (_moved(beam, trial, probe * (index % 3 == group), law).kinks - trial.kinks) / probe
    below, diagonal, above = (slopes[(index + offset) % 3, index] for offset in (-1, 0, 1))
    with np.errstate(all="ignore"):
        return solve_tridiagonal(list(below), list(diagonal), list(above), -trial.kinks)


def restore_compatibility(beam: Beam, line: MomentLine, law: Law) -> Solution:
    """By Newton's method, with each step halved until it helps."""
    trials = [_trial(beam, line, law)]
    scale = max(abs(line.extreme_between(0, beam.length, sign)[1]) for sign in (1, -1)) or 1e6
    for _ in range(_MOST_TRIALS):
        step = _newton_step(beam, trials[-1], law, _PROBE * scale)
        if not np.isfinite(step).all():
            break
        if np.abs(step).max(initial=0) <= _TOLERANCE * scale:
            return Solution(tuple(trials), converged=True)
        shorter = (_moved(beam, trials[-1], step / 2**halvings, law) for halvings in range(_MOST_HALVINGS))
        better = next((each for each in shorter if (each.kinks**2).sum() < (trials[-1].kinks ** 2).sum()), None)
        if better is None:
            break
        trials.append(better)
    return Solution(tuple(trials), converged=False)
