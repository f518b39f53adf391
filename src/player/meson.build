player_sources = files(
  'blocks.c', 'box.c', 'handout.c', 'maths.c', 'panel.c', 'player.c', 'prose.c', 'quoting.c',
)
