builtin_lessons = []
foreach name : [
]
  builtin_lessons += files('../../../lessons/@0@.md'.format(name))
endforeach

lesson_format_sources = [
  files(
    'builtin.c', 'fields.c', 'formula.c', 'lesson.c', 'operations.c', 'passages.c', 'proofread.c',
    'source.c', 'structure.c', 'tex.c', 'tex_symbols.c', 'values.c',
  ),
  custom_target('builtin_files', output: 'builtin_files.c', depend_files: builtin_lessons,
    command: [find_program('embed.sh'), builtin_lessons], capture: true),
]
