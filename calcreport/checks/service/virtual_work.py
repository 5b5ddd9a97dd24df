"""A deflection on the page: its integral by virtual work as a table, and the deflected shape."""

from collections.abc import Callable

import numpy as np

from ...drawings import Curve, Plot, Plots
from ...formula import Sheet, Term
from ...mechanics.arrays import Floats, Mask
from ...mechanics.span import Curvature, Deflection, LoadedSpan


def explain_virtual_work(sheet: Sheet, at: float) -> None:
    sheet.state(Term("z_f", at, "mm"), "Ascissa della sezione di massimo spostamento")
    sheet.note(
        "Per il principio dei lavori virtuali la freccia è l’integrale di $chi$·$m$ lungo la trave, dove $m$ "
        "è il momento "
        "di un carico unitario in $z_f$. L’integrale è calcolato con la quadratura di Gauss, con pesi $p$, su ogni "
        "tratto regolare."
    )


def tabulate_virtual_work(sheet: Sheet, found: Deflection, M_k: Floats | None = None) -> None:
    """The integral of the curvature times the unit load's moment. `M_k` has cracked each station."""
    columns = [
        ("$z$ [mm]", found.z, "mm", 1),
        ("$p$ [mm]", found.weight, "mm", 1),
        ("$M$ [kNm]", found.M, "kNm", 2),
        *([] if M_k is None else [("|$M_k$| [kNm]", M_k, "kNm", 2)]),
        ("$chi$ [1/mm]", found.curvature, "1/mm", None),
        ("$m$ [mm]", found.m, "mm", 1),
        ("$p$·$chi$·$m$ [mm]", found.shares, "mm", 4),
    ]
    rows = (
        [Term("v", values[i], unit, decimals=decimals) for _, values, unit, decimals in columns]
        for i in range(found.z.size)
    )
    sheet.table("Integrazione della curvatura", [column[0] for column in columns], rows)


def sum_virtual_work(sheet: Sheet, found: Deflection, description: str, M_k: Floats | None = None) -> Term:
    """The size of the largest deflection, as the sum of its table."""
    explain_virtual_work(sheet, found.at)
    tabulate_virtual_work(sheet, found, M_k)
    direction = "" if found.f >= 0 else ", verso l’alto e in valore assoluto"
    return sheet.state(
        Term("f", abs(found.f), "mm"), f"{description}{direction}: somma dell’ultima colonna", boxed=True
    )


def shape_plot(loading: LoadedSpan, curvature: Curvature, cracked_at: Callable[[Floats], Mask]) -> Plots:
    z, v = loading.deflected_shape(curvature)
    is_cracked = cracked_at(z)
    curves = [Curve(z / 1e3, v, "deformata")]
    if is_cracked.any():
        curves.append(Curve(z / 1e3, np.where(is_cracked, v, np.nan), "tratto fessurato", "thick"))
    return Plots((Plot("$z$ [m]", "$v$ [mm]", tuple(curves), downwards=True),), height=30)
