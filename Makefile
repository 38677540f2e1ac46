# Each target makes the environment .venv first, if it is missing or pyproject.toml has changed.
PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
WEB = p6060/web

.PHONY: demo test lint bench web web-test web-bench

demo: $(VENV)/.installed
	$(BIN)/p6060 demo

test: $(VENV)/.installed-dev
	$(BIN)/pytest -n auto

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/.installed-bench
	PATH="$(abspath $(BIN)):$$PATH" $(BIN)/python -m tests.bench

# These three need Node.js too, and the last two Chromium.
web: $(VENV)/.installed $(WEB)/node_modules/.package-lock.json
	$(BIN)/python -m p6060.web.builder site

web-test: web $(VENV)/.installed-browser
	npm --prefix $(WEB) run lint
	P6060_SITE=site $(BIN)/pytest tests/p6060/web/browser

web-bench: web $(VENV)/.installed-browser
	$(BIN)/python -m tests.bench.web site

$(WEB)/node_modules/.package-lock.json: $(WEB)/package-lock.json
	npm --prefix $(WEB) ci

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit("p6060 needs Python 3.11 or later: try make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: EXTRAS = plot
$(VENV)/.installed-dev: EXTRAS = dev
$(VENV)/.installed-bench: EXTRAS = bench
$(VENV)/.installed-browser: EXTRAS = browser
$(VENV)/.installed $(VENV)/.installed-dev $(VENV)/.installed-bench $(VENV)/.installed-browser: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$(EXTRAS)]"
	$(BIN)/python -m compileall -q -x node_modules p6060 basic disks sisma_basic
	touch $@
