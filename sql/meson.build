migrations = custom_target(
  'migrations',
  input: files(
    '0001_accounts.sql',
  ),
  output: 'migrations.c',
  command: [embed, 'embedded_migrations', meson.current_source_dir(), '@OUTPUT@', '@INPUT@'],
)
