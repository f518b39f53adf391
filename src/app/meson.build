app_sources = files(
  'app.c', 'commands.c', 'drawing.c', 'export.c', 'keys.c', 'layout.c', 'lessons.c', 'transition.c',
  'lesson_menus.c', 'mystery_menus.c', 'progress.c', 'typing.c', 'welcome.c',
  'long_export.c', 'exports/animation.c', 'exports/pages.c', 'exports/take.c',
  'browser.c', 'cards.c', 'dialogues.c', 'files.c', 'history.c', 'memory.c', 'menus.c', 'method_menus.c',
)
