# `make report`, `make test` and `make serve` each set up all that they need on Debian or Ubuntu.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

PANGO := libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
# What the tests use as outside witnesses: pdfsig and pdftotext, a PKCS#11 token, a browser.
TEST_TOOLS := poppler-utils softhsm2 openssl git

.PHONY: report quick test lint serve benchmarks mutants pango test-tools

report: $(VENV)/.run pango
	mkdir -p out
	$(BIN)/calcreport build sample_projects/ntc_beam.yaml -o out/relazione.pdf

# The engineering and the readers, with no pages, signatures or browser.
quick: $(VENV)/.test
	$(BIN)/pytest -n auto --dist loadfile $(addprefix tests/,formula mechanics codes inputs analysis checks cli)

test: $(VENV)/.test pango test-tools
	$(BIN)/pytest -n auto --dist loadfile

lint: $(VENV)/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

serve: $(VENV)/.run pango
	$(BIN)/calcreport serve

benchmarks: $(VENV)/.test pango
	status=0; for name in bending domain cold_start building large_report service; do \
		$(BIN)/python benchmarks/$$name.py || status=1; done; exit $$status

# Slow, and so not part of CI. For example: make mutants MUTANTS="--sample 0 codes"
mutants: $(VENV)/.test
	$(BIN)/python tools/mutants.py $(MUTANTS)

pango:
	@sh .ci/system-packages $(PANGO)

test-tools:
	@sh .ci/system-packages $(TEST_TOOLS)
	@command -v chromium >/dev/null || sh .ci/system-packages chromium || echo "No Chromium: the browser tests cannot run."

$(BIN)/pip:
	@$(PYTHON) -c "import ensurepip" 2>/dev/null || sh .ci/system-packages python3-venv
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Python 3.11 or later is needed: make PYTHON=python3.11')"
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.test: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[test,lint]"
	touch $@ $(VENV)/.run
