#!/usr/bin/env bash
# ./run, on a project of one file whose program prints its argument's file and its input. The
# needs are made up, and apt-get and sudo only keep a log. The argument is ./run itself.
# shellcheck disable=SC2317  # the cases are called by name
project=$(cd "$(dirname "$1")" && pwd)
# shellcheck source=tests/e2e/tap.sh
source "$project/tests/e2e/tap.sh"

# make_project NEED...
make_project() {
    mkdir -p 'a b/scripts'
    cp "$project/run" 'a b'
    { cat "$project/scripts/common.sh" && echo "BUILD_NEEDS=($*)"; } >'a b/scripts/common.sh'
    cat >'a b/meson.build' <<'MESON'
project('small')
custom_target(input: 'program', output: 'ziglab', command: ['cp', '@INPUT@', '@OUTPUT@'],
  build_by_default: true)
MESON
    script 'a b/program' 'exec cat "$@"'
    echo file >file
}

script() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1"
    chmod +x "$1"
}

# A search path with the tools that ./run uses, and neither apt-get nor sudo.
make_tools() {
    mkdir tools
    for tool in bash env dirname cat cp rm; do
        ln -s "$(command -v "$tool")" tools
    done
    for tool in meson ninja; do
        script "tools/$tool" "PATH='$PATH' exec $tool \"\$@\""
    done
}

# Like the real one, it talks on standard output and may read standard input.
make_apt() {
    script tools/apt-get "echo \"apt-get \$*\" >>'$PWD/log'; echo chatter; cat >/dev/null; exit $1"
    script tools/sudo "echo sudo >>'$PWD/log'; exec \"\$@\""
}

# run_as UID ARGUMENT...: bash takes its idea of EUID from the environment.
run_as() {
    env PATH="$PWD/tools" EUID="$1" 'a b/run' "${@:2}"
}

case_relative_paths_pipes_and_the_status_pass_through() {
    make_project
    [[ $(echo piped | 'a b/run' file -) == $'file\npiped' ]]
    exits 1 absent 'a b/run' absent
}

case_both_ends_of_a_pipe_can_start_unbuilt() {
    make_project
    [[ $('a b/run' file 2>>err | 'a b/run' - 2>>err) == file ]]
    [[ $(cat err) == 'Building in build/app ...' ]]
}

case_a_half_made_or_moved_build_is_made_again() {
    make_project
    'a b/run' file
    for lost in build.ninja meson-private; do
        rm -r "a b/build/app/$lost" 'a b/build/app/ziglab'
        exits 0 Building 'a b/run' file
    done
    mv 'a b' moved
    exits 0 Building moved/run file
    [[ $(moved/run file 2>&1) == file ]]
}

case_it_says_what_it_installs_and_uses_sudo_unless_root() {
    make_project here:command:cat one:command:no-such-command two:file:/no/such/file
    make_tools
    make_apt 0
    echo piped | exits 0 'Installing with apt-get: one two' run_as 0 -
    [[ $(cat out) == piped && $(cat log) == 'apt-get update'*'apt-get install '*' one two' ]]
    exits 1 "" grep sudo log
    exits 0 'Installing with sudo apt-get: one two' run_as 1000 file
    (($(grep -c sudo log) == 2))
}

case_it_lists_what_it_cannot_install() {
    make_project here:command:cat one:command:no-such-command
    make_tools
    exits 2 "Install these (Debian's names): one" run_as 0 file
    make_apt 100
    exits 2 "Install these (Debian's names): one" run_as 0 file
    rm tools/sudo log
    exits 2 "Install these (Debian's names): one" run_as 1000 file
    [[ ! -e log && ! -e 'a b/build' ]]
}

case_a_missing_font_does_not_stop_it() {
    make_project fonts-none:font:None
    make_tools
    exits 0 fonts-none run_as 0 file
    [[ $(cat out) == file ]]
}

run_cases
