# shellcheck shell=bash
# needs: mingw
# Cross-building for 64-bit Windows.
# shellcheck source=scripts/common.sh
source "${root:?}/scripts/common.sh"

# set_up_mingw FOLDER [MESON OPTIONS]: its pkg-config looks in FOLDER-modules.
set_up_mingw() {
    local folder=$1
    mkdir -p "$folder-modules"
    cat >"$folder-modules/cross.ini" <<CROSS
[binaries]
c = 'x86_64-w64-mingw32-gcc'
ar = 'x86_64-w64-mingw32-ar'
strip = 'x86_64-w64-mingw32-strip'
pkgconfig = 'pkg-config'

[properties]
pkg_config_libdir = '$folder-modules'

[host_machine]
system = 'windows'
cpu_family = 'x86_64'
cpu = 'x86_64'
endian = 'little'
CROSS
    set_up "$@" --cross-file "$folder-modules/cross.ini" -Dwerror=true -Ddebug=false
}
