# shellcheck shell=bash
# Installing, building and testing, for ./run and its siblings. They set $root first.
# shellcheck source=scripts/needs.sh
source "${root:?}/scripts/needs.sh"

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

# set_up FOLDER [MESON OPTIONS]
set_up() {
    local folder=$1
    shift
    if ! is_set_up "$folder"; then
        echo "Building in ${folder#"$root"/} ..." >&2
        rm -rf "$folder"
        quietly meson setup "$@" "$folder" "$root"
        echo "$root" >"$folder/set-up-for"
    fi
}

# build FOLDER [MESON OPTIONS]
build() {
    set_up "$@"
    quietly ninja -C "$1"
}

# Runs a command while no other ./run does, since both ends of a pipe may want to install and build.
in_turn() (
    ! command -v flock >/dev/null || flock 9
    "$@"
) 9<"$root"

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
