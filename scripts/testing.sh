# shellcheck shell=bash
# needs: test
# What the scripts that run tests share.

# run_tests FOLDER [MESON TEST OPTIONS]: ends with the count of single cases.
run_tests() {
    local folder=$1 status=0 log passed failed
    shift
    meson test -C "$folder" --no-rebuild --print-errorlogs "$@" || status=$?
    log=$folder/meson-logs/testlog.json
    passed=$(jq -rs '[.[].stdout | split("\n")[] | select(startswith("ok "))] | length' "$log")
    # A program that dies reports no case, and counts as one failure.
    failed=$(jq -rs '[.[] | select(.result != "OK" and .result != "SKIP") | [1,
        ([.stdout | split("\n")[] | select(startswith("not ok "))] | length)] | max] | add // 0' "$log")
    echo "$passed passed, $failed failed"
    return "$status"
}
