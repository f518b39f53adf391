variate_sources += files()
