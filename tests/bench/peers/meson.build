# A project of its own, built by scripts/bench.sh: the peers are no dependency of the product, and
# they get the best flags for this processor while the library keeps those it ships with.
project('peers', 'cpp',
  default_options: ['cpp_std=c++17', 'warning_level=2', 'optimization=3', 'debug=false'],
)
cpp = meson.get_compiler('cpp')
add_project_arguments(cpp.get_supported_arguments('-march=native'), '-DHAVE_INLINE', '-DNDEBUG',
  language: 'cpp')

variate = declare_dependency(
  include_directories: ['../../../src/variate/include', '../../../src/variate'],
  dependencies: cpp.find_library('variate', dirs: get_option('variate_dir'), static: true),
)
executable('race', 'ours.cpp', 'peers.cpp', 'race.cpp',
  dependencies: [variate, dependency('gsl')])
