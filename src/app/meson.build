app_sources = files('app.c', 'export.c', 'keys.c', 'layout.c', 'lessons.c', 'menus.c')
