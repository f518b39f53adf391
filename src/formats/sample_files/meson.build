sample_reader_sources = files(
  'binary.c', 'cell.c', 'columns.c', 'decoder.c', 'dialect.c', 'doubts.c', 'failure.c', 'feed.c',
  'input.c', 'layout.c', 'npy.c', 'number.c', 'reader.c', 'signature.c', 'summary.c', 'text.c',
  'titles.c', '../encoding.c',
)
