#!/usr/bin/env bash
# No command tells what a mystery hides, unless it is asked for the answer.
# shellcheck disable=SC2317  # the cases are called by name
# shellcheck source=tests/e2e/tap.sh
source "$(dirname "$0")/tap.sh"

# One for each flaw, and a sound one.
numbers=(1 2 4 7 11 13 20 73)

case_nothing_written_names_the_flaw() {
    local number
    ziglab list flaws | sed -E 's/^([^ ]+) +[^ ]+ +([^.]+)\..*/\1\n\2/' >telling
    printf '%s\n' 'on purpose' 'Flaw:' 'if sound' 'all the same' >>telling
    for number in "${numbers[@]}"; do
        {
            ziglab check --mystery "$number" --count 300 || test $? = 1
            ziglab check --mystery "$number" --count 1e5 --format json || test $? = 1
            ziglab trace --mystery "$number" --attempts 300
            ziglab render --mystery "$number" --attempts 300 --line 4 --window -o figure.svg
            cat figure.svg
        } >written
        grep -q "Mystery $number" written
        if grep -F -f telling written; then
            fail "mystery $number is given away"
        fi
    done
    ziglab render --mystery 13 --guess no-tail -o figure.svg
    grep -q -F -f telling figure.svg
}

case_refusals_and_tables_are_the_same_for_all() {
    local number
    for number in "${numbers[@]}"; do
        {
            exits 2 "its code is the answer" ziglab code --mystery "$number"
            exits 2 "leave out --mystery" ziglab bench --mystery "$number"
            exits 2 "its own density" ziglab sample --count 1 --mystery "$number" --density exponential
            exits 2 "its own method" ziglab sample --count 1 --mystery "$number" --method polar
            exits 2 "its own flaw" ziglab sample --count 1 --mystery "$number" --flaw no-tail
            ziglab table --mystery "$number"
        } >"said-$number"
        cmp said-1 "said-$number"
    done
    exits 2 "out of range" ziglab sample --count 1 --mystery 0
    exits 2 "out of range" ziglab sample --count 1 --mystery 1000000001
    exits 2 "no mystery" ziglab check --guess none
}

case_a_guess_is_judged() {
    exits 1 "" ziglab check --mystery 13 --count 1e4 --guess lost-sign
    grep "The answer is not 'lost-sign'" out
    exits 1 "" ziglab check --mystery 13 --count 1e4 --guess no-tail
    grep "The answer is 'no-tail'" out
}

case_a_teacher_can_list_the_answers() {
    ziglab list mysteries --answers '13, 1-2' | diff - <(printf '13 no-tail\n1 lost-sign\n2 none\n')
    exits 2 "'5-3' is not" ziglab list mysteries --answers 5-3
    exits 2 "'0' is not" ziglab list mysteries --answers 0
    exits 2 "needs numbers" ziglab list mysteries --answers ,
    exits 2 "at most 100000" ziglab list mysteries --answers 1-1e9
    exits 2 "is for" ziglab list flaws --answers 1
}

run_cases
