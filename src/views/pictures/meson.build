picture_sources = files('box.c', 'inverse.c', 'layers.c', 'leftovers.c', 'monty_python.c',
  'notes.c', 'picture.c', 'pieces.c', 'planes.c', 'pool.c', 'ratio.c', 'ruler.c',
  'staircase.c', 'strips.c', 'sum.c', 'tail.c', 'triangle.c', 'uprights.c', 'word.c')
