-- Turns every URL that staffd would call from the recording's ports to the test's own mocks. No
-- secret is bound to one. The audit log keeps the old ports.
SET @recorded = 'http://127[.]0[.]0[.]1:[0-9]+';
UPDATE http_target SET url = REGEXP_REPLACE(url, @recorded, @receiver);
UPDATE oidc_session SET logout_uri = REGEXP_REPLACE(logout_uri, @recorded, @receiver);
UPDATE application
SET backchannel_logout_uri = REGEXP_REPLACE(backchannel_logout_uri, @recorded, @receiver);
UPDATE upstream_link SET issuer = REGEXP_REPLACE(issuer, @recorded, @provider);

-- The provider makes new keys at each start.
UPDATE upstream SET issuer = REGEXP_REPLACE(issuer, @recorded, @provider),
    discovery = REGEXP_REPLACE(discovery, @recorded, @provider), fetched_at = 0;
UPDATE trusted_issuer SET jwks_source = @key_set WHERE jwks_source IS NOT NULL;
