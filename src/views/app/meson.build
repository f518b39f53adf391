shell_sources = files('app.c', 'export.c', 'keys.c', 'layout.c', 'menus.c')
