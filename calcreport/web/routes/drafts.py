"""How the page names a project and sends what has been typed in it."""

from pathlib import Path
from typing import Annotated, Any

from fastapi import Depends
from pydantic import BaseModel, Field, field_validator

from ...inputs.project import MOST_PROJECT_BYTES
from ...inputs.text.document import MOST_DEPTH
from ..service import Running
from ..workspace.sources import Draft


def _project_path(service: Running, project_id: str) -> Path:
    return service.workspace.find(project_id)


ProjectPath = Annotated[Path, Depends(_project_path)]
Line = Annotated[str, Field(max_length=1000)]


def _is_text_tree(value: object, depth: int) -> bool:
    if not isinstance(value, dict | list):
        return value is None or isinstance(value, str)
    items = value.values() if isinstance(value, dict) else value
    return depth < MOST_DEPTH and all(_is_text_tree(item, depth + 1) for item in items)


class DraftBody(BaseModel):
    """With no `data`, the source stands as it is."""

    source: str = Field(max_length=MOST_PROJECT_BYTES)
    data: dict[str, Any] | None = None

    @field_validator("data")
    @classmethod
    def _only_texts(cls, data: dict[str, Any] | None) -> dict[str, Any] | None:
        if not _is_text_tree(data, 0):
            raise ValueError(f"the values must be texts, at most {MOST_DEPTH} levels deep")
        return data

    def at(self, path: Path) -> Draft:
        return Draft(path, self.source, self.data)
