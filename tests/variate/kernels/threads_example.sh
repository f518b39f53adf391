#!/usr/bin/env bash
# Runs examples/threads.c, whose program is the argument, and reports in TAP.
set -u
example=$1

report() {
    local name=$1
    shift
    if "$@"; then echo "ok - $name"; else echo "not ok - $name"; fi
}

same_for_any_count() {
    local count
    for count in 2 3 7 64; do
        [[ -n $alone && $("$example" "$count") == "$alone" ]] || return 1
    done
}

# Within five standard errors, for 2^23 values, of the square root of 2/pi.
near_the_true_mean() {
    LC_ALL=C awk -v seen="$alone" 'BEGIN {
        square = 2 / atan2(0, -1)
        exit (seen - sqrt(square)) ^ 2 > 25 * (1 - square) / 2 ^ 23
    }'
}

refuses_bad_counts() {
    local count message
    for count in 0 65 -1 2x ""; do
        message=$("$example" "$count" 2>&1)
        [[ $? == 2 && $message == *"1 to 64, not '$count'"* ]] || return 1
    done
}

alone=$("$example" 1)
echo "1..3"
report "the result does not depend on the thread count" same_for_any_count
report "the result is the mean of |Z|" near_the_true_mean
report "bad counts are refused" refuses_bad_counts
