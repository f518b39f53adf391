# shellcheck shell=bash
# shellcheck disable=SC2034  # the lists are for the scripts that source this file
# Installing, building and testing, for ./run and its siblings. They set $root first.
: "${root:?}"

# Each need is "Debian package:how to look for it:what to look for".
BUILD_NEEDS=(
    gcc:command:cc libc6-dev:header:stdio.h meson:command:meson ninja-build:command:ninja
    pkgconf:command:pkg-config libsdl2-dev:module:sdl2 libcairo2-dev:module:cairo
    libpango1.0-dev:module:pangocairo libglib2.0-dev:module:glib-2.0 libmd4c-dev:module:md4c
    fonts-inter:font:Inter fonts-dejavu-core:font:DejaVu fonts-droid-fallback:font:Droid
)
TEST_NEEDS=(
    libcmocka-dev:module:cmocka libgsl-dev:module:gsl xvfb:command:Xvfb xdotool:command:xdotool
    x11-apps:command:xwd x11-xkb-utils:command:setxkbmap imagemagick:command:convert jq:command:jq
    procps:command:ps locales:file:/usr/share/i18n/locales/de_DE poppler-utils:command:pdftotext
    libxml2-utils:command:xmllint g++:command:c++ python3-numpy:python:numpy git:command:git
    desktop-file-utils:command:desktop-file-validate mandoc:command:mandoc
)

present() {
    case $1 in
    command) PATH=$PATH:/usr/sbin:/sbin command -v "$2" ;;
    module) pkg-config --exists "$2" ;;
    header) echo "#include <$2>" | cc -E - ;;
    font) fc-list : family | grep "^$2" ;;
    file) [[ -e $2 ]] ;;
    python) /usr/bin/python3 -c "import $2" ;;
    package) [[ $(dpkg-query -W -f '${db:Status-Status}' "$2") == installed ]] ;;
    esac >/dev/null 2>&1
}

# Leaves standard input and output alone: they belong to ziglab.
install_packages() {
    local as_root=()
    ((EUID == 0)) || as_root=(sudo)
    command -v apt-get >/dev/null && command -v "${as_root[0]:-apt-get}" >/dev/null || return 1
    echo "Installing with ${as_root[*]/%/ }apt-get: $*"
    "${as_root[@]}" apt-get update -qq || echo "Going on with the package lists at hand."
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "$@"
} >&2 </dev/null

require() {
    local need package kind name missing=() essential=()
    for need in "$@"; do
        IFS=: read -r package kind name <<<"$need"
        if ! present "$kind" "$name"; then
            missing+=("$package")
            [[ $kind == font ]] || essential+=("$package")
        fi
    done
    if ((${#missing[@]} > 0)) && ! install_packages "${missing[@]}"; then
        echo "Cannot install packages here. Install these (Debian's names): ${missing[*]}" >&2
        # Any sans-serif font will do at a pinch.
        ((${#essential[@]} == 0)) || exit 2
    fi
}

# Shows a command's output only if it fails, so that `./run sample` can be piped.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        return 1
    }
}

# Meson cannot go on from a set-up that was cut short, or that was made before the tree was moved.
is_set_up() {
    [[ -s $1/build.ninja && -s $1/meson-private/coredata.dat ]] &&
        [[ ! -f $1/set-up-for || $(<"$1/set-up-for") -ef $root ]]
}

# build FOLDER [MESON OPTIONS]
build() {
    local folder=$1
    shift
    if ! is_set_up "$folder"; then
        echo "Building in ${folder#"$root"/} ..." >&2
        rm -rf "$folder"
        quietly meson setup "$@" "$folder" "$root"
        echo "$root" >"$folder/set-up-for"
    fi
    quietly ninja -C "$folder"
}

# Runs a command while no other ./run does, since both ends of a pipe may want to install and build.
in_turn() (
    ! command -v flock >/dev/null || flock 9
    "$@"
) 9<"$root"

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

# choose_stages "ALL OF THEM" [STAGE...]: sets the array `stages` to those named, or to all.
choose_stages() {
    local all=$1 stage
    read -ra stages <<<"${*:2}"
    ((${#stages[@]} > 0)) || read -ra stages <<<"$all"
    for stage in "${stages[@]}"; do
        if [[ " $all " != *" $stage "* ]]; then
            echo "Unknown stage '$stage'. Allowed: $all" >&2
            exit 2
        fi
    done
}
