# `make report`, `make building`, `make test` and `make serve` each set up all that they need on Debian or Ubuntu.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
OTHER_PYTHON ?= $(shell sh .ci/find-other-python $(BIN)/python)
OTHER := $(VENV)/other-python
LOWEST := $(VENV)/lowest
# Only `make lint` needs Node.
JS := $(VENV)/js
JS_TOOLS := @biomejs/biome@2.6.12 typescript@5.9.3

PANGO := libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
# What the tests use as outside witnesses: pdfsig and pdftotext, a PKCS#11 token, a browser.
TEST_TOOLS := poppler-utils softhsm2 openssl git
# The tests start many processes, each of which would compile the package again where Python writes no bytecode.
PYTEST := $(BIN)/python -m compileall -q calcreport && $(BIN)/pytest -n auto --dist loadgroup

.PHONY: report building quick test lint serve benchmarks mutants freeze other-python lowest pango test-tools

report: $(VENV)/.run pango
	mkdir -p out
	$(BIN)/calcreport build sample_projects/ntc_beam.yaml -o out/relazione.pdf

# The analysis needs PyNiteFEA, which is among the tests' libraries.
building: $(VENV)/.test pango
	$(BIN)/python sample_projects/building/analyse.py out/building
	$(BIN)/calcreport design out/building/telaio.yaml -o out/building/armato.yaml --force
	$(BIN)/calcreport check out/building/armato.yaml --strict > out/building/esiti.txt
	$(BIN)/calcreport build out/building/armato.yaml
	$(BIN)/calcreport verify out/building/armato.pdf

# The engineering and the readers, with no pages, signatures or browser.
quick: $(VENV)/.test
	$(PYTEST) $(addprefix tests/,formula mechanics codes inputs analysis checks design cli)

test: $(VENV)/.test pango test-tools
	$(PYTEST)

lint: $(VENV)/.test $(JS)/.tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(JS)/node_modules/.bin/biome ci --error-on-warnings --colors=off
	$(JS)/node_modules/.bin/tsc

serve: $(VENV)/.run pango
	$(BIN)/calcreport serve

benchmarks: $(VENV)/.test pango
	status=0; for name in bending domain cold_start continuous building frame design large_report verifying service editing; do \
		$(BIN)/python benchmarks/$$name.py || status=1; done; exit $$status

# Slow, and so not part of CI. For example: make mutants MUTANTS="--sample 0 codes"
mutants: $(VENV)/.test
	$(BIN)/python tools/mutants.py $(MUTANTS)

freeze: $(VENV)/.test
	$(BIN)/python tests/audit/release_digests.py

# The libraries that draw the pages are held to the first venv's versions, so that it is the Python that differs.
other-python: $(VENV)/.run pango
	@test -n "$(OTHER_PYTHON)" || { echo "No second Python 3.11 or later: make other-python OTHER_PYTHON=python3.13"; exit 1; }
	[ "$$($(OTHER)/bin/python -VV 2>/dev/null)" = "$$("$(OTHER_PYTHON)" -VV)" ] || "$(OTHER_PYTHON)" -m venv --clear $(OTHER)
	$(BIN)/pip freeze | grep -iE '^(weasyprint|pydyf|fonttools|matplotlib)==' > $(OTHER)/constraints.txt
	$(OTHER)/bin/pip install --quiet --constraint $(OTHER)/constraints.txt --editable ".[test]"
	$(OTHER)/bin/pytest tests/audit/test_frozen_reports.py -k "honest or signature"
	$(BIN)/calcreport build sample_projects/floor_beam.yaml -o $(OTHER)/sample.pdf
	$(OTHER)/bin/calcreport verify $(OTHER)/sample.pdf

# Run it on Python 3.11: the oldest libraries have no wheels for the newest Pythons.
lowest: pango | $(BIN)/pip
	$(BIN)/python -m venv --clear $(LOWEST)
	$(BIN)/python .ci/lowest-versions > $(LOWEST)/requirements.txt
	$(LOWEST)/bin/pip install --quiet --requirement $(LOWEST)/requirements.txt --editable .
	$(LOWEST)/bin/calcreport build sample_projects/submission.yaml -o $(LOWEST)/sample.pdf
	$(LOWEST)/bin/calcreport verify $(LOWEST)/sample.pdf
	$(LOWEST)/bin/calcreport schema > /dev/null

pango:
	@sh .ci/system-packages $(PANGO)

test-tools:
	@sh .ci/system-packages $(TEST_TOOLS)
	@command -v chromium >/dev/null || sh .ci/system-packages chromium || echo "No Chromium: the browser tests cannot run."

$(BIN)/pip:
	@$(PYTHON) -c "import ensurepip" 2>/dev/null || sh .ci/system-packages python3-venv
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Python 3.11 or later is needed: make PYTHON=python3.11')"
	$(PYTHON) -m venv $(VENV)

$(JS)/.tools: Makefile | $(BIN)/pip
	@command -v npm >/dev/null || sh .ci/system-packages nodejs npm
	npm install --prefix $(JS) --no-package-lock --no-audit --no-fund --silent $(JS_TOOLS)
	touch $@

$(VENV)/.run: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.test: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[test,lint]"
	touch $@ $(VENV)/.run
