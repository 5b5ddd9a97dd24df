"""Italian values are read; Italian keys and bare numbers are answered with what to write."""

import pytest
from inputs.projects import load, member, problems, refusal, text

from calcreport.codes.states import State
from calcreport.inputs.schema.fields import read_category, read_state
from calcreport.inputs.schema.words import ITALIAN_WORDS, word_key
from calcreport.mechanics.shapes import Circle, Rectangle


def said(source):
    return [problem.message.en for problem in problems(source)]


@pytest.mark.parametrize(
    ("word", "state"),
    [
        ("SLU", "uls"), ("s.l.u.", "uls"), ("SLV", "seismic"), ("Sismica", "seismic"), ("eccezionale", "accidental"),
        ("rara", "characteristic"), ("SLE Rara", "characteristic"), ("frequente", "frequent"),
        ("quasi permanente", "quasi_permanent"), ("QP", "quasi_permanent"), ("SLE-q.p.", "quasi_permanent"),
    ],
)  # fmt: skip
def test_a_state_in_italian(word, state):
    assert member(actions=f"[{{state: {word}, M: 1 kNm}}]").actions.state.tolist() == [state]


@pytest.mark.parametrize("word", ["SLD", "SLC", "accidentale", "permanente", "SLE"])
def test_a_word_that_names_no_one_state_is_refused_with_the_choices(word):
    (message,) = said(text(actions=f"[{{state: {word}, M: 1 kNm}}]"))
    assert all(choice in message for choice in ("SLE rara", "SLE frequente", "SLE quasi permanente"))


def test_no_word_names_two_things():
    keys = [key for option, words in ITALIAN_WORDS.items() for key in {word_key(word) for word in (option, *words)}]
    assert len(keys) == len(set(keys))


def test_the_readers_take_other_options():
    assert (read_state("SLV", "skip"), read_state("Ignora", "skip")) == (State.SEISMIC, "skip")
    assert [read_category(word) for word in ("Vento", "cat. e", "neve oltre 1000 m")] == [
        "wind",
        "E",
        "snow_above_1000m",
    ]


def test_the_other_closed_lists_in_italian():
    found = member(
        "decimal: virgola",
        kind="Pilastro",
        section="{shape: rettangolare, b: 30 cm, h: 50 cm}",
        checks="[Flessione, deformabilita', taglio]",
        crack_formation="verificata",
        cracked_by="frequente",
        load_duration="breve",
        span="{length: 2 m, supports: mensola, self_weight: incluso, loads: [{type: variabile, category: neve, "
        "q: 1.500 daN/m}]}",
    )
    assert (found.kind, found.checks, found.cracked_by) == ("column", ("bending", "deflection", "shear"), "frequent")
    assert (found.checks_crack_formation, found.sustained) == (True, False)
    assert (found.span.cantilever, found.span.add_self_weight) == (True, False)
    assert (found.span.loads[0].psi, found.span.loads[0].amount) == ((0.5, 0.2, 0), 15)


@pytest.mark.parametrize(
    "written", ["30x50 cm", "30X50cm", "30 × 50 cm", "30*50 CM", "30 cm x 500 mm", "30cmx50cm", "0,3x0,50 m"]
)
def test_a_rectangle_in_short(written):
    assert member(section=written).section.shape == Rectangle(300, 500)


@pytest.mark.parametrize("written", ["Ø40 cm", "ø 400 mm", "Φ0,4 m", "D=40 cm"])
def test_a_circle_in_short(written):
    assert member(section=written, bars="{ring: 8Φ16}").section.shape == Circle(400)


def test_a_short_section_with_decimal_commas_inside_braces():
    source = text("defaults: {section: 0,3x0,55 m, cover: 3 cm}", section=None)
    assert load(source).members[0].section.shape == Rectangle(300, 550)


@pytest.mark.parametrize(
    ("written", "cause"),
    [("30x50x20 cm", "not understood"), ("30/50 cm", "not understood"), ("1.000x200 mm", "can be 1000 or 1")],
)
def test_a_doubtful_short_section_is_refused(written, cause):
    assert cause in refusal(text(section=written))


@pytest.mark.parametrize(
    ("keys", "fix"),
    [
        ({"concrete": "Rck 300"}, "`Rck 300 kg/cmq`"),
        ({"concrete": "Rck 300 MPa"}, "`Rck 300 kg/cmq`?"),
        ({"stirrups": "ø8/15"}, "`ø8/15 cm`"),
        ({"stirrups": "ø8/150"}, "`ø8/150 mm`"),
        ({"cover": "3"}, "`3 cm`"),
        ({"cover": "30"}, "`30 mm`"),
        ({"section": "25x45"}, "`25x45 cm`"),
        ({"section": "250x450"}, "`250x450 mm`"),
        ({"section": "25 cm x 45"}, "`25 cm x 45 cm`"),
        ({"section": "Ø0,4"}, "`Ø0,4 m`"),
        ({"section": "{shape: rectangle, b: 200, h: 50 cm}"}, "`200 cm` or `200 mm`"),
        ({"span": "{length: 6, self_weight: add}"}, "`6 m`"),
        ({"span": "{length: 600, self_weight: add}"}, "`600 cm`"),
        ({"steel": "{grade: B450C, Es: 210000}"}, "`210000 MPa`"),
        ({"steel": "{grade: B450C, Es: 2100000}"}, "`2100000 kg/cmq`"),
        ({"actions": "[{state: uls, M: -150}]"}, "`-150 kNm`"),
        ({"actions": "[{state: uls, M: 150 kN}]"}, "150 kNm"),
        ({"shrinkage": "0,3"}, "`0,3‰`?"),
        ({"deflection_limit": "500"}, "`L/500`, or a length with its unit"),
    ],
)
def test_the_example_fits_the_key_and_the_number(keys, fix):
    (message,) = said(text(**keys))
    assert message.endswith(fix)


def test_italian_keys_at_every_level_get_their_one_key_and_nothing_is_missing():
    source = """\
formato: 1
normativa: NTC2018
predefiniti: {calcestruzzo: C25/30, acciaio: B450C}
elementi:
  - nome: T1
    tipo: trave
    sezione: 30x50 cm
    armature: {sup: 2Ø16, inf: 4Ø16}
    staffe: Ø8/15 cm
    sollecitazioni: [{stato: SLU, momento: 1 kNm}]
    campata: {luce: 5 m, peso proprio: incluso, carichi: [{tipo: G1, q: 1 kN/m}]}
tables: [{file: a.csv, foglio: A, stati: {A: uls}}]
"""
    keys = """format code defaults concrete steel members id kind section bars top bottom stirrups actions state M
        span length self_weight loads type sheet states"""
    assert [message.partition("; ")[2] for message in said(source)] == [f"write `{key}`" for key in keys.split()]


def test_a_fault_under_an_italian_key_is_told_at_its_own_line():
    found = problems(text(bars=None, armature="\n      bottom: 4x16"))
    assert [(each.line, each.path) for each in found] == [
        (9, "members[0].armature"),
        (10, "members[0].armature.bottom"),
    ]


def test_copriferro_is_told_both_distances():
    (message,) = said(text(axis_distance=None, copriferro="3 cm"))
    assert "`cover` for the clear cover" in message
    assert "`axis_distance` for the distance from the face to the axis" in message


@pytest.mark.parametrize("key", ["Mx", "Mz", "M3", "Myy", "M_x", "Vy", "Vz", "V2"])
def test_the_name_of_an_axis_is_explained_and_not_matched(key):
    (message,) = said(text(actions=f"[{{state: uls, {key}: 1 kNm}}]"))
    assert "top or bottom compressed" in message
    assert "sideways" in message
    assert "did you mean" not in message


def test_a_key_at_the_wrong_level_is_told_its_place():
    assert "`supports` goes under `span`" in refusal(text(vincoli="mensola"))
    assert "`cover` goes in a member or under `defaults`" in refusal(text("cover: 3 cm"))
