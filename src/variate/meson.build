variate_sources = files(
  'failure.c', 'ids.c', 'normal.c', 'sampler.c', 'stream.c',
  'densities/builtin.c', 'densities/density.c',
  'sources/lehmer.c', 'sources/mt19937.c', 'sources/pcg64.c', 'sources/registry.c',
  'sources/shr3.c', 'sources/xoshiro.c',
  'tables/alias_table.c', 'tables/inner_rectangles.c', 'tables/quadrature.c', 'tables/root.c',
  'tables/upright_pieces.c', 'tables/ziggurat_layers.c',
)
subdir('methods')
subdir('flaws')
subdir('kernels')
subdir('check')

variate_public = include_directories('include')
variate_private = include_directories('.')
libvariate = both_libraries('variate', variate_sources,
  include_directories: [variate_public, variate_private],
  c_args: '-DVARIATE_VERSION_TEXT="@0@"'.format(meson.project_version()),
  dependencies: libm,
  gnu_symbol_visibility: 'hidden',
  version: meson.project_version(),
  install: not meson.is_subproject(),
)
variate_dep = declare_dependency(
  link_with: libvariate.get_static_lib(),
  include_directories: variate_public,
  dependencies: libm,
)
meson.override_dependency('variate', variate_dep)

if not meson.is_subproject()
  install_subdir('include', install_dir: get_option('includedir'), strip_directory: true)
  import('pkgconfig').generate(libvariate,
    description: 'Normal random numbers by the ziggurat and the methods it is compared with',
    libraries: libm,
  )
endif
