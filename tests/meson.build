criterion = dependency('criterion', include_type: 'system')

support = files(
  'support/authenticator.c',
  'support/check.c',
  'support/http.c',
  'support/imports.c',
  'support/oidc.c',
  'support/organisation.c',
  'support/people.c',
  'support/receiver.c',
  'support/relay.c',
  'support/revocations.c',
  'support/sites.c',
  'support/stack.c',
  'support/upstream.c',
)

subdir('api/applications')
subdir('api/everyday')
subdir('api/front_ends')
subdir('api/jobs')
subdir('api/life_cycle')
subdir('api/scim')
subdir('api/oidc')
subdir('api/passkeys')
subdir('api/upstream')

# tests/run starts the servers that these need.
suites = {
  'unit': everyday_unit_tests + files(
    'unit/test_config.c',
    'unit/test_deployment.c',
    'unit/test_forms.c',
    'unit/test_fuzz_inputs.c',
    'unit/test_hash_memory.c',
    'unit/test_ip_reach.c',
    'unit/test_json.c',
    'unit/test_jwt.c',
    'unit/test_kept_rows.c',
    'unit/test_old_hashes.c',
    'unit/test_passkeys.c',
    'unit/test_provider_rules.c',
    'unit/test_refusals.c',
    'unit/test_secrets.c',
    'unit/test_text.c',
    'unit/test_time.c',
    'unit/test_totp.c',
    'unit/test_transitions.c',
    'unit/test_webhooks.c',
  ),
  'api': application_tests + everyday_tests + front_end_tests + job_tests + life_cycle_tests + oidc_tests + passkey_tests + scim_tests + upstream_tests + files(
    'api/test_access_table.c',
    'api/test_api_keys.c',
    'api/test_audit_log.c',
    'api/test_browser.c',
    'api/test_cli.c',
    'api/test_ctrl_create.c',
    'api/test_ctrl_list.c',
    'api/test_ctrl_manage.c',
    'api/test_directory_scope.c',
    'api/test_directory_users.c',
    'api/test_erasure.c',
    'api/test_import.c',
    'api/test_import_control.c',
    'api/test_import_files.c',
    'api/test_import_meaning.c',
    'api/test_input.c',
    'api/test_invariants.c',
    'api/test_logins.c',
    'api/test_model.c',
    'api/test_model_findings.c',
    'api/test_onboarding_rules.c',
    'api/test_operations.c',
    'api/test_outside_issuer.c',
    'api/test_password_reset.c',
    'api/test_staff_api.c',
    'api/test_team_api.c',
    'api/test_two_factor.c',
    'api/test_webhooks.c',
  ),
  'faults': life_cycle_fault_tests + files(
    'faults/release.c',
    'faults/test_audit_chain.c',
    'faults/test_cluster.c',
    'faults/test_database.c',
    'faults/test_database_settings.c',
    'faults/test_gate_pool.c',
    'faults/test_gateway.c',
    'faults/test_http_post.c',
    'faults/test_import_batches.c',
    'faults/test_import_run.c',
    'faults/test_kept_rows.c',
    'faults/test_key_sets.c',
    'faults/test_oidc_endings.c',
    'faults/test_oidc_pool.c',
    'faults/test_operator.c',
    'faults/test_overview_tally.c',
    'faults/test_passkey_hosts.c',
    'faults/test_pool.c',
    'faults/test_release.c',
    'faults/test_release_applications.c',
    'faults/test_release_people.c',
    'faults/test_release_programs.c',
    'faults/test_release_sign_in.c',
    'faults/test_service.c',
    'faults/test_smtp.c',
    'faults/test_smtp_flow.c',
    'faults/test_smtp_logins.c',
    'faults/test_smtp_pauses.c',
    'faults/test_smtp_postfix.c',
    'faults/test_time_zones.c',
    'faults/test_totals.c',
    'faults/test_webhook_delivery.c',
  ),
}

support_library = static_library(
  'support',
  support,
  fuzz_targets,
  dependencies: [staffd_library, criterion],
)
foreach name, suite_sources : suites
  executable(
    name + '-tests',
    suite_sources,
    link_with: support_library,
    dependencies: [staffd_library, criterion],
  )
endforeach
