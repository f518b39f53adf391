# shellcheck shell=bash
# shellcheck disable=SC2034  # the lists are for the scripts that source this file
# Installing, building and testing, for ./run and its siblings. They set $root first.
: "${root:?}"

# Each need is "Debian package:how to look for it:what to look for".
BUILD_NEEDS=(
    gcc:command:cc libc6-dev:header:stdio.h meson:command:meson ninja-build:command:ninja
    pkgconf:command:pkg-config libsdl2-dev:module:sdl2 libcairo2-dev:module:cairo
    libpango1.0-dev:module:pangocairo libglib2.0-dev:module:glib-2.0 libmd4c-dev:module:md4c
    fonts-inter:font:Inter fonts-dejavu-core:font:DejaVu
)
TEST_NEEDS=(
    libcmocka-dev:module:cmocka libgsl-dev:module:gsl xvfb:command:Xvfb xdotool:command:xdotool
    x11-apps:command:xwd imagemagick:command:identify jq:command:jq locales:command:locale-gen
    poppler-utils:command:pdftotext libxml2-utils:command:xmllint g++:command:c++
    python3-numpy:python:numpy git:command:git
)

present() {
    case $1 in
    command) PATH=$PATH:/usr/sbin:/sbin command -v "$2" ;;
    module) pkg-config --exists "$2" ;;
    header) echo "#include <$2>" | cc -E - ;;
    font) fc-list : family | grep "^$2" ;;
    python) /usr/bin/python3 -c "import $2" || python3 -c "import $2" ;;
    package) [[ $(dpkg-query -W -f '${db:Status-Status}' "$2") == installed ]] ;;
    esac >/dev/null 2>&1
}

require() {
    local need package kind name missing=() essential=() as_root=()
    for need in "$@"; do
        IFS=: read -r package kind name <<<"$need"
        if ! present "$kind" "$name"; then
            missing+=("$package")
            [[ $kind == font ]] || essential+=("$package")
        fi
    done
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo)
    if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-apt-get}" >/dev/null; then
        echo "Cannot install packages here. Install these (Debian's names): ${missing[*]}" >&2
        # Any sans-serif font will do at a pinch.
        ((${#essential[@]} == 0)) || exit 2
        return 0
    fi
    echo "Installing: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2 || echo "Going on with the package lists at hand." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Shows a command's output only if it fails, so that `./run sample` can be piped.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        return 1
    }
}

# build FOLDER [MESON OPTIONS]
build() {
    local folder=$1
    shift
    if [[ ! -f $folder/build.ninja ]]; then
        echo "Building in ${folder#"$root"/} ..." >&2
        quietly meson setup "$@" "$folder" "$root"
    fi
    quietly ninja -C "$folder"
}

# run_tests FOLDER [MESON TEST OPTIONS]: ends with the count of single cases.
run_tests() {
    local folder=$1 status=0 log passed failed
    shift
    meson test -C "$folder" --no-rebuild --print-errorlogs "$@" || status=$?
    log=$folder/meson-logs/testlog.json
    passed=$(jq -rs '[.[].stdout | split("\n")[] | select(startswith("ok "))] | length' "$log")
    # A program that dies reports no case, and counts as one failure.
    failed=$(jq -rs '[.[] | select(.result != "OK" and .result != "SKIP") | [1,
        ([.stdout | split("\n")[] | select(startswith("not ok "))] | length)] | max] | add // 0' "$log")
    echo "$passed passed, $failed failed"
    return "$status"
}
