#!/usr/bin/env bash
# The library as installed under a prefix, and the examples in its manual: library.sh PREFIX
# shellcheck disable=SC2317  # the cases are called by name
prefix=$(realpath "$1")
project=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/e2e/tap.sh
source "$project/tests/e2e/tap.sh"

libdir=$(dirname "$(find "$prefix"/lib* -name libvariate.a)")
export PKG_CONFIG_LIBDIR=$libdir/pkgconfig LD_LIBRARY_PATH=$libdir
read -ra flags <<<"$(pkg-config --cflags --libs variate)"
strict=(-pedantic-errors -Wall -Wextra -Werror)

# Writes the manual's examples to 1.c, 2.python and so on, and the output after each to 1.text.
extract_examples() {
    awk '/^```$/ { file = "" }
        file != "" { print >file }
        /^```(c|python)$/ { number++ }
        /^```[a-z]/ { file = number "." substr($0, 4) }' "$project/docs/library.md"
}

case_the_first_example_builds_as_the_manual_says() {
    extract_examples
    mv 1.c example.c
    sh -e 1.sh | diff 1.text -
    ldd example | grep -F "libvariate.so.0 => $libdir/"
}

case_every_c_example_prints_what_the_manual_shows() {
    extract_examples
    for example in *.c; do
        cc -std=c99 "${strict[@]}" -Wno-unused-parameter "$example" "${flags[@]}" -o example
        ./example | diff "${example%.c}.text" -
    done
}

case_the_python_example_fills_an_array_with_the_same_values() {
    extract_examples
    /usr/bin/python3 2.python | diff 2.text -
    diff 1.text 2.text
}

case_the_static_library_links_alone() {
    extract_examples
    read -ra flags <<<"$(pkg-config --static --cflags --libs variate)"
    cc -static 1.c "${flags[@]}" -o example
    ./example | diff 1.text -
}

# Each loading would otherwise leave 200 kB of tables behind.
case_unloading_the_library_frees_the_tables_that_it_keeps() {
    cat >unload.c <<'EOF'
#include <dlfcn.h>
#include <malloc.h>
#include <stdint.h>

int main(void) {
    for (int i = 0; i < 50; i++) {
        void *library = dlopen("libvariate.so.0", RTLD_NOW);
        void *(*open_sampler)(const char *, uint64_t) = dlsym(library, "variate_open");
        void (*free_sampler)(void *) = dlsym(library, "variate_free");
        free_sampler(open_sampler("mcfarland", 1));
        dlclose(library);
    }
    return mallinfo2().uordblks + mallinfo2().hblkhd > 100000;
}
EOF
    cc unload.c -ldl -o unload
    ./unload
}

case_each_header_compiles_alone_as_c99_and_as_cpp() {
    read -ra flags <<<"$(pkg-config --cflags variate)"
    for header in "$prefix"/include/variate.h "$prefix"/include/variate/{,geometry/}*.h; do
        printf '%s\n' "#include <${header#"$prefix"/include/}>" 'typedef int not_empty;' >alone.c
        cc -std=c99 "${strict[@]}" "${flags[@]}" -fsyntax-only alone.c
        c++ -std=c++11 "${strict[@]}" "${flags[@]}" -fsyntax-only -x c++ alone.c
    done
}

case_cpp_links_and_the_versions_agree() {
    printf '%s\n' '#include <cstdio>' '#include <variate.h>' \
        'int main() { std::puts(variate_version()); }' >version.cpp
    c++ version.cpp "${flags[@]}" -o version
    [[ $(./version) == "$(pkg-config --modversion variate)" && -f $libdir/libvariate.so.$(./version) ]]
}

case_the_shared_library_exports_its_api_and_nothing_else() {
    cat "$prefix"/include/variate/*.h | sed -nE 's/^VARIATE_API [^(]*[ *]([a-z_0-9]+)\(.*/\1/p' |
        sort >declared
    grep -x variate_fill declared
    nm -D --defined-only --format=just-symbols "$libdir/libvariate.so" | sort | diff declared -
}

case_the_static_library_keeps_to_its_prefix() {
    nm -g --defined-only "$libdir/libvariate.a" | awk 'NF == 3 { print $3 }' >names
    grep -x variate_fill names
    exits 1 "" grep -v '^variate_' names
}

case_the_shared_library_has_a_soname_and_needs_only_libc_and_libm() {
    objdump -p "$libdir/libvariate.so" | awk '/SONAME|NEEDED/ { print $1, $2 }' | sort >found
    printf '%s\n' 'NEEDED libc.so.6' 'NEEDED libm.so.6' 'SONAME libvariate.so.0' | diff - found
}

run_cases
