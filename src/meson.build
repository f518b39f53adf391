glib = dependency('glib-2.0', version: '>= 2.66', include_type: 'system')
pango = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
sdl = dependency('sdl2', version: '>= 2.0.22', include_type: 'system')
md4c = dependency('md4c', include_type: 'system')
app_includes = include_directories('.')

subdir('formats/samples')
subdir('formats/lesson')
subdir('views/lesson')
subdir('views/app')
subdir('views/pictures')
subdir('cli')

lab_sources = files(
  'lab/commands.c', 'lab/failure.c', 'lab/histogram.c', 'lab/lab.c', 'lab/numbers.c',
  'lab/scene.c', 'lab/setting_rules.c', 'lab/setting_text.c', 'lab/settings.c', 'lab/studies.c',
  'lab/timing.c', 'lab/worker.c',
  'lab/check/study.c',
  'lab/compare/race.c', 'lab/compare/shape.c', 'lab/compare/study.c',
  'lab/construction/study.c', 'lab/construction/trial.c',
  'lab/correlation/study.c',
  'lab/efficiency/measures.c', 'lab/efficiency/papers.c', 'lab/efficiency/study.c',
  'lab/sample/cloud.c', 'lab/sample/run.c', 'lab/sample/study.c', 'lab/sample/tally.c',
)
draw_sources = files(
  'draw/axes.c', 'draw/canvas.c', 'draw/marks.c', 'draw/markup.c', 'draw/numerals.c',
  'draw/plot.c', 'draw/surface.c', 'draw/svg_text.c', 'draw/text.c', 'draw/theme.c', 'draw/ui.c',
  'draw/widgets.c',
)
view_sources = files(
  'views/chart.c', 'views/controls.c', 'views/figure.c', 'views/stack.c', 'views/view.c',
  'views/check/charts.c', 'views/check/view.c',
  'views/compare/race.c', 'views/compare/shapes.c', 'views/compare/view.c',
  'views/construction/panel.c', 'views/construction/shapes.c', 'views/construction/view.c',
  'views/correlation/antithetic.c', 'views/correlation/view.c',
  'views/efficiency/curves.c', 'views/efficiency/view.c',
  'views/sample/attempt.c', 'views/sample/histogram.c', 'views/sample/lines.c',
  'views/sample/panel.c', 'views/sample/view.c', 'views/sample/zoom.c',
)

# One library serves the program and its tests.
app_deps = [glib, pango, md4c, variate_dep, dependency('threads')]
app_dep = declare_dependency(
  link_with: static_library('ziglab',
    lab_sources, draw_sources, view_sources, picture_sources, shell_sources,
    lesson_format_sources, lesson_view_sources, sample_reader_sources, 
    'formats/output.c', 'formats/sample_feed.c',
    include_directories: app_includes,
    dependencies: app_deps,
  ),
  include_directories: app_includes,
  dependencies: app_deps,
)
window_dep = declare_dependency(
  link_with: static_library('window', 'window/events.c', 'window/icon.c', 'window/window.c',
    dependencies: [app_dep, sdl]),
  dependencies: [app_dep, sdl],
)
