"""Seeded members of every shape, kind and code, as the mappings of a project file."""

import math
from random import Random

import calcreport

CODES = ("NTC2018", "EC2", "EC2-ENV")
SHAPES = ("rectangle", "T", "circle")
STATES = ("uls", "characteristic", "frequent", "quasi_permanent")
ALL_CHECKS = [
    "bending",
    "shear",
    "stress",
    "crack_width",
    "deflection",
    "bond_cracking",
    "bond_deflection",
    "detailing",
]


def checked(member, code="NTC2018"):
    """The result of a project of one member."""
    return calcreport.check(calcreport.load({"format": 1, "code": code, "members": [member]})).members[0]


def action(state="uls", **forces):
    """Forces are in kN and kNm."""
    units = {key: "kNm" if key[0] in "MT" else "kN" for key in forces}
    return {"state": state, **{key: f"{value:.6f} {units[key]}" for key, value in forces.items()}}


def _bars(rng, least=2, most=5):
    text = f"{rng.randint(least, most)}Φ{rng.choice((10, 12, 14, 16, 20, 24, 26))}"
    return text + (f" + 2Φ{rng.choice((12, 18))}" if rng.random() < 0.2 else "")


def _reinforcement(rng, b, h, width, slab):
    layout = rng.choice(("faces", "faces", "faces", "symmetric", "one face", "sides", "rows", "areas", "single bars"))
    if slab:
        pitched = {face: f"Φ{rng.choice((8, 12, 16))}/{rng.choice((100, 150, 300))} mm" for face in ("bottom", "top")}
        return pitched if rng.random() < 0.7 else {"bottom": pitched["bottom"]}
    if layout == "rows":
        return [{"bars": _bars(rng), "y": f"{y} mm"} for y in rng.sample((40, 90, h // 2, h - 45), rng.randint(1, 4))]
    if layout == "areas":
        return [{"area": f"{rng.uniform(0.002, 0.04) * b * h:.0f} mm2", "y": f"{y} mm"} for y in (45, h - 40)]
    if layout == "single bars":
        corners = [(x, y) for x in ((width - b) // 2 + 40, (width + b) // 2 - 40) for y in (45, h - 45)]
        return [
            {"bars": f"1Φ{rng.choice((12, 16, 24))}", "x": f"{x} mm", "y": f"{y} mm"}
            for x, y in rng.sample(corners, rng.choice((3, 4, 4)))
        ]
    if layout == "one face":
        return {rng.choice(("bottom", "bottom", "top")): _bars(rng, most=8)}
    if layout == "symmetric":
        return dict.fromkeys(("bottom", "top"), _bars(rng))
    sides = {"sides": f"{rng.randint(1, 3)}Φ12"} if layout == "sides" else {}
    bottom = _bars(rng, most=7)
    second_layer = " | 2Φ16" if h > 400 and bottom.startswith("4") else ""
    return {"bottom": bottom + second_layer, "top": _bars(rng), **sides}


def random_section(rng, code="NTC2018", shape=None, slab=False):
    """A member with only its materials and its section."""
    shape = shape or rng.choice(("rectangle", *SHAPES))
    b, h = rng.randrange(200, 601, 50), rng.randrange(250, 801, 50)
    if shape == "circle":
        sizes, bars = {"D": h + 100}, {"ring": _bars(rng, 5, 14)}
    else:
        sizes = {"b": 1000, "h": rng.randrange(120, 301, 20)} if slab else {"b": b, "h": h}
        if shape == "T":
            sizes |= {"b_f": b + rng.randrange(100, 901, 100), "h_f": rng.choice((40, 60, 120, 180))}
        bars = _reinforcement(rng, b, h, sizes.get("b_f", b), slab)
    ordinary = ("C20/25", "C25/30", "C32/40", "C45/55", "Rck 30", {"fck": "28 MPa", "fct": "2.5 MPa", "Ec": "30 GPa"})
    return {
        "id": "E1",
        "concrete": rng.choice(ordinary if code == "EC2-ENV" else (*ordinary, "C60/75", "C90/105")),
        "steel": rng.choice(("B450C", "B450C", "B450A", "FeB44k", "FeB32k", {"fyk": "600 MPa", "eps_su": "1 %"})),
        "section": {"shape": shape, **{key: f"{size} mm" for key, size in sizes.items()}},
        "bars": bars,
        **rng.choice(({"axis_distance": "45 mm"}, {"cover": "25 mm"})),
    }


def with_one_strength(member):
    """Thickens a flange under 50 mm, whose concrete is weaker when it is compressed than when it is not."""
    if member["section"].get("h_f") == "40 mm":
        member["section"]["h_f"] = "50 mm"
    return member


def _scales(section):
    """A force in kN and a moment in kNm that a section of this size just about carries."""
    sizes = {key: float(text.split()[0]) for key, text in section.items() if key != "shape"}
    h = sizes.get("h") or sizes["D"]
    area = sizes["b"] * h if "b" in sizes else math.pi * h**2 / 4
    return 18 * area / 1e3, 2 * area * h / 1e6


def _random_action(rng, kind, squash, moment):
    state = rng.choice((rng.choice(("uls", "seismic", "accidental")), *STATES))
    size = 0.6 if state in STATES[1:] else 1

    def sometimes(chance, low, high):
        return size * rng.uniform(low, high) if rng.random() < chance else 0

    axial = {"column": (0.9, -0.1, 1.3), "tie": (0.9, -0.25, 0)}.get(kind, (0.3, -0.15, 0.3))
    return action(
        state,
        N=squash * sometimes(*axial),
        M=moment * sometimes(0.4 if kind == "tie" else 0.85, -1, 1.3) * rng.choice((1, 1, 0.1)),
        My=moment * sometimes(0.4 if kind == "column" else 0.1, -0.5, 0.5),
        V=squash * sometimes(0.6, -0.08, 0.08),
        Vx=squash * sometimes(0.2, -0.04, 0.04),
        T=moment * sometimes(0.05, 0, 0.1),
    )


def _random_span(rng, squash, moment):
    length, supports = rng.randrange(2, 9), rng.choice(("simple", "simple", "cantilever"))
    q = moment * (6 if supports == "simple" else 1.5) / length**2
    loads = []
    for _ in range(rng.randint(1, 3)):
        share = rng.uniform(0.02, 0.4) * rng.choice((1, 1, 1, 1, -1))
        load = {"type": rng.choice(("G1", "G2", "Q")), "q": f"{q * share:.2f} kN/m"}
        if rng.random() < 0.3:
            at = length * rng.choice((0, 0.25, 0.5, 0.7, 1))
            load = {"type": load["type"], "P": f"{q * share * length / 2:.2f} kN", "at": f"{at:.2f} m"}
        loads.append(load | ({"category": rng.choice(("A", "E", "H", "wind"))} if load["type"] == "Q" else {}))
    axial = {"N": f"{squash * rng.uniform(-0.05, 0.1):.1f} kN"} if rng.random() < 0.15 else {}
    weight = rng.choice(("add", "included"))
    return {"length": f"{length} m", "supports": supports, "self_weight": weight, "loads": loads, **axial}


def random_member(seed, actions=5):
    """(member, code): a whole member, with up to `actions` actions that may pass or fail."""
    rng = Random(seed)
    code, kind = rng.choice(CODES), rng.choice(("beam", "beam", "beam", "slab", "column", "column", "tie"))
    member = random_section(rng, code, "rectangle" if kind == "slab" else None, kind == "slab") | {"kind": kind}
    scales = _scales(member["section"])
    member["actions"] = [_random_action(rng, kind, *scales) for _ in range(rng.randint(0, actions))]
    inclined = {"bar": "Φ10", "spacing": "120 mm", "legs": 4, "angle": rng.choice(("45°", "60°"))}
    optional = {
        "stirrups": (0.7, rng.choice(("Φ8/150 mm", "Φ6/300 mm", "Φ12/80 mm", inclined))),
        "exposure": (0.8, rng.choice(("XC1", "XC3", "XD1", "XS3", "XC4 + XF2"))),
        "span": (0.5 if kind in ("beam", "slab") else 0, _random_span(rng, *scales)),
        "buckling_length": (0.6 if kind == "column" else 0.1, f"{rng.randrange(2, 7)} m"),
        "aggregate": (0.4, "20 mm"),
        "modular_ratio": (0.2, rng.choice((7, 15))),
        "creep": (0.5, 2.2),
        "shrinkage": (0.3, 0.0003),
        "load_duration": (0.2, "short"),
        "deflection_limit": (0.2, rng.choice(("L/500", "15 mm"))),
        "bond": (0.15, {"tau_1": rng.choice(("0.2 MPa", "4 MPa")), "G": rng.choice(("20 MPa", "3000 MPa"))}),
        "checks": (0.25, rng.sample(ALL_CHECKS, rng.choice((1, 4, 8)))),
        "cracked_by": (0.3, rng.choice(STATES[1:])),
        "partition_limit": (0.3, rng.choice(("L/500", "10 mm"))),
        "crack_formation": (0.3, "checked"),
    }
    return member | {key: value for key, (chance, value) in optional.items() if rng.random() < chance}, code
