"""The spans of a beam under the code's curvature, with the bars that are anchored at each place."""

from collections.abc import Iterator

from ...analysis.continuous import ContinuousBeam
from ...analysis.curtailment import View
from ...codes.states import State
from ...formula import CalculationError, Sheet, Term
from ...formula.entries import Cell
from ...mechanics.arrays import Floats
from ...mechanics.compatibility import Law, Solution, restore_compatibility
from ...mechanics.moment_line import Bay, MomentLine
from ..engine.sections import Sections
from .curvature import SIGN_NAMES, BentSpan, MeanCurvature, bent_ways


class Bays:
    """`model` gives the duration of the loads, and `cracked_by` the envelope that has cracked the beam before."""

    def __init__(self, found: ContinuousBeam, along: Sections, model: MeanCurvature, cracked_by: State | None) -> None:
        self._beam, self._along, self._model = found.beam, along, model
        self._layout = along.curtailment.layout(found.beam.length, View.ANCHORED).without_stirrups()
        self._earlier = found.bounds(cracked_by) if cracked_by else []
        by_section: dict[Sheet, MeanCurvature] = {}
        self._laws = []
        for subject in (along.parts[makeup].subject for makeup in self._layout.makeups):
            if subject.data_sheet not in by_section:
                by_section[subject.data_sheet] = MeanCurvature(
                    Sheet(recording=False), subject, [True, False], model.duration, model.N
                )
            self._laws.append(by_section[subject.data_sheet])
        self._solved: dict[object, Solution] = {}

    def _bent(self, line: MomentLine, span: int = 0) -> BentSpan:
        return BentSpan(self._laws, Bay(self._beam, span, line), self._earlier, self._layout.cuts)

    def _compatible(self, line: MomentLine) -> Solution:
        """Left elastic, the moment on a cracked support would lift the span beside it more than it does."""
        levels = [0.0, *self._bent(line).levels]
        fixed = [*self._layout.cuts, *(z for each in self._earlier for z in each.where_moment_is(levels[1:]))]

        def curvature(trial: MomentLine, z: Floats) -> Floats:
            return self._bent(trial).curvature(z)

        solution = restore_compatibility(
            self._beam, line, Law(curvature, lambda trial: fixed + trial.where_moment_is(levels))
        )
        if not solution.converged:
            raise CalculationError("the support moments of the cracked beam did not converge")
        return solution

    def bay(self, sheet: Sheet, span: int, key: object, line: MomentLine) -> BentSpan:
        """`key` tells one loading from another, so that each is solved once."""
        if key not in self._solved:
            self._solved[key] = self._compatible(line)
        bent = self._bent(self._solved[key].line, span)
        if sheet.recording:
            self._write_sections(sheet, bent)
            self._write_moments(sheet, self._solved[key])
        return bent

    def _write_sections(self, sheet: Sheet, bent: BentSpan) -> None:
        sagging = bent_ways(bent.loading)[0]
        part = self._along.at(self._beam.length, bent.loading.extreme_moment(1 if sagging else -1)[0], View.ANCHORED)
        self._along.introduce(sheet, part)
        MeanCurvature(sheet, part.subject, [sagging], self._model.duration, self._model.N)
        rows: Iterator[tuple[Cell, ...]] = (
            (
                self._along.names_like(law.subject),
                SIGN_NAMES[way],
                each.M_cr,
                each.whole.J_id,
                each.open.J,
                *(each.shrinkage or ()),
            )
            for law in dict.fromkeys(self._laws)
            for way, each in law.ways.items()
        )
        headers = ["Sezione", "Momento", "$M_cr$ [kNm]", "$J_id$ [mm⁴]", "$J~$ [mm⁴]"]
        headers += ["$chi_cs,I$ [1/mm]", "$chi_cs,II$ [1/mm]"] * bool(self._model.duration.eps_cs)
        sheet.table("Le stesse grandezze per ogni sezione e ogni segno, con le barre ancorate", headers, rows)

    def _write_moments(self, sheet: Sheet, solution: Solution) -> None:
        if self._beam.redundant:
            columns = zip(self._beam.redundant, solution.trials[0].moments, solution.trials[-1].moments, strict=True)
            rows: Iterator[tuple[Cell, ...]] = (
                (str(node), *(Term("M", M, "kNm", decimals=2) for M in moments)) for node, *moments in columns
            )
            caption = "Momenti agli appoggi: con queste curvature, quelli congruenti annullano le rotazioni relative"
            sheet.table(caption, ("Nodo", "Elastico [kNm]", "Congruente [kNm]"), rows)
            sheet.note(
                "Di seguito $M$ è il momento congruente, $M_k$ non ne è mai minore, e $m$ è quello della struttura "
                "resa isostatica."
            )
