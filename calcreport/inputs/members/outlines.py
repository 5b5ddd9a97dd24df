"""A section's keys to its shape."""

from typing import assert_never

from ...mechanics.shapes import FORMS, Annulus, Circle, Ell, FreeForm, Hollow, InvertedTee, Rectangle, Shape, Tee
from ...messages import Refusal
from ..schema.section_spec import SectionSpec

_BY_KEY: dict[str, type[Shape]] = {each.form.key: each for each in (Rectangle, Tee, Circle, InvertedTee, Ell, Hollow)}
# In mm.
_THINNEST_WALL = 30


def build_shape(spec: SectionSpec) -> Shape:
    form, given = FORMS[spec.shape], spec.model_fields_set - {"shape"}
    if given - {*form.extras, *form.others} != set(form.sizes):
        raise _wrong_keys(spec.shape)
    if spec.shape == FreeForm.form.key:
        from .polygons import build_polygon  # few projects need its library

        return build_polygon(spec)
    shape = (Annulus if spec.D_int else _BY_KEY[spec.shape])(**{key: getattr(spec, key) for key in given})
    if misfit := _misfit(shape):
        raise Refusal(*misfit, ("section",))
    return shape


def _wrong_keys(key: str) -> Refusal:
    form = FORMS[key]
    sizes, optional = (", ".join(f"`{name}`" for name in keys) for keys in (form.sizes, [*form.extras, *form.others]))
    if not sizes:
        en, it = f"takes only these keys: {optional}", f"ammette solo queste chiavi: {optional}"
    else:
        en, it = f"takes exactly these sizes: {sizes}", f"richiede queste dimensioni, e solo queste: {sizes}"
        if optional:
            en, it = f"{en}; {optional} is optional", f"{it}; {optional} è facoltativo"
    return Refusal(f"the shape `{key}` {en}", f"la forma `{key}` {it}", ("section",))


def _misfit(shape: Shape) -> tuple[str, str] | None:
    """In English and in Italian."""
    match shape:
        case Tee() | InvertedTee() | Ell():
            if shape.b_f < shape.b or shape.h_f >= shape.h:
                return (
                    "the flange must be at least as wide as its web (b_f ≥ b) and thinner than the section (h_f < h)",
                    "l’ala deve essere larga almeno quanto l’anima (b_f ≥ b) e più sottile della sezione (h_f < h)",
                )
        case Hollow():
            if 2 * shape.t >= min(shape.b, shape.h):
                return (
                    "the walls leave no hole; `t` must be less than half of `b` and of `h`",
                    "le pareti non lasciano alcun foro; `t` deve essere minore della metà di `b` e di `h`",
                )
        case Annulus():
            if shape.thickness < _THINNEST_WALL:
                return (
                    f"`D_int` must leave a wall of {_THINNEST_WALL} mm or more within `D`; reduce it",
                    f"`D_int` deve lasciare entro `D` una parete di almeno {_THINNEST_WALL} mm; ridurlo",
                )
        case Rectangle() | Circle() | FreeForm():
            pass
        case _:
            assert_never(shape)
    return None
