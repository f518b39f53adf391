glib = dependency('glib-2.0', version: '>= 2.66', include_type: 'system')
app_includes = include_directories('.')

subdir('formats/samples')
