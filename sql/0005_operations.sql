-- When a running pool last had each key as its current one.
CREATE TABLE IF NOT EXISTS key_use (
    key_id TINYINT UNSIGNED NOT NULL PRIMARY KEY,
    seen_at BIGINT NOT NULL
) ENGINE = InnoDB;

-- Running totals for the audit log's lists; see src/store/audit_counts.h.
CREATE TABLE IF NOT EXISTS audit_count (
    tenant_id BIGINT NOT NULL,
    actor_id BIGINT NOT NULL COMMENT '0 for all',
    period BIGINT NOT NULL COMMENT 'its start',
    entries BIGINT NOT NULL,
    PRIMARY KEY (tenant_id, actor_id, period)
) ENGINE = InnoDB;
