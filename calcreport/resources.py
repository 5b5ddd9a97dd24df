"""Where the package's own files are."""

from pathlib import Path


def _shipped(folder: str) -> Path:
    """A wheel carries the folder inside the package; a checkout keeps it beside the package."""
    package = Path(__file__).parent
    return package / folder if (package / folder).is_dir() else package.parent / folder


TEMPLATES = _shipped("templates")
STARTERS = TEMPLATES / "starters"
SAMPLES = _shipped("sample_projects")
