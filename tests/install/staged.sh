#!/usr/bin/env bash
# Installs a finished build under a scratch folder and tests it there: staged.sh BUILD PREFIX SCRIPT
set -euo pipefail
DESTDIR=$(mktemp -d)
export DESTDIR
trap 'rm -rf "$DESTDIR"' EXIT
meson install -C "$1" --no-rebuild --quiet >&2
PKG_CONFIG_SYSROOT_DIR=$DESTDIR "$3" "$DESTDIR$2"
