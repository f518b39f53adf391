lesson_format_sources = files()
