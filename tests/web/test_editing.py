import json
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcreport.messages import InputError
from calcreport.resources import SAMPLES
from calcreport.web.workspace.editing import data_of, edited

TEXT = """\
# Palazzina A
format: 1
code:   NTC2018     # la norma
x-studio: {archivio: 012}

members:
# La trave
-   id: T1
    section: {shape: rectangle, b: 0,30 m, h: 1.500 mm}   # da rilievo
    cover: 3,5 cm  # netto
    actions:
        - {name: SLU 1, state: uls, M: 120,5 kNm}
        - {name: SLU 2, state: uls, M: 1.500 kNm}  # da controllare

# Il pilastro
-   id: P1
    bars:
        top: 2Φ16  # sopra
        bottom: 2Φ16
# fine
"""
ANCHORED = """\
members:
  - &base
    id: T1  # prima
    section: &s {b: 30 cm}
    cover: 3 cm
  - <<: *base
    id: T2  # seconda
  - id: T3
    section: *s
"""


def changed(text, change):
    data = json.loads(json.dumps(data_of(text, "p.yaml")))  # as from a browser: nothing is shared
    change(data)
    result = edited(text, data, "p.yaml")
    assert data_of(result, "p.yaml") == data
    return result


@pytest.mark.parametrize(
    ("change", "old", "new"),
    [
        (lambda d: None, "", ""),
        (lambda d: d.update(code="EC2"), "NTC2018 ", "EC2 "),
        (lambda d: d["members"][0].update(cover="4,5 cm"), "3,5 cm", "4,5 cm"),
        (lambda d: d["members"][0]["section"].update(h="1.600 mm"), "1.500 mm", "1.600 mm"),
        (lambda d: d["members"][0]["section"].update(b="0,35 m"), "0,30 m", '"0,35 m"'),
        (lambda d: d["members"][0]["actions"][0].update(name="A"), "SLU 1", "A"),
        (lambda d: d["members"][0].pop("cover"), "    cover: 3,5 cm  # netto\n", ""),
        (lambda d: d["members"][0]["actions"].pop(0), "        - {name: SLU 1, state: uls, M: 120,5 kNm}\n", ""),
        (lambda d: d["members"][1]["bars"].update(sides="1Φ12"), "# fine", "        sides: 1Φ12\n# fine"),
        (lambda d: d["members"].append({"id": "T2"}), "# fine", "- {id: T2}\n# fine"),
        (lambda d: d.update(note="a\n\nb"), "# fine", "note: |-\n  a\n\n  b\n# fine"),
    ],
)
def test_only_the_changed_value_is_rewritten(change, old, new):
    assert changed(TEXT, change) == TEXT.replace(old, new)


def test_comments_stay_with_their_member_when_another_is_removed():
    result = changed(TEXT, lambda data: data["members"].pop(0))
    assert result.endswith(TEXT[TEXT.index("# Il pilastro") :])


def test_a_comment_survives_the_replacement_of_its_block():
    result = changed(TEXT, lambda data: data["members"][1].update(bars=[{"bars": "4Φ16", "y": "5 cm"}]))
    assert "    bars:  # sopra\n      - {bars: 4Φ16, y: 5 cm}\n" in result


@pytest.mark.parametrize(
    "change",
    [
        lambda d: d["members"][0]["section"].update(b="40 cm"),
        lambda d: d["members"][1].update(cover="4 cm"),
        lambda d: d["members"][1].pop("cover"),
        lambda d: d["members"].pop(0),
    ],
)
def test_a_change_never_leaks_through_an_alias(change):
    assert "    id: T2  # seconda\n" in changed(ANCHORED, change)


@pytest.mark.parametrize("text", ["a: [", "- 1", "", "code: EC2\ncode: NTC2018"])
def test_forms_get_no_data_from_a_text_that_they_would_damage(text):
    assert data_of(text, "p.yaml") is None


def test_a_value_that_no_file_can_hold_is_refused():
    with pytest.raises(InputError, match="cannot be written"):
        edited(TEXT, {"code": "\ud800"}, "p.yaml")


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.text() | st.text(" \n#:,-'\"{}[]|>&*!%1.Φ\t"))
def test_any_typed_text_is_read_back_as_typed(typed):
    def change(data):
        data["code"] = data["members"][0]["section"]["shape"] = data["members"][1]["note"] = typed

    result = changed(TEXT, change)
    assert "b: 0,30 m, h: 1.500 mm}   # da rilievo" in result
    assert "# la norma" in result


def _containers(value):
    if isinstance(value, dict | list) and value:
        yield value
        for item in value.values() if isinstance(value, dict) else value:
            yield from _containers(item)


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_random_edits_of_the_samples_keep_every_comment(path):
    chance, text = random.Random(7), path.read_text(encoding="utf-8")

    def change(data):
        place = chance.choice(list(_containers(data)))
        value = chance.choice(["1.500", "2,5 m", "due\nrighe", None, {"a": "1,5"}, [{"b": "x"}]])
        if isinstance(place, list):
            place.insert(chance.randrange(len(place) + 1), value)
        else:
            place[chance.choice([*place, "nuova"])] = value

    for _ in range(40):
        result = changed(text, change)
        assert all(comment in result for comment in re.findall("# .*", text))
