fuzz_targets = files('targets.c', 'workbook.c')

if get_option('fuzz')
  executable(
    'fuzzer',
    'main.c',
    fuzz_targets,
    link_args: '-fsanitize=fuzzer',
    dependencies: staffd_library,
  )
elif get_option('tests')
  # Never linked: this puts the file where the linter finds it.
  static_library('fuzzer', 'main.c', dependencies: staffd_library)
endif
