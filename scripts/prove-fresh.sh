#!/usr/bin/env bash
# Proves the last commit in minimal Debian roots, made from this machine's apt sources. Run as root.
#   scripts/prove-fresh.sh [STAGE...]   by default all of them: window test package ci
# shellcheck disable=SC2317  # the stages are called by name
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"

# The space shows that nothing splits a path.
CLONE="/home/student/ziggurat lab"

make_base() {
    local release mirror
    release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
    # shellcheck disable=SC2016  # apt expands these
    mirror=$(apt-get indextargets --format '$(REPO_URI)' "Release: $release" "Component: main" | sed -n 1p)
    quietly debootstrap --variant=minbase "$release" "$work/base" "${mirror:?apt has no main source}"
    echo force-unsafe-io >"$work/base/etc/dpkg/dpkg.cfg.d/quick"
    echo "127.0.0.1 localhost $(uname -n)" >"$work/base/etc/hosts" # or sudo complains
}

# inside ROOT COMMAND...: its mounts and processes are in namespaces that end when it does.
inside() {
    local folder=$work/$1
    shift
    env -i HOME=/root PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive DISPLAY="$DISPLAY" \
        ${http_proxy:+"http_proxy=$http_proxy"} \
        unshare --mount --pid --fork --kill-child --mount-proc --root "$folder" "$@"
}

# A user with sudo and a clone, and nothing else that the base lacks.
make_desk() {
    cp -a "$work/base" "$work/desk"
    quietly inside desk apt-get update
    quietly inside desk apt-get install -y --no-install-recommends sudo
    inside desk useradd --create-home student
    echo "student ALL=(ALL) NOPASSWD: ALL" >"$work/desk/etc/sudoers.d/student"
    git clone -q "file://$root" "$work/desk$CLONE"
    inside desk chown -R student: /home/student
}

as_student() {
    inside desk setpriv --reuid student --regid student --init-groups \
        env --chdir "$CLONE" HOME=/home/student PATH=/usr/bin "$@"
}

# The X server is outside the roots, so that its packages cannot stand in for missing ones.
start_display() {
    mkfifo "$work/display"
    Xvfb -displayfd 3 -screen 0 1400x900x24 -nolisten tcp -noreset 3>"$work/display" 2>/dev/null &
    server=$!
    DISPLAY=:$(head -n 1 "$work/display")
    export DISPLAY
}

# opens_window COMMAND...: a window appears, and Ctrl+Q ends the command with status 0.
opens_window() {
    local program window
    "$@" &
    program=$!
    until window=$(xdotool search --onlyvisible --name ' - Ziggurat Lab$'); do
        kill -0 "$program"
        sleep 1
    done
    echo "Opened: $(xdotool getwindowname "$window")"
    xdotool windowfocus --sync "$window" key ctrl+q
    wait "$program"
}

stage_window() {
    opens_window as_student ./run
}

stage_test() {
    as_student env -u DISPLAY ./run test
}

stage_package() {
    local package
    package=$(as_student ./run package)
    cp -a "$work/base" "$work/user"
    cp "$work/desk$package" "$work/user/tmp/ziglab.deb"
    quietly inside user apt-get update
    quietly inside user apt-get install -y --no-install-recommends /tmp/ziglab.deb
    inside user dpkg --status ziglab | grep ^Depends
    inside user ldconfig -p | grep libvariate
    inside user ziglab handout rejection -o /tmp/handout.pdf
    pdffonts "$work/user/tmp/handout.pdf" | grep Inter
    opens_window inside user ziglab rejection
    quietly inside user apt-get purge -y ziglab
    [[ -z $(find "$work/user/usr" -name '*ziglab*' -o -name '*variate*') ]]
}

stage_ci() {
    as_student env -u DISPLAY .ci/run
}

choose_stages "window test package ci" "$@"
if ((EUID != 0)); then
    echo "prove-fresh: making a Debian root needs root; run this with sudo" >&2
    exit 2
fi

require debootstrap:command:debootstrap git:command:git xvfb:command:Xvfb xdotool:command:xdotool \
    poppler-utils:command:pdffonts
work=$(mktemp -d)
trap 'kill "${server:-}" 2>/dev/null || true; rm -rf --one-file-system "$work"' EXIT
echo "Making a minimal root in $work ..."
start_display
make_base
make_desk
for stage in "${stages[@]}"; do
    echo "== $stage"
    "stage_$stage"
done
echo "Proved: ${stages[*]}"
