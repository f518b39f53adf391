#!/usr/bin/env bash
# Times the library beside its peers, then runs the project's other benchmarks.
# `./run bench peers` stops after the first part.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"

if [[ $* != "" && $* != peers ]]; then
    echo "bench: unknown argument '$*'; give none, or 'peers'" >&2
    exit 2
fi

require build test bench
build "$root/build/library" -Dapp=false
peers=$root/build/peers
if [[ ! -f $peers/build.ninja ]]; then
    quietly meson setup -Dvariate_dir="$root/build/library/src/variate" "$peers" \
        "$root/tests/bench/peers"
fi
build "$peers"
"$peers/race"

if [[ $* != peers ]]; then
    echo
    build "$root/build/test" -Dtests=true
    meson test -C "$root/build/test" --no-rebuild --benchmark --verbose
fi
