upstream_tests = files(
  'test_exchange.c',
  'test_flow.c',
  'test_link_conditions.c',
  'test_linking.c',
  'test_races.c',
  'test_reach.c',
)
