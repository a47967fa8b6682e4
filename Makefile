PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: demo install test lint

# The example has errata in it, so status 1 (findings) is the one outcome that counts as success.
demo: $(INSTALLED)
	$(BIN)/qbaudit check examples/manual.scan.pdf --format text --format html --output build/report.html; test $$? -eq 1
	@echo "Open build/report.html to review these findings."

install: $(INSTALLED)

test: $(INSTALLED)
	$(BIN)/pytest $(PYTEST_ARGS)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(INSTALLED): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "qbaudit needs Python 3.11 or later: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[dev]'
	@# As a wheel would be: where Python may not write bytecode, each start would compile afresh.
	$(BIN)/python -m compileall -q bank checkers ingest qbaudit reports
	touch $@
