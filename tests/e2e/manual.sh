#!/usr/bin/env bash
# Every ziglab command that the command-line page shows is run, and every link in the manual leads
# somewhere.
# shellcheck disable=SC2317  # the cases are called by name
root=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/e2e/tap.sh
source "$root/tests/e2e/tap.sh"

case_the_commands_shown_work() {
    local commands command
    mapfile -t commands < <(grep '^ziglab ' "$root/docs/command-line.md")
    ((${#commands[@]} > 10))
    for command in "${commands[@]}"; do
        eval "$command" >out
    done
}


case_the_lesson_commands_work() {
    local commands command
    cp "$root/lessons/05-rejection.md" my-lesson.md
    mapfile -t commands < <(grep -E '^ +ziglab (handout|render)' "$root/docs/lessons.md")
    ((${#commands[@]} > 1))
    for command in "${commands[@]}"; do
        eval "$(sed -E 's/([^ ])  .*/\1/' <<<"$command")"
    done
    [[ -s notes.pdf && -s figure.svg ]]
}

case_links_lead_somewhere() {
    local page target links=0
    for page in "$root/README.md" "$root"/docs/*.md; do
        while read -r target; do
            [[ -e $(dirname "$page")/$target ]] || fail "$page links to $target"
            links=$((links + 1))
        done < <(grep -o '\]([^)#]*' "$page" | cut -c 3- | sed '/^$/d; /:/d')
    done
    ((links > 20))
}

run_cases
