#!/usr/bin/env bash
# Fails if a script, a test or a Meson file uses a command or a library that needs.txt does not give
# it.   scripts/check-needs.sh [FILE...]   by default every file of the project
#
# A script has the groups that it requires, those of a line "# needs: GROUP...", and `build`.
# Whatever is under tests/ has `test` as well.
set -euo pipefail
shopt -s inherit_errexit
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/needs.sh
source "$root/scripts/needs.sh"
cd "$root"
# needs: test

# The commands in shfmt's syntax tree. A wrapper runs the command that follows its options and this
# many arguments.
# shellcheck disable=SC2016  # jq's variables
COMMANDS='
    {await: 1, command: 0, env: 0, eventually: 0, exec: 0, exits: 2, in_turn: 0, nice: 0, quietly: 0, sudo: 0,
     timeout: 1, unshare: 0, xargs: 0, "$sudo": 0} as $wrappers
    | def text: if .Type == "ParamExp" then "$" + .Param.Value
                elif .Type == "DblQuoted" then [.Parts[]? | text] | join("")
                else .Value // "$" end;
      def past_options:
          if length == 0 then .
          elif .[0] | test("^(-[dInPu]|--chdir|--root)$") then .[2:] | past_options
          elif .[0] | test("^-|=") then .[1:] | past_options
          else . end;
      def commands:
          select(length > 0) | $wrappers[.[0]] as $skipped
          | .[0], (select($skipped) | .[1:] | past_options | .[$skipped:] | commands);
    .. | objects | select(.Type == "CallExpr") | [.Args[]? | [.Parts[] | text] | join("")] | commands
    | ltrimstr("/usr/bin/") | select(test("^[^$/]+$"))'

# The script, and those that it sources.
with_sources() {
    local file
    echo "$1"
    sed -n 's/^ *# shellcheck source=//p' "$1" | while read -r file; do with_sources "$file"; done
}

functions_of() {
    with_sources "$1" | xargs -d '\n' sed -nE 's/^ *([A-Za-z_0-9]+)\(\) .*/\1/p'
}

# What a file uses, as "kind name version".
uses_of() {
    local own
    case $1 in
    *.c)
        sed -nE 's/.*(output_of|g_spawn_command_line_sync|popen|system)\("([a-z][^ "]*).*/command \2 0/p' "$1"
        ;;
    *meson.build)
        sed -nE -e "s/.*(run_command|find_program)\('([^'./]+)'.*/command \2 0/p" \
            -e "/dependency\('(threads|variate)'/d" \
            -e "s/.*[ [(]dependency\('([^']+)', version: '>= ([0-9.]+)'.*/module \1 \2/p" \
            -e "s/.*[ [(]dependency\('([^']+)'.*/module \1 0/p" "$1"
        ;;
    *)
        own=$(compgen -b && functions_of "$1")
        shfmt --to-json <"$1" | jq -r "$COMMANDS" | sort -u | { grep -vxF "$own" || true; } |
            sed 's/.*/command & 0/'
        ;;
    esac
}

groups_of() {
    echo build optional
    [[ $1 != tests/* ]] || echo test
    sed -nE 's/^ *(require|# needs:) ([a-z0-9 -]+)$/\2/p' "$1"
}

check() {
    local uses groups listed kind name version
    uses=$(uses_of "$1")
    [[ -n $uses ]] || return 0
    read -ra groups <<<"$(groups_of "$1" | xargs)"
    listed=$(needs_of "${groups[@]}")
    while read -r kind name version; do
        if [[ $version == 0 ]]; then version=''; fi
        if [[ $listed != *" $kind $name ${version:+$version }"* ]]; then
            echo "$1 uses $name${version:+ $version}, which scripts/needs.txt lacks in: ${groups[*]}" >&2
            status=1
        fi
    done <<<"$uses"
}

files=("$@")
((${#files[@]} > 0)) || mapfile -t files < <(find run .ci assets scripts src tests meson.build -type f \
    \( -name run -o -path '.ci/*' -o -name '*.sh' -o -name meson.build -o -path 'tests/*.c' \))
status=0
for file in "${files[@]}"; do
    check "$file"
done
exit "$status"
