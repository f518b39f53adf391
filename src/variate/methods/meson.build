variate_sources += files('registry.c', 'ziggurat.c')
