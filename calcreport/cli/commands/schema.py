"""`calcreport schema`: the project file's JSON Schema."""

import json
from argparse import ArgumentParser, Namespace

from ...checks.registry import CHECK_WORDS
from ...inputs.schema.project_spec import json_schema
from ...messages import Message
from ..terminal import Exit

HELP = Message(
    "print the project file's JSON Schema, for editors", "stampa lo schema JSON del progetto, per gli editor"
)


def add_arguments(parser: ArgumentParser) -> None:
    """The command takes none."""


def run(arguments: Namespace) -> Exit:
    print(json.dumps(json_schema(CHECK_WORDS), indent=2))
    return Exit.SATISFIED
