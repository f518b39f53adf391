#!/bin/sh
# Prints the C source of builtin_files for the lessons named, each NUMBER-NAME.md.
set -eu
echo '#include "formats/lesson/builtin.h"'
echo 'const builtin_file builtin_files[] = {'
for path in "$@"; do
    file=$(basename "$path" .md)
    echo "{\"${file#*-}\", (const unsigned char[]){"
    od -An -v -tu1 "$path" | sed 's/[0-9][0-9]*/&,/g'
    echo "}, $(wc -c <"$path")},"
done
echo '{NULL, NULL, 0}};'
