template_files = files('templates/layout.html')
foreach language : ['en', 'es', 'it', 'pt']
  foreach name : ['credentials', 'invitation', 'password_reset']
    template_files += files(
      f'templates/@language@/@name@.html',
      f'templates/@language@/@name@.txt',
    )
  endforeach
endforeach

templates = custom_target(
  'templates',
  input: template_files,
  output: 'templates.c',
  command: [
    embed,
    'embedded_templates',
    meson.current_source_dir() / 'templates',
    '@OUTPUT@',
    '@INPUT@',
  ],
)
