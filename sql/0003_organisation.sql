CREATE TABLE IF NOT EXISTS unit (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL UNIQUE,
    tenant_id BIGINT NOT NULL,
    parent_id BIGINT,
    type TINYINT NOT NULL COMMENT '1 municipal, 2 provincial, 3 regional, 4 national',
    path VARCHAR(400) NOT NULL COMMENT 'the type and id of each unit from the top: N1/R5/M9/',
    code VARCHAR(100) COLLATE utf8mb4_uca1400_as_ci NOT NULL,
    name VARCHAR(100) COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
    address VARCHAR(255),
    city VARCHAR(255),
    province VARCHAR(255) COLLATE utf8mb4_uca1400_ai_ci,
    region VARCHAR(255) COLLATE utf8mb4_uca1400_ai_ci,
    postal_code VARCHAR(255),
    country VARCHAR(255),
    contact_phone VARCHAR(32),
    contact_email VARCHAR(254),
    website_url VARCHAR(500),
    is_active BOOL NOT NULL,
    primary_manager_id BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    UNIQUE KEY by_code (tenant_id, code),
    KEY by_path (tenant_id, path),
    KEY by_parent (parent_id),
    FOREIGN KEY (tenant_id) REFERENCES tenant (id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

-- Every unit that a member belongs to, member.unit_id among them.
CREATE TABLE IF NOT EXISTS member_unit (
    member_id BIGINT NOT NULL,
    unit_id BIGINT NOT NULL,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
    assigned_at BIGINT NOT NULL,
    PRIMARY KEY (member_id, unit_id),
    FOREIGN KEY (member_id) REFERENCES member (id),
    FOREIGN KEY (unit_id) REFERENCES unit (id)
) ENGINE = InnoDB;

CREATE TABLE IF NOT EXISTS role (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL UNIQUE,
    tenant_id BIGINT NOT NULL,
    code VARCHAR(64) NOT NULL COMMENT 'upper case',
    name VARCHAR(100) COLLATE utf8mb4_uca1400_ai_ci NOT NULL,
    category TINYINT NOT NULL
        COMMENT '1 executive, 2 medical, 3 administrative, 4 operational, 5 volunteer',
    description VARCHAR(2000) NOT NULL,
    -- Not TEXT: for that, every GROUP_CONCAT of it would create a table on disk.
    permissions VARCHAR(50500) CHARACTER SET ascii COLLATE ascii_bin NOT NULL
        COMMENT 'separated by spaces',
    is_system BOOL NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    UNIQUE KEY by_code (tenant_id, code),
    FOREIGN KEY (tenant_id) REFERENCES tenant (id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

CREATE TABLE IF NOT EXISTS role_grant (
    member_id BIGINT NOT NULL,
    role_id BIGINT NOT NULL,
    expires_at BIGINT,
    granted_at BIGINT NOT NULL,
    PRIMARY KEY (member_id, role_id),
    KEY by_role (role_id, member_id),
    KEY by_expiry (expires_at, role_id),
    FOREIGN KEY (member_id) REFERENCES member (id),
    FOREIGN KEY (role_id) REFERENCES role (id) ON DELETE CASCADE
) ENGINE = InnoDB;

CREATE TABLE IF NOT EXISTS blocked_contact (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL UNIQUE,
    tenant_id BIGINT NOT NULL,
    email VARCHAR(254),
    phone VARCHAR(32),
    phone_digits VARCHAR(32),
    reason VARCHAR(255) NOT NULL,
    created_at BIGINT NOT NULL,
    KEY by_email (tenant_id, email),
    KEY by_phone (tenant_id, phone_digits),
    FOREIGN KEY (tenant_id) REFERENCES tenant (id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

-- The outside identity provider whose access tokens a tenant takes.
CREATE TABLE IF NOT EXISTS trusted_issuer (
    tenant_id BIGINT NOT NULL PRIMARY KEY,
    name VARCHAR(255) NOT NULL,
    audience VARCHAR(255) NOT NULL,
    algorithm VARCHAR(8) NOT NULL,
    secret BLOB COMMENT 'encrypted',
    jwks_source VARCHAR(255) COMMENT 'a URL or a file',
    jwks MEDIUMTEXT,
    jwks_fetched_at BIGINT,
    jwks_tried_at BIGINT NOT NULL DEFAULT 0,
    KEY (name),
    FOREIGN KEY (tenant_id) REFERENCES tenant (id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

CREATE TABLE IF NOT EXISTS audit_seal (
    position BIGINT NOT NULL PRIMARY KEY,
    entry_id BIGINT NOT NULL UNIQUE,
    key_id TINYINT UNSIGNED NOT NULL,
    entry_mac BINARY(32) NOT NULL,
    seal BINARY(32) NOT NULL COMMENT 'an HMAC of the seal before it and this row'
) ENGINE = InnoDB;
