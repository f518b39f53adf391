cmocka = dependency('cmocka', include_type: 'system')
gsl = dependency('gsl', include_type: 'system')

# Tests speak TAP, so that `./run test` can count single cases.
test_env = environment({
  'CMOCKA_MESSAGE_OUTPUT': 'TAP',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})
test_options = {'protocol': 'tap', 'env': test_env, 'timeout': 600}
test_data_arg = '-DTEST_DATA="@0@"'.format(meson.current_source_dir() / 'data')

test_support = declare_dependency(
  link_with: static_library('support', 'support/reference.c', 'support/script.c',
    c_args: test_data_arg, dependencies: [cmocka, variate_dep]),
  include_directories: include_directories('.'),
  compile_args: test_data_arg,
  dependencies: [cmocka, gsl, variate_dep],
)

subdir('variate')
if get_option('app')
  subdir('formats/samples')
endif
