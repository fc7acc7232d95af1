#!/usr/bin/env bash
# Installs what the tests need and runs them on the installed QGIS. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/packages.sh
install_packages "${QGIS_PACKAGES[@]}" python3-scipy python3-venv git xvfb xauth
if ! cmp -s requirements-dev.txt .venv/requirements-dev.txt; then
    echo "Installing into .venv with pip: $(grep -v '^#' requirements-dev.txt | xargs)"
    # QGIS's modules belong to the system's Python, which may not be the python3 on the path.
    /usr/bin/python3 -m venv --system-site-packages .venv
    .venv/bin/python -m pip install --quiet -r requirements-dev.txt
    cp requirements-dev.txt .venv/
fi
QT_QPA_PLATFORM=offscreen exec .venv/bin/python -m pytest "$@"
