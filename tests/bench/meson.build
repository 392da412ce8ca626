executable(
  'floor',
  'contenders/floor.c',
  dependencies: [
    dependency('fcgi', include_type: 'system'),
    dependency('libmariadb', include_type: 'system'),
  ],
  build_by_default: false,
)
