"""How cracking moves a beam's moments under Como's curvature law, and the deflection that follows."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...drawings import Curve, Plot, Plots
from ...formula import Sheet, Term, italian
from ...formula.entries import Cell
from ...mechanics.arrays import Indices
from ...mechanics.bond import equation
from ...mechanics.compatibility import Solution, restore_compatibility
from ...mechanics.moment_line import Bay, MomentLine
from ...mechanics.span import largest_deflection
from ..engine.plan import NO_ACTION, Case
from ..engine.subject import Subject
from ..service.curvature import SIGN_NAMES
from ..service.virtual_work import sum_virtual_work
from .bond_cracking import obstacle
from .cracked_beam import CrackedBeam, CrackedStretch, stiffness_of

_MOST_NODES_TRACED = 4


def beam_case(subject: Subject) -> Case | str:
    """Or why the theory does not apply."""
    assert subject.member.span is not None
    if subject.member.span.N:
        return "la teoria è applicata solo senza sforzo normale"
    reasons = [obstacle(subject, sagging) for sagging in (True, False)]
    if all(reasons):
        return reasons[0] or ""
    return Case(NO_ACTION, partial(_check, subject))


def _check(subject: Subject, sheet: Sheet, _: Indices) -> None:
    """The support moments that leave no kink under eq. 72 of Como (2003), and the largest deflection."""
    found = CrackedBeam(subject)
    beam, elastic = found.beam, MomentLine.of(found.loaded)
    solution = restore_compatibility(beam, elastic, found.law)
    line, stretches = solution.line, found.cracked_stretches(solution.line)
    sheet.publish_absent("", "Phi")
    sheet.publish_absent("kNm", "M_0", *(f"M_node_{node}" for node in range(len(beam.nodes))))
    sheet.publish_absent("mm", "f", "f_aci")
    sheet.note(
        "Tutte le campate portano i carichi della combinazione rara. Dove il momento supera $M_f$ la curvatura è "
        "($M$ − $M_0$)/($E_cm$·$J$·$Phi$), altrove $M$/($E_cm$·$J_id$); si considerano le sole barre ancorate.",
        equation(72),
    )
    _write_sections(sheet, found, line, stretches)
    if beam.redundant:
        _write_trials(sheet, found, solution)
    if not solution.converged:
        sheet.warn("La ricerca dei momenti agli appoggi non converge: la teoria non dà un risultato.")
        return
    if any(found.ways[way].cracked is None for _, _, way, _ in stretches):
        sheet.warn(
            "L’elemento si fessura dove il lembo teso non ha barre, o la teoria non dà una distanza tra le fessure: "
            "non ne deriva alcun risultato."
        )
        return
    _write_moments(sheet, found, elastic, line, stretches)
    sheet.passo("Freccia")
    curvature, breaks = partial(found.curvature, line), found.breaks(line)
    largest = max(
        (largest_deflection(Bay(beam, span, line), curvature, breaks) for span in beam.spans),
        key=lambda each: round(abs(each.f), 6),
    )
    sheet.publish(sum_virtual_work(sheet, largest, "Freccia istantanea massima con tutte le campate caricate"))
    if beam.redundant:
        caption = "Momenti elastici e congruenti; momento al nodo più sollecitato al crescere di tutti i carichi"
        sheet.figure(caption, partial(_plots, found, elastic, line))


def _write_sections(
    sheet: Sheet,
    found: CrackedBeam,
    line: MomentLine,
    stretches: list[CrackedStretch],
) -> None:
    """The most bent one in full, and all as rows."""
    by_size = sorted(stretches, key=lambda each: -round(abs(each[3])))
    if not by_size:
        z, M = max(
            (line.extreme_between(0, found.beam.length, sign) for sign in (1, -1)), key=lambda each: abs(each[1])
        )
        by_size = [(z, z, int(found.way_at(line, np.array([z]))[0]), M)]
    for index, (_, _, way, M) in enumerate(by_size):
        own, each = Sheet(recording=False) if index else sheet, found.ways[way]
        found.along.introduce(own, found.part_of(way))
        size = own.state(Term("M_a", abs(M), "kNm"), f"Massimo momento, {SIGN_NAMES[each.sagging]}, in valore assoluto")
        stiffness = stiffness_of(own, each.section, each.sagging, size)
        if index:
            for text in (text for text, _ in own.warnings if text not in dict(sheet.warnings)):
                sheet.warn(text)
        elif stiffness and stiffness.Phi and stiffness.M_0:
            sheet.publish(stiffness.Phi, stiffness.M_0)
    rows: Iterator[tuple[Cell, ...]] = (
        (
            found.along.names_like(way.section),
            SIGN_NAMES[way.sagging],
            way.J_id,
            way.M_f,
            *((way.cracked.beam.concrete.J, way.cracked.Phi, way.cracked.M_0) if way.cracked else (None,) * 3),
        )
        for way in found.ways
    )
    headers = ("Sezione", "Momento", "$J_id$ [mm⁴]", "$M_f$ [kNm]", "$J$ [mm⁴]", "$Phi$", "$M_0$ [kNm]")
    sheet.table("Costanti di ogni sezione, per ciascun segno del momento", headers, rows)


def _write_trials(sheet: Sheet, found: CrackedBeam, solution: Solution) -> None:
    sheet.passo("Congruenza agli appoggi")
    sheet.note(
        "La rotazione relativa $theta_j$ al nodo $j$ è l’integrale della curvatura per il momento di una coppia "
        "unitaria in quel nodo. I momenti, a partire da quelli elastici, sono corretti con il metodo di Newton fino "
        "ad annullarla."
    )
    nodes = np.sort(
        np.argsort(-np.abs(np.round(solution.trials[0].moments)), kind="stable")[:_MOST_NODES_TRACED]
    ).tolist()
    headers, rows = ["Iterazione"], [list[Cell]([str(number)]) for number in range(len(solution.trials))]
    for index in nodes:
        node = found.beam.redundant[index]
        headers += [f"$M_{node}$ [kNm]", f"$theta_{node}$·10³"]
        for row, trial in zip(rows, solution.trials, strict=True):
            row += [
                Term("M", trial.moments[index], "kNm", decimals=2),
                Term("theta", 1e3 * trial.kinks[index], decimals=3),
            ]
    caption = "Iterazioni" + ", per i nodi più sollecitati" * (len(nodes) < len(found.beam.redundant))
    sheet.table(caption, headers, rows, bold_row=len(rows) - 1 if solution.converged else None)


def _write_moments(
    sheet: Sheet,
    found: CrackedBeam,
    elastic: MomentLine,
    line: MomentLine,
    stretches: list[CrackedStretch],
) -> None:
    beam, rows = found.beam, list[tuple[Cell, ...]]()
    sheet.passo("Momenti e tratti fessurati")

    def compare(name: str, before: float, after: float) -> None:
        if abs(before) > 1e3:
            moments = (Term("M", M, "kNm", decimals=2) for M in (before, after))
            rows.append((name, *moments, Term("r", 100 * (after / before - 1), decimals=1)))

    for node, z in enumerate(beam.nodes):
        before, after = (float(each.moment(np.array([z]))[0]) for each in (elastic, line))
        sheet.publish(**{f"M_node_{node}": Term(f"M_{node}", round(after), "kNm")})
        if node in beam.redundant:
            sheet.publish(**{f"M_elastic_{node}": Term(f"M_el,{node}", before, "kNm")})
        compare(f"Nodo {node}", before, after)
        if node in beam.spans and beam.root_of(node) is None:
            compare(
                f"Campata {node + 1}",
                *(each.extreme_between(z, beam.nodes[node + 1], 1)[1] for each in (elastic, line)),
            )
    sheet.table(
        "Momenti elastici, a rigidezza costante, e congruenti, con la rigidezza e la fessurazione di ogni tratto",
        ("Sezione", "Elastico [kNm]", "Congruente [kNm]", "Variazione [%]"),
        rows,
    )
    if not stretches:
        sheet.note(
            "Il momento non supera $M_f$ in alcuna sezione: con tutte le campate caricate non vi sono tratti fessurati."
        )
        return
    listed = (
        (
            f"da {italian(a, 0)} a {italian(b, 0)}",
            found.along.names_like(found.ways[way].section),
            SIGN_NAMES[found.ways[way].sagging],
            Term("l", b - a, "mm", decimals=0),
        )
        for a, b, way, _ in stretches
    )
    sheet.table("Tratti fessurati", ("Ascisse [mm]", "Sezione", "Momento", "Lunghezza [mm]"), listed)


def _plots(found: CrackedBeam, elastic: MomentLine, line: MomentLine) -> Plots:
    beam = found.beam
    z = np.unique([*np.linspace(0, beam.length, 241), *line.joints])
    diagrams = (
        Curve(z / 1e3, elastic.moment(z) / 1e6, "elastico", "dotted"),
        Curve(z / 1e3, line.moment(z) / 1e6, "congruente"),
    )
    factors = np.linspace(0.04, 1.2, 30)
    solutions = [restore_compatibility(beam, elastic.times(factor), found.law) for factor in factors]
    index = int(np.argmax(np.abs(np.round(solutions[0].trials[0].moments))))
    before = np.array([each.trials[0].moments[index] for each in solutions])
    after = np.array([each.trials[-1].moments[index] if each.converged else np.nan for each in solutions])
    growth = (
        Curve(factors, np.abs(before) / 1e6, "elastico", "dotted"),
        Curve(factors, np.abs(after) / 1e6, "congruente"),
    )
    return Plots(
        (
            Plot("$z$ [m]", "$M$ [kNm]", diagrams, downwards=True),
            Plot("carico / carico in combinazione rara", f"|$M_{beam.redundant[index]}$| [kNm]", growth),
        ),
        height=46,
    )
