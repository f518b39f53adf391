datadir = get_option('datadir')
install_data('ziglab.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('ziglab.mime.xml', rename: 'ziglab.xml', install_dir: datadir / 'mime/packages')
install_data('ziglab.metainfo.xml', rename: 'org.ziglab.ziglab.metainfo.xml',
  install_dir: datadir / 'metainfo')
install_data('ziglab.bash', rename: 'ziglab', install_dir: datadir / 'bash-completion/completions')

# A desktop's search path may lack the prefix, so the entry names the program in full.
configure_file(input: 'ziglab.desktop.in', output: 'ziglab.desktop',
  configuration: {'program': get_option('prefix') / get_option('bindir') / 'ziglab'},
  install_dir: datadir / 'applications',
)

# The man page is made by running the program.
if not meson.is_cross_build() and not for_windows
  custom_target('ziglab.1', output: 'ziglab.1', input: 'ziglab.1.in', capture: true,
    command: [find_program('manual.sh'), ziglab, '@INPUT@',
      get_option('prefix') / datadir / 'doc/ziglab'],
    install: true, install_dir: get_option('mandir') / 'man1',
  )
endif
