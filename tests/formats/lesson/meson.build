foreach name : ['formulas', 'reading']
  test('lesson-' + name,
    executable('test_' + name, 'test_@0@.c'.format(name), dependencies: app_test_deps),
    suite: 'formats', kwargs: test_options)
endforeach

# scripts/fuzz.sh links this with libFuzzer. Compiling it here keeps it from rotting.
static_library('fuzz_lesson', 'fuzz_lesson.c', dependencies: app_dep)
