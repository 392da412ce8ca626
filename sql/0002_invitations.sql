CREATE TABLE IF NOT EXISTS invitation (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL UNIQUE,
    tenant_id BIGINT NOT NULL,
    kind TINYINT NOT NULL COMMENT '1 staff invite, 2 team invite, 3 onboarding rule',
    email VARCHAR(254) NOT NULL,
    `rank` TINYINT NOT NULL,
    message VARCHAR(2000) NOT NULL,
    phone VARCHAR(32),
    display_name VARCHAR(100),
    note VARCHAR(2000),
    unit_id BIGINT,
    makes_primary_manager BOOL NOT NULL,
    manager_type TINYINT NOT NULL COMMENT '0 none, 1 of a branch, 2 branch admin, 3 standalone',
    visibility TINYINT NOT NULL COMMENT '0 by rank, 1 sales, 2 manager, 3 admin',
    capabilities INT NOT NULL COMMENT 'bits, as in src/store/terms.h',
    has_commission BOOL NOT NULL,
    commission_rate DOUBLE NOT NULL,
    commission_priority INT NOT NULL,
    commission_note VARCHAR(2000),
    line_id VARCHAR(255),
    member_id BIGINT COMMENT 'the invited member, or the one that accepting made',
    mailed_token_hash BINARY(32) UNIQUE,
    shown_token_hash BINARY(32) UNIQUE COMMENT 'given to the sender, so it proves no address',
    token_expires_at BIGINT NOT NULL,
    created_by BIGINT,
    sent_by BIGINT,
    cancelled_by BIGINT,
    expires_at BIGINT,
    accepted_at BIGINT,
    cancelled_at BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    KEY by_email (email, tenant_id),
    KEY by_phone (phone),
    KEY by_tenant (tenant_id, id),
    KEY by_open (tenant_id, accepted_at, cancelled_at, expires_at),
    KEY by_member (member_id),
    KEY by_sender (sent_by),
    FOREIGN KEY (tenant_id) REFERENCES tenant (id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

-- The id under which other applications book a collaborator's work.
CREATE TABLE IF NOT EXISTS professional (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    tenant_id BIGINT NOT NULL,
    created_at BIGINT NOT NULL
) ENGINE = InnoDB;

CREATE TABLE IF NOT EXISTS password_reset (
    account_id BIGINT NOT NULL PRIMARY KEY,
    tenant_id BIGINT NOT NULL,
    token_hash BINARY(32) NOT NULL UNIQUE,
    expires_at BIGINT NOT NULL,
    FOREIGN KEY (account_id) REFERENCES account (id)
) ENGINE = InnoDB;

CREATE TABLE IF NOT EXISTS recovery_code (
    account_id BIGINT NOT NULL,
    hash BINARY(32) NOT NULL,
    PRIMARY KEY (account_id, hash),
    FOREIGN KEY (account_id) REFERENCES account (id)
) ENGINE = InnoDB;
