#!/usr/bin/env bash
# Runs a command in a copy of this checkout on QGIS 3.40, inside a Debian 13 root: bash scripts/in_trixie.sh COMMAND…
# The root takes about 2.5 GB and is made on first use. TRIXIE_ROOT chooses its place. Needs root or sudo.
set -euo pipefail
((EUID == 0)) || exec sudo --preserve-env bash "$0" "$@"
cd "$(dirname "$0")/.."
source scripts/packages.sh
root=${TRIXIE_ROOT:-/var/cache/survey-accuracy/trixie}
inside() { chroot "$root" env -u PYTHONPATH -u TMPDIR HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "$@"; }

if [[ ! -e $root/etc/debian_version || -e $root/debootstrap ]]; then
    install_packages debootstrap
    mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)}
    echo "Installing Debian 13 into $root"
    mkdir -p "$root"
    debootstrap --variant=minbase trixie "$root" ${mirror:+"$mirror"} >"$root.log"
fi
# Nothing that is installed may start a service.
printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
chmod +x "$root/usr/sbin/policy-rc.d"

copy=$root/checkout
mkdir -p "$copy"
find "$copy" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
tar --create --exclude=./.venv --exclude=./build --exclude='./.*_cache' --exclude=__pycache__ . | tar --extract -C "$copy"
data=${SURVEY_ACCURACY_DATA:-../shared/data}
rm -rf "$root/reference"
[[ ! -d $data ]] || cp -rL "$data" "$root/reference"

# pip's settings and certificates are this machine's, so the wheels are fetched outside.
if ! cmp -s requirements-dev.txt "$root/wheels/requirements-dev.txt"; then
    install_packages python3-venv
    /usr/bin/python3 -m venv "$root.pip"
    "$root.pip/bin/pip" download --quiet --python-version 3.13 --only-binary=:all: -d "$root/wheels" -r requirements-dev.txt
    cp requirements-dev.txt "$root/wheels/"
fi
inside SURVEY_ACCURACY_DATA=/reference PIP_NO_INDEX=1 PIP_FIND_LINKS=/wheels \
    bash -c 'cd /checkout && exec "$@"' bash "$@"
