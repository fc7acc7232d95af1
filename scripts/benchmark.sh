#!/usr/bin/env bash
# Installs what the benchmarks need and runs them. Arguments go to benchmarks/measure.py.
set -euo pipefail
here=$(dirname "$0")
source "$here/packages.sh"
install_packages "${QGIS_PACKAGES[@]}" python3-uncertainties
exec /usr/bin/python3 "$here/../benchmarks/measure.py" "$@"
