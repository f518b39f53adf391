lesson_view_sources = files()
