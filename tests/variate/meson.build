variate_test_deps = [test_support, declare_dependency(include_directories: variate_private)]

foreach name : ['sampler', 'sources', 'ziggurat']
  test(name, executable('test_' + name, 'test_@0@.c'.format(name), dependencies: variate_test_deps),
    suite: 'variate', kwargs: test_options)
endforeach

subdir('methods')
subdir('kernels')
subdir('check')
