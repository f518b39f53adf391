#!/usr/bin/env bash
# Compiles every source of the program for Windows, and links the library as a DLL.
# Debian has no SDL, cairo or GLib built for Windows, so the program is not linked, and the headers
# are this machine's, with what they say of their own system changed.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/mingw.sh
source "$root/scripts/mingw.sh"
require build mingw

folder=$root/build/mingw-app
modules=$folder-modules
headers=$modules/include

# /usr/include itself must stay out of reach, or it would supply what Windows lacks.
borrow_module() {
    local package=$1 module=$2 header
    for header in $(dpkg-query --listfiles "$package" | grep -E '^/usr/include/[^/]+$'); do
        ln -sfn "$header" "$headers/${header##*/}"
    done
    printf '%s\n' "Name: $module" "Description: its headers alone" \
        "Version: $(pkg-config --modversion "$module")" \
        "Cflags: -I\${pcfiledir}/include $(pkg-config --cflags-only-I "$module")" >"$modules/$module.pc"
}

# On Windows a long has 32 bits.
write_glib_config() {
    sed -E -e '/gint64;|guint64;|gs?size;|goffset;|gu?intptr;/s/long/long long/' \
        -e '/_(MODIFIER|FORMAT)/s/"l/"ll/' -e 's/(val##U?L)\)/\1L)/' \
        -e '/G_M..S?SIZE/s/G_(M..U?)LONG/G_\1INT64/' -e '/_TO_POINTER|POINTER_TO_/s/long\)/intptr)/' \
        -e 's/(GLIB_SIZEOF_LONG +)8/\14/' -e 's/G_OS_UNIX/G_OS_WIN32\n#define G_PLATFORM_WIN32/' \
        -e 's/^typedef int GPid/typedef void *GPid/' \
        "$(pkg-config --variable libdir glib-2.0)/glib-2.0/include/glibconfig.h"
}

if [[ ! $modules/complete -nt $root/scripts/needs.txt || $0 -nt $modules/complete ]]; then
    rm -rf "$folder" "$modules"
    mkdir -p "$headers"
    needs_of build | while read -r package kind name _; do
        [[ $kind != module ]] || borrow_module "$package" "$name"
    done
    write_glib_config >"$headers/glibconfig.h"
    rm -f "$headers/SDL2"
    mkdir "$headers/SDL2"
    printf '#define %s 1\n' HAVE_STDINT_H STDC_HEADERS SDL_VIDEO_DRIVER_WINDOWS \
        >"$headers/SDL2/_real_SDL_config.h"
    : >"$modules/complete"
fi

set_up_mingw "$folder" -Doptimization=0
mapfile -t targets < <(ninja -C "$folder" -t targets all | sed -nE 's/(\.obj|\.dll): .*/\1/p')
((${#targets[@]} > 100))
quietly ninja -C "$folder" "${targets[@]}"
echo "The program's sources compile for Windows."
