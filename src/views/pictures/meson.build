picture_sources = files('layers.c', 'picture.c', 'registry.c')
