import pytest


@pytest.fixture
def _without_figures(monkeypatch):
    """For tests of the text, which is written in a fraction of the time that the figures take."""
    monkeypatch.setattr("calcreport.report.figures.svg", lambda drawing: "<svg></svg>")
