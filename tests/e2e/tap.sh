# shellcheck shell=bash
# Runs every function named case_* in a scratch folder, each stopping at its first failing command,
# and reports in TAP. The script's first argument is the program.
ziglab=$(realpath "$1")
scratch=$(mktemp -d)
# With no session bus SDL forks to launch one, and under ASan a child of a program with threads can
# wait for ever on the allocator's lock.
export DBUS_SESSION_BUS_ADDRESS=disabled:

ziglab() {
    "$ziglab" "$@"
}

fail() {
    echo "$*" >&2
    return 1
}

# exits STATUS WORDS COMMAND...: the command ends so, with these words on standard error.
exits() {
    local wanted=$1 words=$2 status=0
    shift 2
    "$@" >out 2>err || status=$?
    ((status == wanted)) || fail "$* gave status $status, not $wanted: $(cat err)"
    [[ -z $words ]] || grep -qF -- "$words" err || fail "$* did not say '$words': $(cat err)"
}

# eventually COMMAND...: tries it until it succeeds, for at most PATIENCE seconds.
eventually() {
    local deadline=$((SECONDS + ${PATIENCE:-20})) status
    while true; do
        "$@" && return || status=$?
        ((status != 127 && SECONDS < deadline)) || break
        sleep 0.05
    done
    echo "$*" >>"$scratch/vain waits"
    fail "never came true: $*"
}

run_cases() {
    local name number=0 failures=0 cases status
    mapfile -t cases < <(compgen -A function case_)
    echo "1..${#cases[@]}"
    for name in "${cases[@]}"; do
        # So many mean a broken set-up, and the other cases would only wait as well.
        if [[ -f "$scratch/vain waits" ]] && (($(wc -l <"$scratch/vain waits") >= 3)); then
            echo "Bail out! Three waits were in vain."
            break
        fi
        mkdir "$scratch/$name"
        (
            set -eE -o pipefail
            trap 'echo "$name failed at: $BASH_COMMAND" >&2' ERR
            cd "$scratch/$name"
            export XDG_CONFIG_HOME=$scratch/$name.config XDG_DATA_HOME=$scratch/$name.data
            "$name"
        ) >&2 </dev/null
        status=$?
        ((status == 0)) || { printf 'not ' && failures=$((failures + 1)); }
        echo "ok $((++number)) - ${name#case_}"
    done
    rm -rf "$scratch"
    ((failures == 0))
}
