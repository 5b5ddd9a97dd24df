"""Small members whose steel is `auto`, and a search of every steel in their lists that shares no code with `design`."""

import json
import math
from itertools import product
from random import Random

from random_members import action

import calcreport
from calcreport.design.proposal import propose
from calcreport.inputs.files import Files

DIAMETERS, HOOPS, SPACINGS = (12, 16, 20), (8, 10), (100, 200, 300)
LISTS = {
    "diameters": [f"Φ{each}" for each in DIAMETERS],
    "slab_diameters": [f"Φ{each}" for each in DIAMETERS],
    "stirrup_diameters": [f"Φ{each}" for each in HOOPS],
    "stirrup_spacings": [f"{each} mm" for each in SPACINGS],
    "slab_spacings": [f"{each} mm" for each in SPACINGS],
    "zones": "no",
}
COVER = 35
AUTO = {"bars": "auto", "stirrups": "auto"}
USUAL = {"concrete": "C25/30", "steel": "B450C", "cover": f"{COVER} mm", "exposure": "XC1"}


def proposal_for(project, members=(), files=None, name="casa.yaml", new_name="armata.yaml"):
    """`project` is a text, or the mapping of one."""
    content = project if isinstance(project, str) else json.dumps({"format": 1, "code": "NTC2018"} | project)
    return propose(name, content.encode(), Files(files or {}), new_name, members)


def written(proposal):
    """The new project, as the public reader loads it."""
    name, content = next(iter(proposal.files.items()))
    return calcreport.load(content, files=proposal.files, name=name)


def designed(member, **project):
    """The new keys of one member, and its result."""
    proposal = proposal_for({"members": [{"id": "E1"} | USUAL | AUTO | member], **project})
    (keys,) = json.loads(proposal.files["armata.yaml"])["members"]
    return keys, calcreport.check(written(proposal)).members[0]


def _with_service(**forces):
    shares = {"uls": 1, "characteristic": 0.7, "frequent": 0.6, "quasi_permanent": 0.5}
    return [action(state, **{key: share * each for key, each in forces.items()}) for state, share in shares.items()]


def small_member(seed):
    """(member, project keys). Most can be reinforced, and some only just."""
    rng = Random(seed)
    kind = ("beam", "column", "beam", "slab", "column")[seed % 5]
    b, h = rng.choice((250, 300)), rng.choice((300, 400, 500) if kind == "beam" else (300, 400))
    if kind == "slab":
        b, h = 1000, rng.choice((140, 180, 240))
    M, V, N = b * h**2 * 1e-6, b * h * 1e-3, b * h * 14e-3
    member = {"id": "E1", "kind": kind, "section": f"{b}x{h} mm", **USUAL, "concrete": rng.choice(("C25/30", "C32/40"))}
    if kind == "column":
        forces = {"N": N * rng.uniform(0.05, 0.75), "M": M * rng.uniform(0, 2.2), "V": V * rng.uniform(0, 1.3)}
        member["actions"] = _with_service(**forces | {"My": M * rng.choice((0, rng.uniform(0, 1)))})
        member["buckling_length"] = rng.choice(("2 m", "3 m", "4 m"))
    elif rng.random() < 0.3:
        length = round(h * (rng.uniform(9, 14) if kind == "beam" else rng.uniform(16, 24)), -2)
        q = 8 * M * 1e6 / length**2 * rng.uniform(0.3, 1.6 if kind == "beam" else 0.8)
        loads = [{"type": "G1", "q": f"{0.6 * q:.2f} kN/m"}, {"type": "Q", "category": "A", "q": f"{0.4 * q:.2f} kN/m"}]
        member |= {"span": {"length": f"{length:.0f} mm", "self_weight": "included", "loads": loads}, "creep": 2}
    else:
        shear, torque = (1.8, rng.choice((0, 0, 0.25))) if kind == "beam" else (0.4, 0)
        member["actions"] = [
            *_with_service(M=M * rng.uniform(0.2, 2.6)),
            *_with_service(M=-M * rng.uniform(0, 2), V=V * rng.uniform(0, shear), T=M * torque * rng.random()),
        ]
    for each in member.get("actions", ()):
        each["name"] = f"A{member['actions'].index(each)}"
    return member, {"code": rng.choice(("NTC2018", "NTC2018", "EC2")), "design": LISTS}


def _area(count, diameter):
    return count * math.pi * diameter**2 / 4


def _bar_layouts(kind, b, h, twisted):
    """Each with its area in mm², and with the most legs that it can hold each way."""
    if kind == "slab":
        rows = [(f"Φ{size}/{pitch} mm", _area(b / pitch, size)) for size, pitch in product(DIAMETERS, SPACINGS)]
        for (top, above), (bottom, below) in product([(None, 0), *rows], rows):
            yield {"bottom": bottom} | ({"top": top} if top else {}), above + below, 0, 0
    elif kind == "column":
        for size, across, down in product(DIAMETERS, range(2, 6), range(2, 8)):
            bars = dict.fromkeys(("top", "bottom"), f"{across}Φ{size}") | (
                {"sides": f"{down - 2}Φ{size}"} if down > 2 else {}
            )
            yield bars, _area(2 * (across + down - 2), size), across, down
    else:
        for top, bottom, sides in product(*[list(product(range(2, 8), DIAMETERS))] * 2, range(3 if twisted else 1)):
            bars, thinner = {"top": "{}Φ{}".format(*top), "bottom": "{}Φ{}".format(*bottom)}, min(top[1], bottom[1])
            area = _area(*top) + _area(*bottom) + _area(2 * sides, thinner)
            yield bars | ({"sides": f"{sides}Φ{thinner}"} if sides else {}), area, min(top[0], bottom[0]), 2


def every_steel(member):
    """(kg/m, keys), the lightest first. A stirrup has two hooks of ten diameters, and so has each further leg."""
    b, h = map(int, member["section"].removesuffix(" mm").split("x"))
    twisted, found = any(float(each.get("T", "0").split()[0]) for each in member.get("actions", ())), []
    for bars, area, across, down in _bar_layouts(member["kind"], b, h, twisted):
        if member["kind"] == "slab":
            found.append((area, {"bars": bars}))
        for size, pitch, legs, legs_x in product(
            HOOPS, SPACINGS, range(2, min(across, 3) + 1), range(2, min(down, 4) + 1)
        ):
            if member["kind"] == "column" and ((legs % 2 and across % 2 == 0) or (legs_x % 2 and down % 2 == 0)):
                continue
            length = legs * (h - 2 * COVER - size) + legs_x * (b - 2 * COVER - size) + 20 * size * (legs + legs_x - 3)
            stirrups = {"bar": f"Φ{size}", "spacing": f"{pitch} mm", "legs": legs, "legs_x": legs_x}
            found.append((area + _area(length / pitch, size), {"bars": bars, "stirrups": stirrups}))
    return [(7.85e-3 * area, keys) for area, keys in sorted(found, key=lambda each: each[0])]


def is_sound(result):
    """A plain pass, which also follows the limits that the code only advises."""
    advised = any("non fissa un limite" in warning for warning in result.warnings)
    return result.passed and not (result.passed_in_part or advised)


def lightest_below(member, project, weight):
    """The lightest steel under that many kg/m with which the public `check` passes the member, if there is one."""
    for own, keys in every_steel(member):
        if own >= weight:
            break
        members = [member | keys]
        if is_sound(calcreport.check(calcreport.load({"format": 1, **project, "members": members})).members[0]):
            return own, keys
    return None
