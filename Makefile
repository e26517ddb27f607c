PYTHON ?= python3
OUT ?= site
REMOTE ?= origin

BIN := .venv/bin
INSTALLED := .venv/installed
PIP := -m pip install --quiet --disable-pip-version-check
EXTRA_OPTION = $(if $(EXTRA),--extra "$(EXTRA)")
SITE_OPTIONS = $(if $(BASE_URL),--base-url "$(BASE_URL)") $(EXTRA_OPTION)

.PHONY: site test serve lint bench publish lock

site: $(INSTALLED)
	$(BIN)/nls-atlas build --out "$(OUT)" $(SITE_OPTIONS) $(ARGS)

test: $(INSTALLED)
	$(BIN)/pytest -ra $(ARGS)

serve: $(INSTALLED)
	$(BIN)/nls-atlas serve $(EXTRA_OPTION) $(ARGS)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(INSTALLED)
	$(BIN)/python -m bench $(ARGS)

publish: $(INSTALLED)
	$(BIN)/nls-atlas publish --remote "$(REMOTE)" $(SITE_OPTIONS) $(ARGS)

$(INSTALLED): pyproject.toml requirements.lock
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "The atlas needs Python 3.11 or later. Name one, as in: make PYTHON=python3.12" >&2; exit 2; }
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python $(PIP) --requirement requirements.lock
	$(BIN)/python $(PIP) --no-build-isolation --editable ".[dev]"
	@touch $@

# Run this with Python 3.11, the oldest that the versions must suit.
lock:
	$(PYTHON) -m venv --clear build/lock
	build/lock/bin/python $(PIP) ".[dev]"
	{ echo "# The versions that make installs. Written by: make lock"; \
		build/lock/bin/python -m pip freeze --exclude nls-atlas; } > build/lock/frozen
	mv build/lock/frozen requirements.lock
