glib = dependency('glib-2.0', version: '>= 2.68', include_type: 'system')
pango = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
sdl = dependency('sdl2', version: '>= 2.0.20', include_type: 'system')
xlib = dependency('x11', required: false, include_type: 'system')
md4c = dependency('md4c', version: '>= 0.4.8', include_type: 'system')
json = dependency('json-c', version: '>= 0.14', include_type: 'system')
md4c_html = dependency('md4c-html', include_type: 'system')
zlib = dependency('zlib', include_type: 'system')
cgif = dependency('cgif', version: '>= 0.2', include_type: 'system')
app_includes = include_directories('.')

subdir('formats/sample_files')
subdir('formats/lesson')
subdir('programs')
subdir('player')
subdir('app')
subdir('views/pictures')
subdir('cli')

system_sources = files(for_windows ? 'system/windows.c' : 'system/posix.c')
power_sources = files('numerals/powers.c')
lab_sources = files(
  'lab/changes.c', 'lab/choices.c', 'lab/glossary.c', 'lab/parts.c', 'lab/command.c', 'lab/failure.c', 'lab/histogram.c', 'lab/lab.c',
  'numerals/digits.c', 'numerals/exact.c',
  'lab/scene.c', 'lab/setting_rules.c', 'lab/setting_text.c', 'lab/settings.c', 'lab/studies.c',
  'lab/quantile_error.c', 'lab/timing.c', 'lab/worker.c',
  'lab/mystery.c',
  'lab/account.c', 'lab/listing/listing.c', 'lab/listing/written.c',
  'lab/densities.c', 'lab/formula/curve.c', 'lab/formula/curve_grammar.c',
  'lab/formula/operations.c', 'lab/formula/parser.c', 'lab/formula/typeset.c',
  'lab/attempts/attempts_study.c', 'lab/attempts/audit.c', 'lab/attempts/log.c',
  'lab/attempts/reading.c', 'lab/attempts/regions.c', 'lab/attempts/wording.c',
  'lab/check/check_study.c',
  'lab/compare/race.c', 'lab/compare/shape.c', 'lab/compare/compare_study.c',
  'lab/build/between.c', 'lab/build/build_study.c', 'lab/build/trial.c',
  'lab/correlation/correlation_study.c',
  'lab/efficiency/measures.c', 'lab/efficiency/papers.c', 'lab/efficiency/efficiency_study.c',
  'lab/sample/cloud.c', 'lab/sample/run.c', 'lab/sample/sample_study.c', 'lab/sample/totals.c', 'lab/sample/error_band.c',
)
draw_sources = files(
  'draw/axes.c', 'draw/canvas.c', 'draw/crew.c', 'draw/marks.c', 'draw/markup.c', 'draw/mosaic.c', 'draw/patch.c',
  'draw/plot.c', 'draw/rows.c', 'draw/sprites.c', 'draw/stencil.c', 'draw/strips.c', 'draw/style.c',
  'draw/surface.c', 'draw/svg_text.c', 'draw/text.c', 'draw/theme.c', 'numerals/shown.c', 'ui/ui.c',
  'ui/field.c', 'ui/terms.c', 'ui/text_edit.c', 'ui/widgets.c',
)
view_sources = files(
  'views/grid.c', 'views/tiles.c',
  'views/callouts.c', 'views/chart.c', 'ui/controls.c', 'views/figure.c', 'views/stack.c', 'views/view.c',
  'views/mystery_row.c',
  'views/check/charts.c', 'views/check/check_view.c', 'views/check/history.c',
  'views/check/order.c', 'views/check/panel.c', 'views/check/verdict.c',
  'views/compare/costs.c', 'views/compare/panes.c',
  'views/compare/race.c', 'views/compare/shapes.c', 'views/compare/compare_view.c',
  'views/build/error.c', 'views/build/panel.c', 'views/build/shapes.c', 'views/build/build_view.c',
  'views/correlation/antithetic.c', 'views/correlation/correlation_view.c',
  'views/efficiency/curves.c', 'views/efficiency/readout.c', 'views/efficiency/papers.c',
  'views/efficiency/efficiency_view.c',
  'views/sample/attempt_file.c', 'views/sample/attempt_file_panel.c',
  'views/sample/attempt.c', 'views/sample/histogram.c', 'views/sample/listing.c',
  'views/sample/falling.c', 'views/sample/hover.c', 'views/sample/legend.c',
  'views/sample/picture_parts.c', 'views/sample/picture_room.c', 'views/sample/places.c',
  'views/sample/rooms.c', 'views/sample/sentences.c', 'views/sample/timing.c', 'views/sample/title.c',
  'views/sample/panel.c', 'views/sample/sample_view.c', 'views/sample/zoom.c',
)

# One library serves the program and its tests.
app_deps = [glib, zlib, pango, md4c, md4c_html, cgif, variate_dep, dependency('threads')]
app_dep = declare_dependency(
  link_with: static_library('ziglab',
    lab_sources, draw_sources, view_sources, picture_sources, app_sources,
    lesson_format_sources, program_sources, player_sources, sample_reader_sources, 
    power_sources, system_sources,
    'formats/folder.c', 'formats/gif.c', 'formats/output.c', 'formats/store.c',
    include_directories: app_includes,
    dependencies: app_deps,
  ),
  include_directories: app_includes,
  dependencies: app_deps,
)
window_dep = declare_dependency(
  link_with: static_library('window', 'window/events.c', 'window/icon.c', 'window/screen.c', 'window/video.c',
    'window/window.c',
    c_args: '-DHAVE_XLIB=@0@'.format(xlib.found().to_int()),
    dependencies: [app_dep, sdl, xlib],
  ),
  # On Windows SDL's compiler flags would rename main.
  dependencies: [app_dep, sdl.partial_dependency(link_args: true, links: true)],
)
