#!/usr/bin/env bash
# Files of attempts, through `check` and `render`.
# shellcheck disable=SC2317  # the cases are called by name
# shellcheck source=tests/e2e/tap.sh
source "$(dirname "$0")/tap.sh"

seed=$((42 + ${TEST_SEED:-0}))

# key NAME: its value in the JSON in `out`.
key() {
    python3 -c 'import json, sys; print(json.load(open("out")).get(sys.argv[1]))' "$1"
}

# Sound values fail their tests now and then, which is no matter here.
judge() {
    ziglab check --format json "$@" >out || (($? == 1))
}

case_the_trace_of_a_sound_method_has_no_wrong_decision() {
    for method in ziggurat ziggurat-2000 mcfarland box rectangles alias kinderman-ramage \
        monty-python box-muller polar ratio leva as241 guide-table sum12 wallace; do
        ziglab trace --method "$method" --seed "$seed" --attempts 5000 --mean 3 --sd 2 >trace.csv
        for named in "" "--method=$method"; do
            judge trace.csv ${named:+"$named"}
            grep -q '"wrong": *0,' out || fail "$method $named: $(key explanation)"
            grep -q '"attempts": *5000,' out
        done
    done
}

case_a_flaws_wrong_decisions_are_those_that_awk_finds() {
    for flaw in no-wedge-test wrong-wedge no-tail; do
        ziglab trace --flaw "$flaw" --layers 8 --seed "$seed" --attempts 3000 >trace.csv
        awk -F, 'NR > 1 && ($5 == "rejected") == ($4 < exp(-$3 * $3 / 2)) { print NR }' \
            trace.csv >lines
        exits 1 "" ziglab check - --format json <trace.csv
        [[ $(key cause) == decisions && $(key wrong) == $(wc -l <lines) ]]
        [[ $(key explanation) == *"on line $(head -n 1 lines)."* ]]
    done
}

case_a_column_is_read_as_values() {
    ziglab trace --method box --seed "$seed" --attempts 1000 >trace.csv
    judge trace.csv --column value
    [[ $(key attempts) == None && $(key count) == $(grep -c tested trace.csv) ]]
    exits 2 "--method is for checking" ziglab check trace.csv --column value --method box
    exits 2 "--seed is for checking" ziglab check trace.csv --seed 2
    exits 2 "need a file of attempts" ziglab check --heights curve --count 100
}

case_another_header_or_table_size_is_pointed_out() {
    ziglab trace --layers 8 --attempts 20000 >trace.csv
    awk -F, 'NR == 1 { print "a,b,ok" } NR > 1 { print $3 "," $4 "," ($5 != "rejected") }' \
        trace.csv >renamed.csv
    exits 2 "header x,y,accepted" ziglab check renamed.csv
    ziglab check trace.csv --method ziggurat --layers 64 >out || (($? == 1))
    grep 'That is with 64 layers' out
}

case_what_cannot_be_judged_is_asked_about() {
    ziglab trace --method box --attempts 1000 |
        awk -F, 'NR == 1 { print "x,y,outcome" } NR > 1 { print $3 "," log($4) "," $5 }' >logs.csv
    exits 2 "Give --heights" ziglab check logs.csv
    exits 2 "Give --heights" ziglab render logs.csv -o figure.png
    [[ ! -e figure.png ]]
    judge logs.csv --heights none
    [[ $(key wrong) == 0 && $(key judged) == 0 ]]
    exits 2 "not attempts of polar" ziglab check logs.csv --method polar
}

case_a_long_pipe_is_read_to_the_count_and_a_packed_file_whole() {
    { ziglab trace --method polar --attempts 1e15 || true; } | judge - --count 140000
    [[ $(key attempts) == 140000 && $(key wrong) == 0 ]]
    ziglab trace --flaw no-wedge-test --layers 8 --attempts 3000 | gzip >trace.csv.gz
    ziglab render trace.csv.gz --layers 8 -o file.svg
    zcat trace.csv.gz | ziglab render - -o pipe.svg
    grep -q "wrong decisions in 3,000 attempts" file.svg
    grep -q "wrong decisions in 3,000 attempts" pipe.svg
    exits 2 "only attempts" ziglab render - -o values.svg <<<0.5
}

case_a_misspelt_number_is_refused_and_not_skipped() {
    for negative in '(0.5)' 0.5-; do
        printf 'x,y,accepted\n0.1,0.2,1\n%s,0.3,1\n0.4,0.1,1\n' "$negative" >odd.csv
        exits 2 "line 3" ziglab check odd.csv
        grep -F "is not a number" err
    done
}

run_cases
