app_sources = files('app.c', 'commands.c', 'drawing.c', 'export.c', 'keys.c', 'layout.c', 'lessons.c', 'menus.c', 'transition.c', 'welcome.c')
