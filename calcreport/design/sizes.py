"""The least depth or width with which a member, or a joint's columns, could be reinforced."""

from collections.abc import Callable, Mapping

from ..inputs.schema.project_spec import MemberSpec
from ..messages import Refusal
from .designer import Designer
from .groups import Group
from .search import Found
from .trials import Placed

# In mm.
_STEP, _OF_A_SLAB, _OF_A_FLOOR = 50, 10, 20
# The sizes are tried up to this many times the present one.
LARGEST = 3

# By the key of `section` or of `floor`.
Sizes = Mapping[str, float]


def _present(spec: MemberSpec) -> dict[str, tuple[float, float]]:
    """Each size that may grow, with its step. A floor's `depth` is that of its blocks."""
    if spec.floor:
        return {"depth": (spec.floor.depth[0], _OF_A_FLOOR), "rib": (spec.floor.rib, _OF_A_FLOOR)}
    # A wider strip of a slab would only take a wider share of the loads.
    keys, step = (("h",), _OF_A_SLAB) if spec.kind == "slab" else (("h", "b", "D"), _STEP)
    return {key: (size, step) for key in keys if (size := getattr(spec.section, key))}


def _resized(spec: MemberSpec, sizes: Sizes) -> MemberSpec:
    if spec.floor:
        (blocks, topping), rib = spec.floor.depth, sizes.get("rib", spec.floor.rib)
        update = {"depth": (sizes.get("depth", blocks), topping), "rib": rib}
        if rib >= spec.floor.spacing:
            raise Refusal("the rib fills the spacing", "il travetto occupa tutto l’interasse")
        return spec.model_copy(update={"floor": spec.floor.model_copy(update=update)})
    assert spec.section is not None
    larger = {key: max(size, getattr(spec.section, key)) for key, size in sizes.items() if getattr(spec.section, key)}
    return spec.model_copy(update={"section": spec.section.model_copy(update=larger)})


def _enlarged(placed: Placed, sizes: Sizes, designer: Designer) -> Placed:
    assert placed.spec is not None
    placed = placed._replace(spec=_resized(placed.spec, sizes))
    return placed._replace(member=placed.with_steel(designer.steel_of(placed.member.id)))


def _would_do(designer: Designer, group: Group, sizes: Sizes) -> bool:
    try:
        if joint := group.first.joint:
            columns = [_enlarged(designer.placed(link.member), sizes, designer).member for link in joint.columns]
            trials = designer.trials(group, beside=columns)
            found = designer.search(group, trials)
            return isinstance(found, Found) and not trials.breaks_a_rule(found.steel)
        group = group._replace(members=tuple(_enlarged(placed, sizes, designer) for placed in group.members))
    except Refusal:
        return False
    return isinstance(designer.search(group, designer.trials(group)), Found)


def _fewest_steps(is_enough: Callable[[int], bool], most: int) -> int | None:
    """Too large a size may fail again, so the steps grow slowly before the last gap is halved."""
    low, high = 0, 1
    while not is_enough(high):
        if high >= most:
            return None
        low, high = high, min(max(high + 1, round(1.5 * high)), most)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high


def least_sizes(designer: Designer, group: Group) -> list[Sizes]:
    """Each size that would do alone; or, if none would, all of them together. The given forces do not change."""
    joint = group.first.joint
    spec = designer.placed(joint.below.member).spec if joint else group.members[0].spec
    assert spec is not None
    present = _present(spec)

    def least(*keys: str) -> list[Sizes]:
        def after(steps: int) -> Sizes:
            return {key: (present[key][0] // present[key][1] + steps) * present[key][1] for key in keys}

        most = min(int((LARGEST - 1) * present[key][0] / present[key][1]) for key in keys)
        steps = _fewest_steps(lambda each: _would_do(designer, group, after(each)), most)
        return [after(steps)] if steps else []

    alone = [sizes for key in present for sizes in least(key)]
    return alone or (least(*present) if len(present) > 1 else [])
