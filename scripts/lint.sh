#!/usr/bin/env bash
# ruff on all code, and flake8-qgis and mypy on the source. Uses the .venv that scripts/test.sh makes.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
.venv/bin/ruff check .
.venv/bin/ruff format --check .
# QGS2 is the experimental rules on return values, which go by method names alone.
.venv/bin/flake8 --select QGS --extend-ignore QGS2 plugin.py algorithms core
# mypy names modules after their folders, so it gets the package under its own name and the tools beside it.
links=$(mktemp -d)
trap 'rm -r "$links"' EXIT
mkdir "$links/survey_accuracy"
ln -s "$root"/{__init__.py,plugin.py,core,algorithms} "$links/survey_accuracy"
ln -s "$root"/{scripts,examples,validation,benchmarks} "$links"
cd "$links"
"$root/.venv/bin/mypy" --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" ./*
