#!/usr/bin/env bash
# The line of progress, on a real pseudo-terminal. No case depends on how fast the machine is:
# either the line is due at once, or the command goes on until it has been seen.
# shellcheck disable=SC2317  # the cases are called by name
# shellcheck disable=SC2016  # the commands are for the inner shell
# shellcheck source=tests/e2e/tap.sh
source "$(dirname "$0")/tap.sh"

if ! python3 -c 'import pty; pty.openpty()' 2>/dev/null; then
    echo "1..0 # SKIP no pseudo-terminal can be opened, as in a chroot without /dev/pts"
    rm -r "$scratch"
    exit
fi

terminal=$(realpath "$(dirname "$0")/terminal.py")
export ziglab ZIGLAB_PROGRESS_DELAY=0
export -f ziglab

# on_terminal [--until PATTERN] COMMAND: leaves the files `bytes` and `screen`.
on_terminal() {
    rm -f seen
    python3 "$terminal" "$@"
}

printed() {
    grep -qE -- "$1" bytes || fail "never printed '$1': $(cat -v bytes)"
}

# shows PATTERN COMMAND: it prints that, and leaves the screen as its output is off a terminal.
shows() {
    local status=0 elsewhere=0
    on_terminal "$2" || status=$?
    printed "$1"
    bash -c "$2" >plain 2>&1 || elsewhere=$?
    ((status == elsewhere))
    sed 's/ *$//' plain | diff - screen
}

# shows_nothing COMMAND
shows_nothing() {
    on_terminal "$1"
    bash -c "$1" | cmp - <(tr -d '\r' <bytes)
}

case_values_written_to_a_file() {
    shows 'Writing: 8%, 8192 values' 'ziglab sample --count 1e5 -o values.txt'
    shows 'Writing: 8%, 8192 values' 'ziglab sample --count 1e5 --format f64 >values.f64'
    shows 'Writing: [0-9]+%, [0-9]+ attempts' 'ziglab trace --attempts 1e4 -o trace.csv'
}

case_values_that_may_reach_the_terminal_are_left_alone() {
    for command in 'sample --count 1e4' 'trace --attempts 2000'; do
        shows_nothing "ziglab $command"
        shows_nothing "ziglab $command -o /dev/stderr 2>&1"
        shows_nothing "ziglab $command | cat"
    done
}

case_a_check_of_a_sampler_a_file_or_a_pipe() {
    ziglab sample --count 1e5 -o values.txt
    shows 'Checking: 8%, 8192 values' 'ziglab check --count 1e5'
    shows 'Checking: [0-9]+%, [0-9]+ values' 'ziglab check values.txt'
    shows 'Checking: [0-9]+ values; --count would' 'ziglab sample --count 1e5 | ziglab check -'
    shows 'Checking: [0-9]+%, [0-9]+ values' 'cat values.txt | ziglab check - --count 1e5'
}

case_a_check_of_attempts() {
    ziglab trace --attempts 2e4 -o trace.csv
    shows 'Checking: [0-9]+%, [0-9]+ attempts' 'ziglab check trace.csv'
    shows 'Checking: [0-9]+ attempts; --count would' 'cat trace.csv | ziglab check -'
}

case_an_error_has_the_line_to_itself() {
    shows 'Writing: ' 'ziglab sample --count 1e5 -o /dev/full'
    grep -q '^ziglab: cannot write' screen
    ziglab sample --count 1e5 --format f64 | head -c 700001 >cut.f64 || true
    shows 'Checking: ' 'cat cut.f64 | ziglab check - --input f64'
    grep -q '^ziglab: ' screen
}

case_the_race() {
    on_terminal 'ziglab bench --method polar'
    printed 'Timing: 0%'
    head -n 1 screen | grep -q '^Nanoseconds a value'
}

case_a_figure_that_takes_computing() {
    ziglab sample --count 5e6 -o values.f64
    ziglab trace --attempts 1e5 -o trace.csv
    for settings in '--attempts 1e7' '--view check --attempts 1e7' values.f64 trace.csv \
        '--view compare' '--view efficiency'; do
        shows 'Computing: [0-9]+%' "ziglab render $settings -o figure.svg"
    done
    shows 'Computing: [0-9]+ so far' 'cat trace.csv | ziglab render - -o figure.svg'
}

case_exports() {
    printf '%s\n' '# Long' '' '## Many' '' '```scene' 'attempts: 1e7' '```' '' 'Text.' >long.md
    shows '[Cc]omputing: [0-9]+%' 'ziglab handout long.md -o long.pdf'
    shows 'Drawing: [0-9]+%' 'ziglab render --seconds 0.2 --size 320x200 -o short.gif'
}

case_by_itself_it_appears_when_a_command_goes_on() {
    unset ZIGLAB_PROGRESS_DELAY
    on_terminal --until 'Checking: [0-9]+ values' \
        'for ((i = 1; i < 1000; i++)); do
            [[ -f seen ]] || { ziglab sample --count 2e4 --seed $i && sleep 0.05; }
        done | ziglab check -' || (($? == 1))
    printed 'Checking: [0-9]+ values'
    head -n 1 screen | grep -q '^Read [0-9]* values'
}

case_it_waits_for_the_delay() {
    ZIGLAB_PROGRESS_DELAY=1000 shows_nothing 'ziglab sample --count 1e5 -o values.txt'
}

run_cases
