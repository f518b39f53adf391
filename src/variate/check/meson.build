variate_sources += files(
  'battery.c', 'blocks.c', 'checker.c', 'grid.c', 'model.c', 'moment_tests.c', 'pictures.c',
  'repeats.c', 'saddlepoint.c', 'shape_tests.c', 'significance.c', 'stream_tests.c', 'summary.c',
  'tally.c', 'verdict.c', 'wording.c',
)
