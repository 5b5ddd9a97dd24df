"""Seeded corners of a frame, new or existing: a joint with its columns and its beams."""

from random import Random

from random_members import action

import calcreport

DUCTILITIES = ("B", "A", "non_dissipative", None)


def checked_frame(project, **files):
    """The result of each member and joint, by id."""
    loaded = calcreport.load({"format": 1, "code": "NTC2018"} | project, files=files)
    return {member.id: member for member in calcreport.check(loaded).members}


def _sometimes(rng, **options):
    return {key: value for key, (chance, value) in options.items() if rng.random() < chance}


def _hoops(rng):
    legs = rng.choice((1, 2, 3, 3, 4, 4))
    return {"bar": rng.choice(("Φ6", "Φ8", "Φ10")), "spacing": f"{rng.choice((50, 80, 120, 200))} mm", "legs": legs} | {
        "legs_x": max(legs, 2)
    }


def _of_an_existing_member(rng):
    return _sometimes(
        rng,
        ductility_demand=(0.7, rng.choice((0.5, 1.5, 2.5, 2.5, 4))),
        shear_span=(0.2, "1400 mm"),
        seismic_details=(0.3, True),
        closed_hoops=(0.4, True),
        lap_length=(0.6, "500 mm"),
        lap_hooks=(0.6, True),
    )


def _column(rng, name):
    b, h, bar = rng.randrange(300, 551, 50), rng.randrange(300, 551, 50), rng.choice((16, 20, 24))
    section, bars = rng.choice(
        [({"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}, {"top": f"4Φ{bar}", "bottom": f"4Φ{bar}"})] * 2
        + [({"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}, {"top": f"3Φ{bar}", "bottom": "4Φ16"})]
        + [({"shape": "circle", "D": f"{h + 100} mm"}, {"ring": f"10Φ{bar}"})]
    )
    bars |= {"sides": f"2Φ{bar}"} if "top" in bars and rng.random() < 0.7 else {}
    actions = [
        action(
            state, N=rng.uniform(-0.1, 0.7) * b * h / 90, M=rng.uniform(-70, 70), My=rng.choice((0, 30)), V=50, Vx=Vx
        )
        for state, Vx in (("seismic", 0), ("seismic", 25), ("uls", 0))
    ]
    member = {"id": name, "kind": "column", "section": section, "bars": bars, "actions": actions}
    member |= {"clear_length": rng.choice(("2700 mm", "2700 mm", "1300 mm")), "stirrups": _hoops(rng)}
    return member | _sometimes(rng, at_foundation=(0.4, True), secondary=(0.15, True))


def _beam(rng, name):
    b, h, count = rng.randrange(250, 451, 50), rng.randrange(400, 601, 50), rng.randint(2, 5)
    section = {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}
    section |= {"shape": "T", "b_f": f"{b + 500} mm", "h_f": "120 mm"} if rng.random() < 0.3 else {}
    member = {
        "id": name,
        "section": section,
        "bars": {"top": f"{count}Φ{rng.choice((14, 20, 24))}", "bottom": f"{count}Φ{rng.choice((14, 20, 24))}"},
        "stirrups": _hoops(rng) | {"legs": 2},
        "clear_length": rng.choice(("4600 mm", "1800 mm")),
        "gravity_load": f"{rng.choice((0, 8, 30))} kN/m",
        "actions": [action("seismic", M=M, V=rng.uniform(20, 120)) for M in (rng.uniform(-120, -20), 40)],
    }
    return member | _sometimes(rng, slab_bars=(0.3, "3Φ10"), diagonal_bars=(0.5, "4Φ20"))


def random_frame(seed):
    """The project's keys. Classes come in turn, and every fourth frame is an existing one."""
    rng, ductility = Random(seed), DUCTILITIES[seed % len(DUCTILITIES)]
    sides = rng.choice(((2, 2), (2, 2), (2, 1), (1, 0), (1, 1)))
    beams = {
        axis: [f"T{axis}{index}" for index in range(count)] for axis, count in zip(("M", "My"), sides, strict=True)
    }
    members = [
        _column(rng, "P1"),
        _column(rng, "P2"),
        *(_beam(rng, name) for names in beams.values() for name in names),
    ]
    joint = {"id": "N1", "below": "P1", "stirrups": _hoops(rng)} | {
        axis: names for axis, names in beams.items() if names
    }
    joint |= _sometimes(rng, above=(0.75, "P2"), anchored=(0.2, True))
    defaults = {"concrete": rng.choice(("C25/30", "C35/45")), "steel": "B450C", "axis_distance": "50 mm"}
    if ductility:
        seismic = {"ductility": ductility, "q0": 3.9, "T1": rng.choice(("0.3 s", "0.6 s")), "TC": "0.4 s"}
        head = {"seismic": seismic | _sometimes(rng, joints=(0.4 * (ductility != "non_dissipative"), "Circolare"))}
    else:
        head = {"existing": {"knowledge": rng.choice(("LC1", "LC2", "LC3"))}}
        defaults |= {"concrete": {"fcm": "22 MPa"}, "steel": {"fym": "380 MPa", "ribbed": rng.random() < 0.5}}
        members = [member | _of_an_existing_member(rng) for member in members]
    return head | {"defaults": defaults, "members": members, "joints": [joint]}
