foreach name : ['kernels', 'streams']
  test(name, executable('test_' + name, 'test_@0@.c'.format(name), dependencies: variate_test_deps),
    suite: 'variate', kwargs: test_options)
endforeach

threads_example = executable('threads', '../../../examples/threads.c',
  dependencies: [variate_dep, dependency('threads')])
# A script cannot start a program built for another processor.
if not meson.is_cross_build()
  test('threads example', find_program('threads_example.sh'), args: threads_example,
    suite: 'variate', kwargs: test_options)
endif
