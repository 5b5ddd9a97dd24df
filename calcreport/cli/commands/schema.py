"""`calcreport schema`: the project file's JSON Schema."""

import json
from argparse import ArgumentParser, Namespace

from ...inputs.schema.project_spec import json_schema
from ...messages import Message
from ..terminal import Exit

HELP = Message(
    "print the project file's JSON Schema, for editors", "stampa lo schema JSON del progetto, per gli editor"
)


def add_arguments(parser: ArgumentParser) -> None:
    """The command takes none."""


def run(arguments: Namespace) -> Exit:
    print(json.dumps(json_schema(), indent=2))
    return Exit.SATISFIED
