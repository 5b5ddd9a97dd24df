"""The sound members that the seismic cases start from."""

from random_members import action
from random_seismic import checked_frame

CLASS_B = {"ductility": "B", "q0": 3.9, "T1": "0.5 s", "TC": "0.4 s"}
CLASS_A = CLASS_B | {"ductility": "A"}
ELASTIC = {"ductility": "non_dissipative"}
_MATERIALS = {"concrete": "C25/30", "steel": "B450C"}
BEAM = _MATERIALS | {
    "id": "T1",
    "section": {"shape": "rectangle", "b": "300 mm", "h": "500 mm"},
    "bars": {"bottom": "3Φ16", "top": "4Φ16"},
    "axis_distance": "48 mm",
    "stirrups": "Φ8/90 mm",
    "clear_length": "4600 mm",
    "gravity_load": "30 kN/m",
    "actions": [action("seismic", M=-40, V=50)],
}
COLUMN = _MATERIALS | {
    "id": "P1",
    "kind": "column",
    "section": {"shape": "rectangle", "b": "400 mm", "h": "400 mm"},
    "bars": {"bottom": "3Φ20", "top": "3Φ20", "sides": "1Φ20"},
    "cover": "30 mm",
    "stirrups": {"bar": "Φ8", "spacing": "100 mm", "legs": 3, "legs_x": 3},
    "clear_length": "2700 mm",
    "at_foundation": True,
    "actions": [action("seismic", N=400, M=50, V=40)],
}
HOOPS = {"bar": "Φ10", "spacing": "50 mm", "legs": 3, "legs_x": 3}
OLD_COLUMN = {
    "id": "P1",
    "kind": "column",
    "concrete": {"fcm": "20 MPa"},
    "steel": {"fym": "380 MPa", "eps_su": "4 %"},
    "section": {"shape": "rectangle", "b": "300 mm", "h": "400 mm"},
    "bars": {"bottom": "2Φ16", "top": "2Φ16"},
    "axis_distance": "40 mm",
    "stirrups": "Φ6/200 mm",
    "clear_length": "3 m",
    "actions": [action("seismic", N=400, M=60, V=40)],
}
OLD_BEAM = BEAM | {key: OLD_COLUMN[key] for key in ("concrete", "steel")} | {"bars": {"bottom": "2Φ16", "top": "3Φ16"}}
LC2 = {"knowledge": "LC2"}


def without_none(keys):
    return {key: value for key, value in keys.items() if value is not None}


def frame(*members, joints=None, seismic=CLASS_B, files=None, **head):
    """A key given as None is left out."""
    project = {"members": [without_none(member) for member in members], "joints": joints, "seismic": seismic} | head
    return checked_frame(without_none(project), **(files or {}))


def beam(seismic=CLASS_B, **keys):
    return frame(BEAM | keys, seismic=seismic)["T1"]


def column(seismic=CLASS_B, **keys):
    return frame(COLUMN | keys, seismic=seismic)["P1"]


def old_column(existing=LC2, **keys):
    return frame(OLD_COLUMN | keys, seismic=None, existing=existing)["P1"]


def corner(joint=None, *, below=None, above=None, beams=None, seismic=CLASS_B, **head):
    """An interior joint N1, between P1 and P2, with T1 and T2."""
    upper = COLUMN | {"id": "P2", "at_foundation": None} | (above or {})
    members = COLUMN | (below or {}), upper, *(BEAM | {"id": name} | (beams or {}) for name in ("T1", "T2", "T3", "T4"))
    keys = {"id": "N1", "below": "P1", "above": "P2", "M": ["T1", "T2"], "stirrups": HOOPS} | (joint or {})
    return frame(*members, joints=[without_none(keys)], seismic=seismic, **head)


def failed_rules(member):
    return {check.rule or check.kind for check in member.checks if check.passed is False}


def is_plain_pass(member):
    return member.passed is True and not member.passed_in_part


def in_part_for(member, words):
    return any(words in reason for reason in member.in_part_because)
