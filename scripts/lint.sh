#!/usr/bin/env bash
# ruff on all code, mypy on the source. Uses the .venv that scripts/test.sh makes.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
.venv/bin/ruff check .
.venv/bin/ruff format --check .
# mypy takes the package's name from its folder.
links=$(mktemp -d)
trap 'rm -r "$links"' EXIT
ln -s "$root" "$links/survey_accuracy"
cd "$links"
MYPYPATH=survey_accuracy/scripts "$root/.venv/bin/mypy" --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" \
    survey_accuracy/{__init__.py,plugin.py,core,algorithms,scripts,examples,validation}
