variate_sources += files('mcfarland.c', 'registry.c', 'ziggurat.c')
