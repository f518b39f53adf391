app_sources = files(
  'app.c', 'commands.c', 'drawing.c', 'export.c', 'keys.c', 'layout.c', 'lessons.c', 'transition.c',
  'lesson_menus.c', 'mystery_menus.c', 'progress.c', 'typing.c', 'welcome.c',
  'long_export.c', 'exports/animation.c', 'exports/pages.c', 'exports/take.c',
  'exports/web/description.c', 'exports/web/html.c', 'exports/web/page.c', 'exports/web/recording.c',
  'browser.c', 'cards.c', 'dialogues.c', 'files.c', 'history.c', 'memory.c', 'menus.c', 'method_menus.c',
)
page_parts = files('exports/web/page.css', 'exports/web/page.js')
app_sources += custom_target('page_files', output: 'page_files.c', depend_files: page_parts,
  command: [embed, 'page_files', page_parts], capture: true)
