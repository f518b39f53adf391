#!/usr/bin/env bash
# The real program: its window at 1920x1080 under Xvfb, and its pipes. Reads Linux's /proc.
set -euo pipefail
ziglab=$(realpath "$1")
scratch=$(mktemp -d)
cd "$scratch"
export XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch

# await SECONDS COMMAND...
await() {
    local deadline=$((SECONDS + $1))
    until "${@:2}"; do
        ((SECONDS < deadline)) || { echo "never came true: ${*:2}" >&2 && exit 1; }
        sleep 0.05
    done
}

Xvfb -displayfd 3 -screen 0 1920x1080x24 -nolisten tcp -noreset 3>display 2>/dev/null &
server=$!
trap 'kill "$server"; rm -rf "$scratch"' EXIT
await 20 test -s display
DISPLAY=:$(<display)
export DISPLAY

microseconds() {
    echo "${EPOCHREALTIME/[.,]/}"
}

open_window() {
    : >log
    opened=$(microseconds)
    ZIGLAB_FRAME_LOG=1 "$ziglab" --size 1920x1080 "$@" 2>>log &
    program=$!
    await 20 test -s log
    window=$(xdotool search --name ' - Ziggurat Lab$')
    xdotool windowfocus --sync "$window"
}

close_window() {
    kill "$program"
    wait "$program" || true
}

# The first frame loads the fonts, and is reported by itself.
report_frames() {
    tail -n +2 log | sort -k 3 -n | awk -v name="$1" '{ draw[NR] = $3; show += $4 } END {
        printf "%-30s median %.1f ms, 99%% %.1f ms, and %.1f ms to show (%d frames)\n", name,
            draw[int(NR / 2)] / 1000, draw[int(NR * 0.99)] / 1000, show / NR / 1000, NR }'
}

resident() {
    awk '/^VmRSS/ { printf "%.0f MB", $2 / 1024 }' "/proc/$program/status"
}

ticks() {
    awk '{ print $14 + $15 }' "/proc/$program/stat"
}

attempts_exceed() {
    sleep 0.5
    (($(tail -n 2 log | awk 'NR == 1 { print $5 }') > $1))
}

open_window --layers 4096 --attempts 1e6 --play yes
awk -v opened="$opened" 'NR == 1 { printf "first frame after %.0f ms\n", ($2 - opened) / 1000 }' log
sleep 5
report_frames 'n = 4096, a million points'
xdotool key space
sleep 1
before=$(ticks)
sleep 5
echo "paused for 5 s: $(($(ticks) - before)) ticks of $((5 * $(getconf CLK_TCK)))"
: >log
xdotool mousemove 1520 240 mousedown 1
for x in $(seq 1520 2 1770) $(seq 1770 -2 1520); do xdotool mousemove "$x" 240 sleep 0.016; done
xdotool mouseup 1
report_frames 'dragging n'
close_window

open_window --layers 256 --rate max --scale log
await 600 attempts_exceed 1000000000
echo "after 1e9 attempts: $(resident)"
await 600 attempts_exceed 10000000000
echo "after 1e10 attempts: $(resident)"
close_window
report_frames 'n = 256, full rate'
awk 'NR == 1 { start = $2 } END { printf "%.3g attempts a second\n", $5 / ($2 - start) * 1e6 }' log

# rate NAME COUNT COMMAND: millions of values or rows a second through a shell command. The best of
# five, since the first runs share the machine with the writing of the files to disk.
rate() {
    local start
    for _ in 1 2 3 4 5; do
        start=$(microseconds)
        bash -c "$3" "$ziglab" >/dev/null
        echo $(($(microseconds) - start))
    done | sort -n | awk -v name="$1" -v count="$2" \
        'NR == 1 { printf "%s: %.1f million a second\n", name, count / $1 }'
}

"$ziglab" sample --count 1e7 -o values.txt
"$ziglab" sample --count 1e8 -o values.f64
# shellcheck disable=SC2016  # $0 is for the inner shell
{
    rate 'zeros through a pipe' 500000000 'dd if=/dev/zero bs=64K count=61035 status=none | cat'
    rate 'sample --format f64 through a pipe' 500000000 '"$0" sample --count 5e8 --format f64 | cat'
    rate 'sample as text through a pipe' 50000000 '"$0" sample --count 5e7 | cat'
    rate 'trace through a pipe' 10000000 '"$0" trace --attempts 1e7 | cat'
    rate 'check, text of 17 digits' 10000000 '"$0" check values.txt'
    rate 'check, f64 from a file' 100000000 '"$0" check values.f64'
    rate 'check, f64 from a pipe' 100000000 \
        '"$0" sample --count 1e8 --format f64 | "$0" check - --input f64'
}
