-- When a running pool last had each key as its current one.
CREATE TABLE IF NOT EXISTS key_use (
    key_id TINYINT UNSIGNED NOT NULL PRIMARY KEY,
    seen_at BIGINT NOT NULL
) ENGINE = InnoDB;
