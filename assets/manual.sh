#!/usr/bin/env bash
# Prints the man page: manual.sh ZIGLAB TEMPLATE DOCS-FOLDER
# The template's @NAMES@ are filled from the program's own help and lists.
set -euo pipefail
ziglab=$1
[[ $ziglab == */* ]] || ziglab=./$ziglab
export LC_ALL=C
# A new line in a replacement, as BSD's sed spells it too.
nl=$'\\\n'

escape() {
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/^[.']/\\\\\\&&/"
}

# entries HEADING: a section of the help on standard input, as tagged paragraphs.
entries() {
    sed -n "/^$1/,/^\$/p" | escape |
        sed -nE -e 's/^  ([^ ]+( [^ ]+)*)  +(.*)/.TP'"$nl"'\\fB\1\\fR'"$nl"'\3/p' \
            -e 's/^   +/\\\&/p'
}

usage() {
    "$ziglab" --help | sed -n '/^Usage:/,/^$/p'
}

synopsis() {
    usage | escape | sed -nE 's/^  (ziglab( [a-z]+)?) (.*)/.PP'"$nl"'\\fB\1\\fR \3/p' | sed 1d
}

commands() {
    local name
    echo ".SS ziglab"
    usage | sed -n '3s/^ *//p' | escape
    "$ziglab" --help | entries Options
    for name in $(usage | sed -nE 's/^  ziglab ([a-z]+) .*/\1/p'); do
        echo ".SS ziglab $name"
        "$ziglab" "$name" --help | sed -n 3p | escape
        "$ziglab" "$name" --help | sed -E '/^  (-h, --help|--version) /d' | entries Options
    done
}

list() {
    "$ziglab" list "$1" | escape |
        sed -E -e 's/^([^ ]+) +([0-9]+ [a-z]+|[^ ]+) +/.TP'"$nl"'\\fB\1\\fR'"$nl"'(\2) /'
}

version=$("$ziglab" --version)
docs=$(escape <<<"$3")
while IFS= read -r line; do
    case $line in
    @SYNOPSIS@) synopsis ;;
    @COMMANDS@) commands ;;
    @SETTINGS@) "$ziglab" --help | entries Settings ;;
    @METHODS@) list methods ;;
    @SOURCES@) list sources ;;
    @FLAWS@) list flaws ;;
    @LESSONS@) list lessons ;;
    *@VERSION@*) echo "${line%@VERSION@*}$version${line#*@VERSION@}" ;;
    *@DOCS@*) echo "${line%@DOCS@*}$docs${line#*@DOCS@}" ;;
    *) echo "$line" ;;
    esac
done <"$2"
