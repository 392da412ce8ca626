unit_dir = get_option('systemd_unit_dir')
configure_file(
  input: 'staffd.service',
  output: 'staffd.service',
  configuration: install_paths,
  install_dir: unit_dir,
)
install_data('staffd.socket', install_dir: unit_dir)
install_data('staffd.sysusers', rename: 'staffd.conf', install_dir: 'lib/sysusers.d')
install_data(
  'completion.bash',
  rename: 'staffd',
  install_dir: get_option('datadir') / 'bash-completion/completions',
)

# The fuzzer's instrumented objects cannot be run to print their help.
if not get_option('fuzz')
  custom_target(
    'manual',
    input: files('../docs/configuration.md'),
    output: ['staffd.1', 'staffd.conf.5'],
    command: [find_program('../tools/manual.py'), staffd, '@INPUT@', '@OUTPUT@'],
    install: true,
    install_dir: [get_option('mandir') / 'man1', get_option('mandir') / 'man5'],
  )
endif
