#!/usr/bin/env bash
# ./run, on a project of one file whose program prints its argument's file and its input. The
# needs are made up, and apt-get and sudo only keep a log. The argument is ./run itself.
# shellcheck disable=SC2317  # the cases are called by name
project=$(cd "$(dirname "$1")" && pwd)
# shellcheck source=tests/e2e/tap.sh
source "$project/tests/e2e/tap.sh"

# make_project ROW...: the rows of its needs.
make_project() {
    mkdir -p 'a b/scripts'
    cp "$project/run" 'a b'
    cp "$project"/scripts/{common,needs,testing}.sh 'a b/scripts'
    printf '%s\n' '[build]' "$@" >'a b/scripts/needs.txt'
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
    for tool in bash env dirname cat chmod cp ln mkdir pkg-config rm; do
        ln -s "$(command -v "$tool")" tools
    done
    for tool in meson ninja; do
        script "tools/$tool" "PATH='$PATH' exec $tool \"\$@\""
    done
}

# Like the real one, it talks on standard output and may read standard input.
# make_apt COMMAND: what installing does.
make_apt() {
    script tools/apt-get "echo \"apt-get \$*\" >>'$PWD/log'; echo chatter; cat >/dev/null
        [ \$1 = update ] || { $1; }"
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
    make_project 'here command cat' 'one command cat,new-one,new-two' "two file $PWD/new"
    make_tools
    make_apt 'cp file new; cp tools/ninja tools/new-one; cp tools/ninja tools/new-two'
    echo piped | exits 0 'Installing with apt-get: one two' run_as 0 -
    [[ $(cat out) == piped && $(cat log) == 'apt-get update'*'apt-get '*' install '*' one two' ]]
    exits 1 "" grep sudo log
    rm tools/new-two
    exits 0 'Installing with sudo apt-get: one' run_as 1000 file
    (($(grep -c sudo log) == 2))
}

case_it_lists_what_it_cannot_install() {
    make_project 'here command cat' 'one command no-such-command'
    make_tools
    exits 2 "Install these (Debian's names): one" run_as 0 file
    make_apt false
    exits 2 "Install these (Debian's names): one" run_as 0 file
    rm tools/sudo log
    exits 2 "Install these (Debian's names): one" run_as 1000 file
    [[ ! -e log && ! -e 'a b/build' ]]
}

case_a_missing_font_does_not_stop_it() {
    make_project 'fonts-none font None'
    make_tools
    exits 0 fonts-none run_as 0 file
    [[ $(cat out) == file ]]
}

case_a_stranger_of_the_same_name_is_passed_over() {
    make_project 'paints command paint --version ^Real paint' 'coreutils command cp'
    sed -i "s/'cp', /'sh', '-c', 'paint \\&\\& cp \"\$@\"', 'sh', /" 'a b/meson.build'
    make_tools
    mkdir first real
    script first/paint 'echo another paint; exit 1'
    script first/cp 'exit 1'
    exits 2 "Install these (Debian's names): paints" env PATH="$PWD/first:$PWD/tools" 'a b/run' file
    script real/paint 'echo Real paint'
    script tools/ninja "exec $(command -v ninja) \"\$@\""
    ln -s "$(command -v sh)" tools
    [[ $(PATH="$PWD/first:$PWD/tools:$PWD/real" 'a b/run' file) == file ]]
}

case_what_is_too_old_is_named_with_its_version() {
    make_project 'libold-dev module old>=2.0.20' 'paints command paint>=1.9 --version ^paint'
    make_tools
    make_apt true
    export PKG_CONFIG_PATH=$PWD
    printf '%s\n' 'Name: old' 'Description: old' 'Version: 2.0.18' >old.pc
    script tools/paint 'echo paint 1.08.10'
    exits 2 'Not found: old 2.0.20 or later, paint 1.9 or later.' run_as 0 file
    sed -i s/2.0.18/2.0.20/ old.pc
    for version in 1.9 1.10 2.0; do
        script tools/paint "echo paint $version"
        exits 0 "" run_as 0 file
    done
}

case_everything_that_the_project_uses_is_listed() {
    "$project/scripts/check-needs.sh"
}

case_what_is_not_listed_is_found() {
    check() {
        echo "$2" >"$1"
        "$project/scripts/check-needs.sh" "$PWD/$1"
    }
    check a.sh 'own() { sed 1d; }
        echo stray | own'
    # shellcheck disable=SC2016  # the text of scripts
    for line in stray 'a=$(cat | stray)' 'exec env -u A B=c timeout 5 stray' '/usr/bin/stray'; do
        exits 1 'uses stray' check a.sh "$line"
    done
    exits 1 'uses jq' check a.sh jq
    check a.sh $'# needs: test\njq'
    exits 1 'uses stray' check a.c 'popen("stray -v", "r");'
    exits 1 'uses stray' check meson.build "a = dependency('stray')"
    exits 1 'uses sdl2 2.26' check meson.build "a = dependency('sdl2', version: '>= 2.26')"
}

case_a_broken_set_up_is_reported_in_seconds() {
    cat >waits.sh <<SCRIPT
source '$project/tests/e2e/tap.sh'
case_a() { eventually no-such-command; }
case_b() { eventually sh -c 'sleep 0.6; false'; }
case_c() { eventually false; }
case_d() { eventually false; }
run_cases
SCRIPT
    exits 1 'never came true' env PATIENCE=1 timeout 20 bash waits.sh .
    [[ $(grep -c '^not ok' out) == 3 && $(tail -n 1 out) == 'Bail out!'* ]]
}

run_cases
