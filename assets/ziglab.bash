# shellcheck shell=bash
# Bash completion for ziglab. Every word offered is read from the program's own help and lists.

# The options and settings of a command, one a line: "--name<tab>placeholder<tab>help".
_ziglab_entries() {
    "$@" --help 2>/dev/null | awk '
        /^(Options|Settings)/ { inside = 1; setting = /^Settings/ }
        inside && /^  -/ {
            sub(/^  (-., )?/, "")
            placeholder = setting ? "VALUE" : /^[^ ]+ [^ ]/ ? $2 : "none"
            printf "\n%s\t%s\t", $1, placeholder
            sub(/^[^ ]+( [^ ]+)? +/, "")
            printf "%s", $0
            next
        }
        inside && /^   / { sub(/^ +/, " "); printf "%s", $0 }
        END { print "" }'
}

# The single words in help such as "what it is: a, b (a remark) or c, or 1 to 9 [a]".
_ziglab_choices() {
    sed -E -e 's/ [[(][^])]*[])]//g' -e 's/.*: (any of )?//' -e 's/ for [^,]*$//' \
        -e 's/,? or |, /;/g' <<<"$1" | tr ';' '\n' | grep -E '^[a-z0-9-]+$'
}

_ziglab_names() {
    "$1" list "$2" 2>/dev/null | cut -d ' ' -f 1
}

_ziglab() {
    local program=${1/#\~\//$HOME/} word=$2 option=$3 command=() commands entries placeholder help
    local words="" before="" files=false
    # Bash cuts --name=value into three words.
    [[ $word != = ]] || word=""
    [[ $option != = ]] || option=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $option != -o ]] || option=--output

    commands=$("$program" --help 2>/dev/null | sed -nE 's/^  ziglab ([a-z]+) .*/\1/p')
    if ((COMP_CWORD > 1)) && grep -qxF -- "${COMP_WORDS[1]}" <<<"$commands"; then
        command=("${COMP_WORDS[1]}")
    fi
    entries=$(_ziglab_entries "$program" "${command[@]}")
    IFS=$'\t' read -r _ placeholder help < <(grep -F -- "$option"$'\t' <<<"$entries")

    if [[ $option == --?* && ${placeholder:-none} != none ]]; then
        words=$(_ziglab_choices "$help")
        [[ $placeholder != FILE ]] || words="" files=true
        [[ $option != --methods ]] || words+=" $(_ziglab_names "$program" methods)"
        # In a list with commas, complete the last name.
        [[ $word != *,* ]] || before=${word%,*},
    elif [[ $word == -* ]]; then
        words=$(cut -f 1 <<<"$entries")
    else
        case ${command[0]:-window} in
        list) words=$("$program" list --help | sed -n '1{s/.* //;s/|/ /g;p;}') ;;
        window | render | handout) words=$(_ziglab_names "$program" lessons) files=true ;;
        check) files=true ;;
        esac
        ((COMP_CWORD > 1)) || words+=" $commands"
    fi

    mapfile -t COMPREPLY < <(
        compgen -P "$before" -W "$words" -- "${word#"$before"}"
        ! $files || compgen -f -- "$word"
    )
    ! $files || compopt -o filenames 2>/dev/null || true
}

complete -F _ziglab ziglab
