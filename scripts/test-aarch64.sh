#!/usr/bin/env bash
# Cross-builds the library for aarch64 and runs its tests under qemu-user. Debian and its kin only.
# Arguments go to `meson test`.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
# shellcheck source=scripts/testing.sh
source "$root/scripts/testing.sh"

folder=$root/build/aarch64
sysroot=$folder/sysroot
libraries=$sysroot/usr/lib/aarch64-linux-gnu

# The tests' libraries are unpacked, not installed, using package lists of their own, so that the
# system's packages and architectures stay as they are.
fetch_test_libraries() {
    local state=$folder/apt package
    local apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64
        -o Dir::State="$state" -o Dir::State::status=/dev/null -o Dir::Cache="$state")
    echo "Fetching cmocka and GSL for arm64 ..." >&2
    rm -rf "$state" "$sysroot"
    mkdir -p "$state/lists/partial"
    "${apt[@]}" update || echo "Going on with the package lists at hand." >&2
    (cd "$state" && "${apt[@]}" download libcmocka-dev libcmocka0 libgsl-dev '^libgsl[0-9]+$' \
        libgslcblas0)
    for package in "$state"/*.deb; do
        dpkg-deb --extract "$package" "$sysroot"
    done
    rm -rf "$state"
    touch "$sysroot/complete"
}

require build cross aarch64
[[ -f $sysroot/complete ]] || fetch_test_libraries

cat >"$folder/cross.ini" <<CROSS
[binaries]
c = 'aarch64-linux-gnu-gcc'
ar = 'aarch64-linux-gnu-ar'
strip = 'aarch64-linux-gnu-strip'
pkgconfig = 'pkg-config'
exe_wrapper = ['qemu-aarch64', '-L', '/usr/aarch64-linux-gnu', '-E', 'LD_LIBRARY_PATH=$libraries']

[properties]
sys_root = '$sysroot'
pkg_config_libdir = '$libraries/pkgconfig'

[host_machine]
system = 'linux'
cpu_family = 'aarch64'
cpu = 'aarch64'
endian = 'little'
CROSS

build "$folder/test" --cross-file "$folder/cross.ini" -Dapp=false -Dtests=true -Dwerror=true
run_tests "$folder/test" "$@"
