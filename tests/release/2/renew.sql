-- Gives whatever expires the time that it had left when the backup was made, @age milliseconds ago.
-- It runs before the migrations, so it keeps to this release's tables. The audit log is untouched.
UPDATE account SET password_expires_at = password_expires_at + @age;
UPDATE invitation SET token_expires_at = token_expires_at + @age;
UPDATE invitation SET expires_at = expires_at + @age WHERE kind <> 3;
UPDATE outbox SET expires_at = expires_at + @age;
UPDATE password_reset SET expires_at = expires_at + @age;
UPDATE http_delivery SET ends_at = ends_at + @age;
UPDATE import SET finished_at = finished_at + @age;
UPDATE webhook SET old_secret_ends_at = old_secret_ends_at + @age;
UPDATE signing_key SET signs_until = signs_until + @age;
UPDATE signing_key SET signs_from = signs_from + @age WHERE signs_from > 0;
UPDATE overview_tally SET counted_at = counted_at + @age;

-- A tenant's hours count from the sign-in.
UPDATE login SET created_at = created_at + @age, expires_at = expires_at + @age;

-- A grant that has run out is deleted an hour later.
UPDATE role_grant SET expires_at = expires_at + @age, announced_expiry = announced_expiry + @age
WHERE announced_expiry IS NOT NULL;

-- Past the grace for parallel refreshes, and within retention.
UPDATE refresh_token SET used_at = used_at + @age - 60000;

-- What lasts only minutes gets an hour more, for a machine under load.
SET @longer = @age + 3600000;
UPDATE delivery_pause SET probe_at = probe_at + @longer;
UPDATE lockout SET expires_at = expires_at + @longer;
UPDATE oidc_code SET expires_at = expires_at + @longer WHERE grant_uuid IS NULL;
UPDATE site_code SET expires_at = expires_at + @longer;
UPDATE site_return SET expires_at = expires_at + @longer;
UPDATE spent_challenge SET expires_at = expires_at + @longer;
UPDATE upstream_trip SET expires_at = expires_at + @longer;

-- As if a host had newer tzdata, so that a change to Rome's clocks moves nothing in reads.json.
UPDATE time_zone_rules SET version = '9999z';
