"""A member's elevation over its diagrams, with its bar schedule."""

from functools import partial
from itertools import groupby

import numpy as np

from ...analysis.curtailment import View
from ...codes.states import State
from ...drawings import BarRun, Elevation, ForceAlong, Run
from ...formula import Sheet, italian
from ...mechanics.arrays import Indices
from ...mechanics.beam import BESIDE
from ..engine.sections import Sections
from ..engine.subject import Subject
from .diagrams import Demands, Resistances, given_demands, with_acting_chord
from .schedule import Position, positions, write_schedule

_SPANS_IN_A_FIGURE, _MOST_LENGTHS = 4, 3


def elevation_sheet(subject: Subject) -> Sheet:
    """Empty for a member that is known only by its section."""
    sheet, along = Sheet(), subject.along
    if along is None:
        return sheet
    lengths, resistances = along.curtailment.lengths, Resistances(subject, along)
    remarks = {
        "Armature e sollecitazioni allo SLU, con in rosso le resistenze di ogni tratto": True,
        "Queste valgono per il peggiore degli sforzi normali estremi": resistances.N.any(),
        "Le barre aggiunte sono efficaci dove la linea è spessa": along.curtailment.added,
        "Il taglio resistente disegnato è quello statico": subject.member.existing,
        "In grigio i tratti di larghezza diversa": any(makeup.b for makeup in along.parts),
        "I punti sono azioni assegnate, interpolate o minimi di pratica": _given_rows(subject).size,
    }
    caption = ". ".join(text for text, holds in remarks.items() if holds)
    for length in lengths[:_MOST_LENGTHS]:
        if lengths[1:]:
            sheet.heading(f"Aste lunghe {italian(length / 1e3)} m")
        listed = list(positions(subject, length))
        forces = _forces(subject, along, resistances, length)
        for index, window in enumerate(_windows(subject, length)):
            text = f"Segue, da {italian(window[0] / 1e3)} m" if index else caption
            sheet.figure(text, partial(_drawing, subject, along, length, listed, window, forces))
        write_schedule(sheet, subject, length, listed)
    if lengths[_MOST_LENGTHS:]:
        sheet.note(f"Le aste hanno {len(lengths)} lunghezze diverse, tutte verificate: sono disegnate le maggiori.")
    return sheet


def _given_rows(subject: Subject) -> Indices:
    """The ultimate actions that have a position, and that no envelope shows."""
    rows = np.setdiff1d(subject.ultimate_rows, list(subject.beam.ultimate) if subject.beam else []).astype(np.intp)
    return rows[np.isfinite(subject.actions.at[rows])]


def _windows(subject: Subject, length: float) -> list[tuple[float, float]]:
    nodes = subject.beam.beam.nodes if subject.beam else (0, length)
    groups = np.array_split(np.arange(len(nodes) - 1), -(-(len(nodes) - 1) // _SPANS_IN_A_FIGURE))
    return [(nodes[group[0]], nodes[group[-1] + 1]) for group in groups]


def _forces(
    subject: Subject, along: Sections, resistances: Resistances, length: float
) -> tuple[ForceAlong, ForceAlong]:
    envelope = given = joined = None
    if subject.beam:
        diagram = subject.beam.diagrams[State.ULS]
        envelope = Demands(
            diagram.z, (diagram.M[1], diagram.M[-1]), (diagram.shears[1].values, diagram.shears[-1].values)
        )
    if rows := [row for row in _given_rows(subject).tolist() if along.length_of(row) == length]:
        given = given_demands(subject, np.array(rows))
        # An interpolated row may be one combination's peak, which lies well inside the envelope of them all.
        if not envelope and (own := [row for row in rows if row < along.first_interpolated]):
            joined = given_demands(subject, np.array(own))
    demands, edges = envelope or given, np.array(along.curtailment.layout(length, View.SHIFTED).edges)
    z = np.unique(np.clip([*(demands.z if demands else ()), *(edges - BESIDE), *(edges + BESIDE)], 0, length))
    high, low = (np.interp(z, demands.z, M) for M in demands.M) if demands else (np.zeros(z.size),) * 2
    V_Rd = with_acting_chord((high, low), resistances.along(length, z, resistances.shear))
    M_Rd = z, *resistances.along(length, z, resistances.moment)
    lines = envelope, given, joined
    M_envelope, M_given, M_joined = (each and (each.z, *each.M) for each in lines)
    V_envelope, V_given, V_joined = (each and (each.z, *each.V) for each in lines)
    return ForceAlong(M_envelope, M_given, M_joined, M_Rd), ForceAlong(V_envelope, V_given, V_joined, (z, V_Rd, -V_Rd))


def _drawing(
    subject: Subject,
    along: Sections,
    length: float,
    listed: list[Position],
    window: tuple[float, float],
    forces: tuple[ForceAlong, ForceAlong],
) -> Elevation:
    curtailment, bars, stirrups = along.curtailment, [], []
    for number, each in enumerate(listed, 1):
        if each.stirrups:
            label = f"({number}) Φ{italian(each.stirrups.diameter)}/{italian(each.stirrups.spacing)}"
            stirrups.append((each.run._replace(label=label), each.stirrups.spacing))
        else:
            counted = curtailment.reach(each.zone, length, View.SHIFTED) if each.zone else (0, length)
            label = f"({number}) {each.run.label.removesuffix(' superiori').removesuffix(' inferiori')}"
            label += f", L = {italian(each.piece / 1e3, 2)} m"
            bars.append(BarRun(each.run._replace(label=label), each.on_top, counted))
    stretches = curtailment.layout(length, View.SHIFTED).stretches
    alike = ((b, list(group)) for b, group in groupby(stretches, key=lambda each: each.makeup.b))
    beam = subject.beam.beam if subject.beam else None
    return Elevation(
        window=window,
        supports=tuple((beam.nodes[node], beam.support_at(node)) for node in beam.supports) if beam else (),
        bars=tuple(bars),
        stirrups=tuple(stirrups),
        webs=tuple(Run(group[0].start, group[-1].end, f"b = {italian(b)}") for b, group in alike if b),
        sections=tuple(Run(a, b, along.parts[makeup].name) for a, b, makeup in stretches if len(along.parts) > 1),
        moment=forces[0],
        shear=forces[1],
    )
