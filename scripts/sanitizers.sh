# shellcheck shell=bash
# shellcheck disable=SC2034  # the lists are for the scripts that source this file
# Meson's options for the builds under sanitizers.
INSTRUMENTED=(-Dtests=true -Dwerror=true -Doptimization=1 -Db_lundef=false)
SANITIZE_OPTIONS=("${INSTRUMENTED[@]}" '-Db_sanitize=address,undefined'
    -Dc_args=-fsanitize=float-cast-overflow)
THREAD_OPTIONS=("${INSTRUMENTED[@]}" -Db_sanitize=thread)
