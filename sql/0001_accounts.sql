-- Every statement here can run twice: MariaDB commits each one alone, so an interrupted
-- migration starts again from its top. Times are milliseconds since 1970 UTC.

CREATE TABLE IF NOT EXISTS tenant (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    slug VARCHAR(40) NOT NULL UNIQUE,
    name VARCHAR(100) NOT NULL,
    time_zone VARCHAR(64) NOT NULL,
    language VARCHAR(8) NOT NULL,
    username_prefix VARCHAR(40) NOT NULL,
    frontend_url VARCHAR(500) NOT NULL,
    allowed_origins VARCHAR(2000) NOT NULL COMMENT 'separated by spaces',
    require_two_factor BOOL NOT NULL,
    allow_registration BOOL NOT NULL,
    audit_reads BOOL NOT NULL,
    created_at BIGINT NOT NULL
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

CREATE TABLE IF NOT EXISTS tenant_host (
    host VARCHAR(253) NOT NULL PRIMARY KEY,
    tenant_id BIGINT NOT NULL,
    FOREIGN KEY (tenant_id) REFERENCES tenant (id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

-- A change in a tenant writes this row first. It is apart from `tenant`, which foreign keys lock.
CREATE TABLE IF NOT EXISTS tenant_guard (
    tenant_id BIGINT NOT NULL PRIMARY KEY,
    revision BIGINT NOT NULL DEFAULT 0
) ENGINE = InnoDB;

CREATE TABLE IF NOT EXISTS account (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    revision BIGINT NOT NULL DEFAULT 0 COMMENT 'written to lock the row, in a cluster too',
    email VARCHAR(254) NOT NULL UNIQUE COMMENT 'lower case',
    username VARCHAR(128) NOT NULL UNIQUE COMMENT 'lower case',
    password_hash VARCHAR(255),
    password_expires_at BIGINT,
    must_change_password BOOL NOT NULL,
    address_proven BOOL NOT NULL COMMENT 'only the reader of this mailbox can know the password',
    totp_secret VARBINARY(128) COMMENT 'encrypted',
    totp_confirmed_at BIGINT,
    totp_last_step BIGINT NOT NULL,
    created_at BIGINT NOT NULL
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

CREATE TABLE IF NOT EXISTS lockout (
    kind TINYINT NOT NULL COMMENT '1 password, 2 one-time code, 3 a name with no account, 4 reset mails',
    subject BIGINT NOT NULL COMMENT 'an account id, or a keyed digest of the name',
    failures INT NOT NULL,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (kind, subject),
    KEY (expires_at)
) ENGINE = InnoDB;

CREATE TABLE IF NOT EXISTS member (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL UNIQUE,
    tenant_id BIGINT NOT NULL,
    account_id BIGINT NOT NULL,
    email VARCHAR(254) NOT NULL COMMENT 'a copy of the account''s, to sort by',
    first_name VARCHAR(100) COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
    last_name VARCHAR(100) COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
    second_last_name VARCHAR(100) COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
    full_name VARCHAR(302) COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
    phone VARCHAR(32) NOT NULL,
    search_text VARBINARY(2000) NOT NULL,
    `rank` TINYINT NOT NULL COMMENT '1 viewer, 2 operator, 3 manager, 4 admin, 5 owner',
    status TINYINT NOT NULL
        COMMENT '1 invited, 2 awaiting approval, 3 active, 4 suspended, 5 disabled',
    unit_id BIGINT COMMENT 'their home',
    level TINYINT NOT NULL COMMENT '0 none, or a unit type',
    manager_type TINYINT NOT NULL COMMENT '0 none, 1 of a branch, 2 branch admin, 3 standalone',
    visibility TINYINT NOT NULL COMMENT '0 by rank, 1 sales, 2 manager, 3 admin',
    capabilities INT NOT NULL COMMENT 'bits, as in src/store/terms.h',
    has_commission BOOL NOT NULL,
    commission_rate DOUBLE NOT NULL,
    commission_priority INT NOT NULL,
    commission_note VARCHAR(2000),
    line_id VARCHAR(255),
    external_subject VARCHAR(255) COMMENT 'their id at the tenant''s trusted issuer',
    professional_id BIGINT,
    erased_at BIGINT,
    created_by BIGINT,
    invited_at BIGINT,
    activated_at BIGINT,
    deactivated_at BIGINT,
    last_login_at BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    UNIQUE KEY by_account (account_id, tenant_id),
    -- One for each sort, with the columns that filters test, so that a page is picked from it alone.
    KEY by_full_name (tenant_id, full_name, id, unit_id, level, `rank`, status),
    KEY by_created (tenant_id, created_at, id, unit_id, level, `rank`, status),
    KEY by_first_name (tenant_id, first_name, id, unit_id, level, `rank`, status),
    KEY by_last_name (tenant_id, last_name, id, unit_id, level, `rank`, status),
    KEY by_email (tenant_id, email, id, unit_id, level, `rank`, status),
    KEY by_last_login (tenant_id, last_login_at, id, unit_id, level, `rank`, status),
    KEY by_unit (tenant_id, unit_id, created_at, id, level, `rank`, status),
    KEY by_level (tenant_id, level, created_at, id),
    UNIQUE KEY by_subject (tenant_id, external_subject),
    KEY by_rank (tenant_id, `rank`, full_name, id),
    KEY by_status (tenant_id, status, full_name, id),
    FOREIGN KEY (tenant_id) REFERENCES tenant (id),
    FOREIGN KEY (account_id) REFERENCES account (id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

-- Totals for lists; see src/store/member_counts.h.
CREATE TABLE IF NOT EXISTS member_count (
    tenant_id BIGINT NOT NULL,
    role_id BIGINT NOT NULL COMMENT '0 for all members',
    unit_id BIGINT NOT NULL COMMENT '0 for none, -1 for the whole tenant',
    level TINYINT NOT NULL,
    `rank` TINYINT NOT NULL,
    status TINYINT NOT NULL,
    members BIGINT NOT NULL,
    PRIMARY KEY (tenant_id, role_id, unit_id, level, `rank`, status)
) ENGINE = InnoDB;

-- The first eight bytes of every suffix of member.search_text: a substring search is a range here.
CREATE TABLE IF NOT EXISTS member_suffix (
    tenant_id BIGINT NOT NULL,
    suffix VARBINARY(8) NOT NULL,
    member_id BIGINT NOT NULL,
    PRIMARY KEY (tenant_id, suffix, member_id)
) ENGINE = InnoDB;

CREATE TABLE IF NOT EXISTS login (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL UNIQUE,
    account_id BIGINT NOT NULL,
    tenant_id BIGINT NOT NULL,
    ip_address VARCHAR(64) NOT NULL,
    user_agent VARCHAR(255) NOT NULL,
    created_at BIGINT NOT NULL,
    refreshed_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    ended_at BIGINT,
    KEY (account_id, ended_at),
    KEY (expires_at),
    KEY (ended_at),
    FOREIGN KEY (account_id) REFERENCES account (id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

CREATE TABLE IF NOT EXISTS refresh_token (
    hash BINARY(32) NOT NULL PRIMARY KEY,
    login_id BIGINT NOT NULL,
    used_at BIGINT,
    KEY (used_at),
    FOREIGN KEY (login_id) REFERENCES login (id) ON DELETE CASCADE
) ENGINE = InnoDB;

CREATE TABLE IF NOT EXISTS outbox (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL COMMENT 'makes the Message-ID',
    tenant_id BIGINT NOT NULL,
    recipient VARCHAR(254) NOT NULL,
    template VARCHAR(40) NOT NULL,
    language VARCHAR(8) NOT NULL,
    content BLOB COMMENT 'the template''s values, encrypted; NULL once sent, cancelled or expired',
    state TINYINT NOT NULL COMMENT '1 queued, 2 sent, 3 failed, 4 cancelled',
    attempts INT NOT NULL,
    is_leased BOOL NOT NULL DEFAULT FALSE COMMENT 'an attempt is running, or its process died',
    last_error VARCHAR(300),
    due_at BIGINT NOT NULL COMMENT 'the next attempt; while one runs, the end of its lease',
    expires_at BIGINT NOT NULL,
    sent_at BIGINT,
    created_at BIGINT NOT NULL,
    KEY by_due (state, due_at),
    KEY by_recipient (recipient),
    KEY by_tenant (tenant_id, state)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

CREATE TABLE IF NOT EXISTS audit_entry (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
    tenant_id BIGINT COMMENT 'NULL for a failed login that names no tenant',
    at BIGINT NOT NULL,
    actor_id BIGINT COMMENT 'a member',
    unit_id BIGINT COMMENT 'whose scope the entry is in',
    action VARCHAR(64) NOT NULL,
    resource_type VARCHAR(32) NOT NULL,
    resource_id VARCHAR(64),
    status VARCHAR(8) NOT NULL,
    source VARCHAR(16) NOT NULL COMMENT 'the API, or cli or jobs',
    request_id VARCHAR(128) NOT NULL,
    ip_address VARCHAR(64) NOT NULL,
    user_agent VARCHAR(255) NOT NULL,
    details MEDIUMTEXT NOT NULL COMMENT 'a JSON object',
    key_id TINYINT UNSIGNED NOT NULL DEFAULT 0,
    mac BINARY(32) NOT NULL DEFAULT '',
    salt BINARY(16) COMMENT 'of the digest of ip_address, user_agent and details; NULL once erased',
    erasure VARBINARY(65) COMMENT 'then that digest, a key id, and a signature of what is left',
    is_pending BOOL NOT NULL DEFAULT TRUE COMMENT 'until the sealer has come to it',
    is_rejected BOOL NOT NULL DEFAULT FALSE COMMENT 'by the sealer, as not authentic',
    KEY by_pending (is_pending, is_rejected),
    KEY by_resource (tenant_id, resource_id, at, id),
    KEY by_time (tenant_id, at, id, unit_id),
    KEY by_actor (tenant_id, actor_id, at, id, unit_id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;
