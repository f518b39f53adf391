#!/usr/bin/env bash
# Installs the last commit in each supported way, removes the source and the build, and tests what
# is left.   scripts/prove-install.sh [STAGE...]   by default all: archive clone library subproject
# shellcheck disable=SC2317  # the stages are called by name
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"

clone() {
    git clone -q "file://$root" "$1"
}

# install_from SOURCE [MESON OPTIONS]: into ./prefix.
install_from() {
    quietly meson setup --prefix "$PWD/prefix" -Dwerror=true "${@:2}" build "$1"
    quietly meson install -C build
    rm -rf build "$1"
}

test_all() {
    "$root/tests/install/library.sh" prefix
    "$root/tests/install/program.sh" prefix
}

stage_archive() {
    clone repository
    quietly meson setup packing repository
    quietly meson dist -C packing --no-tests
    tar -xf packing/meson-dist/*.tar.xz
    rm -rf repository packing
    install_from ziggurat-lab-*
    test_all
}

stage_clone() {
    clone source
    install_from source
    test_all
}

# In the last two stages pkg-config finds nothing, as if SDL, cairo and GLib were not installed.
stage_library() {
    clone source
    PKG_CONFIG_LIBDIR=/nonexistent install_from source -Dapp=false
    [[ ! -e prefix/bin ]]
    "$root/tests/install/library.sh" prefix
}

# The first block in this language on a page of the manual.
example() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`\$/q;/^\`\`\`/!p;}" "$root/docs/$2"
}

stage_subproject() {
    clone source/subprojects/variate
    example meson installing.md >source/meson.build
    example c library.md >source/example.c
    PKG_CONFIG_LIBDIR=/nonexistent install_from source
    [[ $(find prefix -type f) == prefix/bin/example ]]
    prefix/bin/example | diff <(example text library.md) -
}

choose_stages "archive clone library subproject" "$@"
require build test archive
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
for stage in "${stages[@]}"; do
    echo "== $stage"
    mkdir -p "$work/$stage"
    cd "$work/$stage"
    "stage_$stage"
done
echo "Proved: ${stages[*]}"
