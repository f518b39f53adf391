cli_sources = files(
  'arguments.c', 'bench.c', 'check.c', 'check_attempts.c', 'check_report.c', 'code.c',
  'destination.c', 'handout.c', 'help.c',
  'json_output.c', 'list.c', 'main.c', 'opening.c', 'progress.c', 'render.c', 'sample.c', 'table.c', 'trace.c', 'window.c',
)
