# These build programs against the installed library and load it into Python, which cannot be done
# with a library for another processor, or one that needs a sanitizer's runtime.
if not meson.is_cross_build() and get_option('b_sanitize') == 'none'
  foreach name : get_option('app') ? ['library', 'program'] : ['library']
    test('installed ' + name, find_program('staged.sh'),
      args: [meson.project_build_root(), get_option('prefix'), files(name + '.sh')],
      suite: 'install', kwargs: test_options)
  endforeach
endif
test('run', find_program('run.sh'), args: files('../../run'), suite: 'install', kwargs: test_options)
