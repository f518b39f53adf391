variate_sources += files('dispatch.c')
