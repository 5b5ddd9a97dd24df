"""The labels of the schema's keys, and the errors that use them."""

import ast
import re
from pathlib import Path

import pytest
from web.projects import OVERLOADED

import calcreport
from calcreport.inputs.schema.fields import option_named
from calcreport.inputs.text import units
from calcreport.messages import InputError, Refusal
from calcreport.web.forms.fields import LABELS, fields, schema_models
from calcreport.web.forms.wording import in_forms, reworded
from calcreport.web.workers.meanings import proposed_meaning


def test_every_key_has_a_label_and_no_label_lacks_its_key():
    assert {model: set(keys) for model, keys in LABELS.items()} == {
        model: set(keys) for model, keys in schema_models().items()
    }


def listed_values(node):
    inner = [*node.get("anyOf", ()), *(node[key] for key in ("items", "additionalProperties") if key in node)]
    return [
        *node.get("enum", ()),
        *(value for each in inner if isinstance(each, dict) for value in listed_values(each)),
    ]


def test_every_value_of_a_closed_list_is_offered():
    for model, keys in schema_models().items():
        for key, node in keys.items():
            options = fields()[model][key].label.options or {}
            english = [
                value for value in listed_values(node) if key != "checks" and value not in ("appoggio", "sbalzo")
            ]
            lacking = [value for value in english if not option_named(value, options) and value.capitalize() != value]
            assert lacking == [], (model, key)


def test_every_fields_unit_is_one_that_the_reader_knows():
    dimensions = [each for each in vars(units).values() if isinstance(each, units.Dimension)]

    def is_known(unit, dimension):
        try:
            return units.read_quantity(f"1 {unit}", dimension, None) > 0
        except Refusal:
            return False

    for unit in {label.unit for labels in LABELS.values() for label in labels.values()} - {"", "%", "s"}:
        assert any(is_known(unit, dimension) for dimension in dimensions), unit


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("b: 30 cm", "b: 30", "Elemento E1 › Sezione › Base b", "'30' è senza unità di misura"),
        (
            "state: uls",
            "state: top",
            "Elemento E1 › Sollecitazioni › n. 1 › Stato limite",
            "'top' non previsto; scegliere tra: SLU, SLV,",
        ),
        (
            "    steel: FeB44k\n",
            "",
            "Elemento E1 › Acciaio",
            "manca «Acciaio»; aggiungerlo all’elemento o a «Valori comuni»",
        ),
        ("rectangle", "T", "Elemento E1 › Sezione", "e solo queste: «Base b», «Altezza h», «"),
        ("170 kNm", "1.500 kNm", "Elemento E1", "scegliere il separatore decimale in «Norma e valori comuni»"),
        ("{bottom: 5Φ16, top: 4Φ16}", "auto", "Elemento E1 › Barre", "«Proponi le armature»"),
        (
            "checks: [bending]",
            "span: {length: 5 m, self_weight: included}",
            "Elemento E1 › Campate e carichi",
            "aggiungere «Carichi» oppure indicare «Peso proprio: Da aggiungere»",
        ),
    ],
)
def test_an_error_names_its_place_and_its_fix_as_the_form_does(old, new, place, words):
    with pytest.raises(InputError) as refusal:
        calcreport.load(OVERLOADED.replace(old, new).encode())
    location, message = in_forms(refusal.value.problems[0])
    assert location.startswith(place)
    assert words in message


def italian_messages():
    for path in (Path(calcreport.__file__).parent / "inputs").rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and getattr(call.func, "id", "") in ("Message", "Refusal") and call.args[1:]:
                parts = getattr(call.args[1], "values", [call.args[1]])
                yield "".join(part.value if isinstance(part, ast.Constant) else "…" for part in parts)


def test_no_message_of_the_readers_keeps_a_key():
    keys = "|".join(key for own in LABELS.values() for key in own if key.islower() and len(key) > 2)
    texts = [text for text in italian_messages() if "`" in text and not text.startswith("chiave ")]
    assert len(texts) > 100
    assert [text for text in map(reworded, texts) if re.search(rf"`(- )?({keys})[`:]|[{{«]({keys}):", text)] == []


@pytest.mark.parametrize(
    ("name", "meaning"),
    [
        *((name, "uls") for name in ("SLU 12", "SLU_3", "ULS1", "slu-str", "SLU G+Q+P")),
        *((name, "seismic") for name in ("SLV 4", "SLU sisma X")),
        ("SLE rara 1", "characteristic"),
        ("Comb. caratteristica", "characteristic"),
        ("Neve caratteristica", "Q snow"),
        ("SLE_FREQ2", "frequent"),
        ("SLE QP", "quasi_permanent"),
        ("MODAL", "skip"),
        *((name, "G1") for name in ("DEAD", "Peso proprio", "G1", "Gk1")),
        *((name, "G2") for name in ("G2", "Permanenti portati", "Pesi non strutturali", "SDL")),
        ("Neve", "Q snow"),
        ("Vento X+", "Q wind"),
        ("Vento +X", "Q wind"),
        ("Abitazione", "Q A"),
        ("LIVE", "Q"),
        ("Sisma Y", "seismic_y"),
        ("EX", "seismic_x"),
        ("Torcente X", "torque_x"),
        *(
            (name, "")
            for name in (
                "SLE 1",
                "SLD 3",
                "COMB7",
                "1.3G1+1.5Q",
                "G1+Neve",
                "Permanenti",
                "Inviluppo",
                "INVILUPPO SLU-SLE rara",
                "SLU neve caratteristica",
                "SLU (no eccezionali)",
                "SLU non sismica",
                "G+Q+P",
                "Peso neve",
                "Sovraccarico peso folla",
                "12",
            )
        ),
    ],
)
def test_a_name_proposes_only_what_it_plainly_says(name, meaning):
    assert " ".join((proposed_meaning(name) or {}).values()) == meaning
