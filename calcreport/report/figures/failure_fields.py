"""The fans of ultimate strain lines, with a section's own line among them."""

from itertools import pairwise

from matplotlib.figure import Figure

from ...drawings import FailureFields
from ...formula import italian
from .canvas import GREY, INK, RED, Canvas, Point

_FIELDS = {
    "2a": ("#dbe8f4", "acciaio a rottura, $eps_c$ ≤ $eps_c2$"),
    "2b": ("#b5cde4", "acciaio a rottura, $eps_c$ > $eps_c2$"),
    "3": ("#dcebd3", "calcestruzzo a rottura, acciaio snervato"),
    "4": ("#f7e3c8", "calcestruzzo a rottura, acciaio elastico"),
}
_LEFT, _RIGHT, _BOTTOM, _TOP = 6.0, 96.0, 4.5, 26.0


def _per_mille(strain: float) -> str:
    return italian(round(1e3 * strain, 2)) + "‰"


def draw(drawing: FailureFields) -> Figure:
    laws, canvas = drawing.laws, Canvas(30.5)
    # With εsu at 67,5‰ everything else would be a sliver, so the picture stops short of it.
    reach = min(laws.eps_su, max(1.3 * abs(drawing.eps_s), 0.012))
    scale = (_RIGHT - _LEFT) / (reach + laws.eps_cu)
    zero = _LEFT + reach * scale
    window = canvas.region([(_LEFT, _BOTTOM), (_RIGHT, _BOTTOM), (_RIGHT, _TOP), (_LEFT, _TOP)])

    def line(eps_c: float, eps_s: float) -> list[Point]:
        return [(zero + eps_c * scale, _TOP), (zero - eps_s * scale, _BOTTOM)]

    limits = [line(eps_c, laws.eps_su) for eps_c in (0, laws.eps_c2, laws.eps_cu)]
    limits += [line(laws.eps_cu, eps_s) for eps_s in (laws.eps_yd, 0)]
    for index, ((first, second), (name, (fill, meaning))) in enumerate(
        zip(pairwise(limits), _FIELDS.items(), strict=True)
    ):
        canvas.shape([*first, *second[::-1]], fill, GREY, 0.4, clip=window)
        y = _TOP - 1.5 - 3.6 * index
        canvas.shape([(104, y - 1.3), (108, y - 1.3), (108, y + 1.3), (104, y + 1.3)], fill, GREY, 0.4)
        canvas.text((109.5, y), f"{name}: {meaning}", "left")
    for y in (_TOP, _BOTTOM):
        canvas.line([(_LEFT, y), (_RIGHT, y)], GREY, 0.4)
    canvas.line(line(0, 0), INK)
    canvas.line(line(drawing.eps_c, abs(drawing.eps_s)), RED, 1.3)

    canvas.text((_LEFT, _TOP + 2.3), "lembo compresso", "left", GREY)
    canvas.text((_RIGHT, _BOTTOM - 2.6), "armatura tesa", "center", GREY)
    canvas.text((zero, _TOP + 2.3), "0")
    canvas.text((_RIGHT - 2, _TOP + 2.3), f"$eps_cu$ = {_per_mille(laws.eps_cu)}", "left")
    canvas.text((zero - laws.eps_yd * scale, _BOTTOM - 2.6), "$eps_yd$", "right")
    beyond = " (fuori dal disegno)" if reach < laws.eps_su else ""
    canvas.text((_LEFT - 3, _BOTTOM - 2.6), f"$eps_su$ = {_per_mille(laws.eps_su)}{beyond}", "left")
    y = _TOP - 17.5
    canvas.line([(104, y), (108, y)], RED, 1.3)
    canvas.text((109.5, y), f"sezione in esame, nel campo {drawing.field}", "left", RED)
    strains = f"$eps_c$ = {_per_mille(drawing.eps_c)};  $eps_s$ = {_per_mille(abs(drawing.eps_s))}"
    canvas.text((109.5, y - 3.5), strains, "left", RED)
    return canvas.figure
