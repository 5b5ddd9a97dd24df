"""Seeded continuous beams, floors and members that change along their length, as the mappings of a project file."""

from itertools import accumulate
from random import Random

from random_members import CODES, STATES, action, random_section

_SURFACES = (
    {
        "type": "G2",
        "layers": [
            {"name": "Massetto", "thickness": "5 cm", "weight": "20 kN/mc"},
            {"name": "Pavimento", "q": "0.4 kN/mq"},
        ],
    },
    {"type": "G2", "partitions": "2.5 kN/m"},
    {"type": "Q", "use": "B2"},
    {"type": "Q", "snow": {"zone": "I_alpine", "altitude": "1100 m", "slope": "40°"}},
    {"type": "Q", "snow": {"zone": "III", "altitude": "50 m"}},
    {"type": "G1", "q": "3 kN/mq"},
)


def random_scheme(rng, most=4):
    """The lengths in mm, and the two ends."""
    lengths = [rng.randrange(3000, 6001, 100) for _ in range(rng.randint(1, most))]
    ends = {side: rng.choice(("pinned", "pinned", "fixed", "free")) for side in ("left", "right")}
    lengths = [rng.randrange(1000, 2001, 100)] * (ends["left"] == "free") + lengths
    return lengths + [rng.randrange(1000, 2001, 100)] * (ends["right"] == "free"), ends


def random_loads(rng, lengths, q, most=3):
    """Uniform, partial and point loads of about q kN/m, some of them upwards."""
    nodes, loads = list(accumulate(lengths, initial=0)), [{"type": "G1", "q": f"{q * rng.uniform(0.3, 0.6):.2f} kN/m"}]
    for _ in range(rng.randint(1, most)):
        amount, span = q * rng.uniform(0.1, 0.5) * rng.choice((1, 1, 1, -1)), rng.randint(1, len(lengths))
        start, end = sorted(rng.sample(range(0, nodes[-1] + 1, 100), 2))
        load = rng.choice(
            (
                {"q": f"{amount:.2f} kN/m"},
                {"q": f"{amount:.2f} kN/m", "spans": [span]},
                {"q": f"{amount:.2f} kN/m", "from": f"{start} mm", "to": f"{end} mm"},
                {"P": f"{3 * amount:.2f} kN", "at": f"{rng.choice((start, end, end, rng.choice(nodes)))} mm"},
            )
        )
        kind = rng.choice(("G1", "G2", "Q", "Q"))
        loads.append({"type": kind, **load} | ({"category": rng.choice(("A", "E", "wind"))} if kind == "Q" else {}))
    return loads


def _zones(rng, member):
    start, end = sorted(rng.sample(range(0, 101, 5), 2))
    zones = [{"end": rng.choice(("left", "both")), "length": "15 %", "stirrups": "Φ10/100 mm"}] * (
        "floor" not in member
    )
    if member.get("section", {}).get("shape") == "circle":
        return zones
    zones.append(
        {"from": f"{start} %", "to": f"{end} %", rng.choice(("top", "bottom")): rng.choice(("1Φ12", "2Φ16", "1Φ36"))}
    )
    zones.append({"end": "right", "length": "30 %", "top": "1Φ14"})
    return zones + [{"from": "40 %", "to": "55 %", "b": "50 cm"}] * ("floor" in member)


def _stations(rng, moment):
    """A span of 6 m under a uniform load, up or down, with moments at its ends."""
    rows = []
    for state in rng.sample(STATES, 2):
        q, left, right = (moment * rng.uniform(*bounds) for bounds in ((-0.1, 0.3), (-0.6, 0), (-0.6, 0.1)))
        left, N, has_shear = left * rng.choice((0, 1)), rng.choice((0, 0, -20, 50)), rng.random() < 0.8
        for z in (0, 1.5, 3, 4.5, 6):
            M, V = left + (right - left) * z / 6 + q * z * (6 - z) / 2, (right - left) / 6 + q * (3 - z)
            rows.append(action(state, N=N, M=M, V=V * has_shear) | {"name": f"C {state}", "at": f"{z} m"})
    return rows


def random_beam(seed):
    """(member, code)"""
    rng = Random(seed)
    code, form = CODES[seed % 3], ("rectangle", "T", "circle", "floor")[seed % 4]
    member = random_section(rng, code, "rectangle" if form == "floor" else form) | {
        "steel": rng.choice(("B450C", "B450A"))
    }
    if form != "circle":
        member["bars"] = {"bottom": rng.choice(("2Φ14", "3Φ16")), "top": "2Φ12"} if seed % 7 else {"bottom": "3Φ16"}
    q = 30
    if form == "floor":
        del member["section"]
        member["floor"] = {
            "depth": "20+5 cm",
            "rib": "16 cm",
            "spacing": "50 cm",
            "blocks": rng.choice(("8 kN/mc", "0.8 kN/mq")),
        }
        q = 5
    elif rng.random() < 0.8:
        member["stirrups"] = "Φ8/200 mm"
    if seed % 5 == 4:
        return member | {"length": "6 m", "along": _zones(rng, member), "actions": _stations(rng, 4 * q)}, code
    lengths, ends = random_scheme(rng, 3)
    span = {
        "length": [f"{each} mm" for each in lengths],
        "supports": ends,
        "self_weight": rng.choice(("add", "included")),
    }
    span |= {"width": "50 cm", "loads": [*random_loads(rng, lengths, q), rng.choice(_SURFACES)]}
    is_redundant = "fixed" in ends.values() or len(lengths) - list(ends.values()).count("free") > 1
    options = (
        {"redistribution": "15 %"} if is_redundant else {},
        {"support_moment": "face", "support_width": "30 cm"},
        {"least_moments": {"span": "qL2/16", "end": "qL2/24"}},
        {"N": "-10 kN"},
        {},
    )
    optional = {"along": (0.7, _zones(rng, member)), "exposure": (0.8, "XC3"), "shrinkage": (0.3, 0.0003)}
    optional |= {"partition_limit": (0.3, "L/500"), "cracked_by": (0.3, rng.choice(STATES[1:]))}
    member |= {key: value for key, (chance, value) in optional.items() if rng.random() < chance}
    return member | {"span": span | rng.choice(options)}, code
