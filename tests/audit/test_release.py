"""A report is judged word for word under its own version, so no two programs may share a version."""

import json

import pytest
from audit.release_digests import FILE, NAMES, digests_of

from calcreport.report.transcript.graphics import graphic_libraries

ADVICE = "Results or pages have changed: raise the version, write its changelog, and run `make freeze`."


@pytest.mark.parametrize("name", NAMES)
def test_results_and_pages_change_only_with_the_version(name):
    assert FILE.exists(), "This version has no digests: run `make freeze`."
    frozen, found = json.loads(FILE.read_text()), digests_of(name)
    keys = ["result", "pages", *(["figures"] if frozen["drawn_with"] == graphic_libraries() else [])]
    assert name in frozen["samples"], ADVICE
    assert [key for key in keys if found[key] != frozen["samples"][name][key]] == [], ADVICE
