-- The dates are what people set; the times are the same in the tenant's zone, for comparing.
ALTER TABLE member
    ADD COLUMN IF NOT EXISTS start_date CHAR(10),
    ADD COLUMN IF NOT EXISTS leave_date CHAR(10) COMMENT 'the last day with access',
    ADD COLUMN IF NOT EXISTS starts_at BIGINT,
    ADD COLUMN IF NOT EXISTS leaves_at BIGINT COMMENT 'NULL once they are disabled',
    ADD KEY IF NOT EXISTS by_tenant (tenant_id, id),
    ADD KEY IF NOT EXISTS by_leaving (leaves_at);

CREATE TABLE IF NOT EXISTS import (
    id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    uuid CHAR(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL UNIQUE,
    tenant_id BIGINT NOT NULL,
    created_by BIGINT COMMENT 'NULL for the operator',
    state TINYINT NOT NULL COMMENT '1 queued, 2 running, 3 done, 4 failed',
    notify BOOL NOT NULL,
    total INT NOT NULL,
    created INT NOT NULL,
    updated INT NOT NULL,
    unchanged INT NOT NULL,
    errors MEDIUMTEXT NOT NULL COMMENT 'a JSON array',
    created_at BIGINT NOT NULL,
    finished_at BIGINT,
    KEY by_state (state),
    FOREIGN KEY (tenant_id) REFERENCES tenant (id)
) ENGINE = InnoDB CHARSET = utf8mb4 COLLATE = utf8mb4_nopad_bin;

-- The rows still to apply. A batch is deleted in the transaction that applies it.
CREATE TABLE IF NOT EXISTS import_batch (
    import_id BIGINT NOT NULL,
    number INT NOT NULL,
    content MEDIUMBLOB NOT NULL COMMENT 'encrypted',
    PRIMARY KEY (import_id, number),
    FOREIGN KEY (import_id) REFERENCES import (id)
) ENGINE = InnoDB;
