variate_sources += files(
  'kinderman_ramage.c', 'rectangles.c', 'registry.c', 'sealed.c', 'wallace.c', 'ziggurat.c',
)
