"""The resistance domains, with a member's ultimate actions plotted on them."""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from ...drawings import Curve, Plot, Plots
from ...formula import Sheet, italian
from ...mechanics.arrays import Floats
from ...mechanics.domain import crossing, interaction_curve, moment_contour
from ..engine.subject import Subject
from .design_moments import Demand

_POINTS = 120


class Failing(NamedTuple):
    """Actions whose moment is too large: its direction, and its ratio to the resistance at their own N."""

    direction: Floats
    ratio: Floats


def add_domain_figures(sheet: Sheet, subject: Subject, demand: Demand, skew: bool, failing: list[Failing]) -> None:
    if not sheet.recording:
        return
    caption = "Dominio di resistenza e azioni di calcolo"
    if skew:
        caption = (
            "Dominio di resistenza con asse neutro orizzontale, che non mostra l’effetto di $M_y$, e sezione del "
            f"dominio per $N$ = {italian(float(demand.N.shown), 2)} kN"
        )
        if failing:
            caption += ". Le azioni non verificate vi sono riportate con la loro direzione e il loro rapporto"
    if subject.at_first_yield:
        caption = caption.replace("Dominio di resistenza", "Dominio sostanzialmente elastico")
    if subject.strengths_heading:
        caption += f". Vale solo dove si applicano le «{subject.strengths_heading}»"
    sheet.figure(caption, partial(_domains, subject, demand, skew, failing))


def _domains(subject: Subject, demand: Demand, skew: bool, failing: list[Failing]) -> Plots:
    plots = [interaction_plot(subject, (demand.N.number, demand.M.number))]
    return Plots((*plots, _contour_plot(subject, demand, failing)) if skew else tuple(plots), height=46)


def _thinned(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """One point for each cell of a grid as fine as the marker: thousands more would only weigh on the file."""
    cells = [np.round(120 * axis / (np.abs(axis).max(initial=0) or 1)) for axis in (x, y)]
    kept = np.unique(cells[0] * 1000 + cells[1], return_index=True)[1]
    return x[kept], y[kept]


def interaction_plot(subject: Subject, governing: tuple[float, float] | None = None) -> Plot:
    boundary = interaction_curve(subject.section, subject.laws, _POINTS)
    rows, actions = subject.ultimate_rows, subject.actions
    curves = [Curve(boundary.N / 1e3, boundary.M / 1e6, style="area")]
    if subject.laws_at_failure:
        at_failure = interaction_curve(subject.section, subject.laws_at_failure, _POINTS)
        curves.append(Curve(at_failure.N / 1e3, at_failure.M / 1e6, "a rottura", "dotted"))
    if rows.size:
        label = "azioni allo SLV" if subject.at_first_yield else "azioni allo SLU"
        curves.append(Curve(*_thinned(actions.N[rows] / 1e3, actions.M[rows] / 1e6), label, "dots"))
    if governing:
        curves.append(Curve(np.array([governing[0] / 1e3]), np.array([governing[1] / 1e6]), "in esame", "star"))
    return Plot("$N$ [kN]", "$M$ [kNm]", tuple(curves))


def _contour_plot(subject: Subject, demand: Demand, failing: list[Failing]) -> Plot:
    contour = moment_contour(subject.section, subject.laws, demand.N.number, _POINTS + 1)
    rows, actions = subject.ultimate_rows, subject.actions
    # The contour holds at one N only, so actions at another would mislead.
    rows = rows[[math.isclose(N, demand.N.number, rel_tol=0.02) for N in actions.N[rows]]]
    near = "$N$ entro il 2%" if failing else "azioni con $N$ entro il 2%"
    curves = (
        Curve(contour.My / 1e6, contour.M / 1e6, style="area"),
        Curve(*_thinned(actions.My[rows] / 1e6, actions.M[rows] / 1e6), near, "dots"),
        *([_failing_marks(subject, demand.N.number, failing)] if failing else []),
        Curve(np.array([demand.My.shown]), np.array([demand.M.shown]), "in esame", "star"),
    )
    return Plot("$M_y$ [kNm]", "$M$ [kNm]", curves, same_scale=True)


def _failing_marks(subject: Subject, N: float, failing: list[Failing]) -> Curve:
    """Each as far outside the contour at N as it is outside its own."""
    direction, ratio = np.concatenate(failing, axis=1)
    reach = crossing(subject.section, subject.laws, np.full(ratio.size, N), direction).greatest
    drawn = reach > 0
    size, direction = (ratio * reach)[drawn] / 1e6, direction[drawn]
    return Curve(*_thinned(size * np.sin(direction), size * np.cos(direction)), "non verificate", "crosses")
