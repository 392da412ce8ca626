#pragma once

#include "store/statement.h"

/*
 * Column lists that more than one file selects. `R` is the row's struct, and `in` the path to the
 * record within it: empty, or such as `tenant.`.
 */

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and member designators */
#define TENANT_COLUMNS(R, in) \
    COLUMN(R, in id, "t.id"), \
    COLUMN(R, in slug, "t.slug"), \
    COLUMN(R, in name, "t.name"), \
    COLUMN(R, in time_zone, "t.time_zone"), \
    COLUMN(R, in language, "t.language"), \
    COLUMN(R, in username_prefix, "t.username_prefix"), \
    COLUMN(R, in frontend_url, "t.frontend_url"), \
    COLUMN(R, in allowed_origins, "t.allowed_origins"), \
    COLUMN(R, in require_two_factor, "t.require_two_factor"), \
    COLUMN(R, in created_at, "t.created_at")

#define MEMBER_STORED_COLUMNS(R, in) \
    COLUMN(R, in id, "m.id"), \
    COLUMN(R, in uuid, "m.uuid"), \
    COLUMN(R, in tenant_id, "m.tenant_id"), \
    COLUMN(R, in account_id, "m.account_id"), \
    COLUMN(R, in email, "m.email"), \
    COLUMN(R, in first_name, "m.first_name"), \
    COLUMN(R, in last_name, "m.last_name"), \
    COLUMN(R, in second_last_name, "m.second_last_name"), \
    COLUMN(R, in full_name, "m.full_name"), \
    COLUMN(R, in phone, "m.phone"), \
    COLUMN(R, in rank, "m.rank"), \
    COLUMN(R, in status, "m.status"), \
    NULLABLE(R, in created_by, "m.created_by"), \
    NULLABLE(R, in professional_id, "m.professional_id"), \
    NULLABLE(R, in invited_at, "m.invited_at"), \
    NULLABLE(R, in activated_at, "m.activated_at"), \
    NULLABLE(R, in deactivated_at, "m.deactivated_at"), \
    COLUMN(R, in created_at, "m.created_at"), \
    COLUMN(R, in updated_at, "m.updated_at")

#define MEMBER_COLUMNS(R, in) \
    MEMBER_STORED_COLUMNS(R, in), \
    COLUMN(R, in last_login_at, "m.last_login_at"), \
    COLUMN(R, in username, "a.username"), \
    COLUMN(R, in must_change_password, "a.must_change_password"), \
    COLUMN(R, in address_proven, "a.address_proven"), \
    COLUMN(R, in two_factor, "(a.totp_secret IS NOT NULL) + (a.totp_confirmed_at IS NOT NULL)")

#define MENTION_COLUMNS(R, in, alias) \
    COLUMN(R, in uuid, alias ".uuid"), \
    COLUMN(R, in account_id, alias ".account_id"), \
    COLUMN(R, in email, alias ".email"), \
    COLUMN(R, in full_name, alias ".full_name"), \
    COLUMN(R, in rank, alias ".rank")
/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#define INVITATION_IS_OPEN "i.accepted_at IS NULL AND i.cancelled_at IS NULL"

/* Takes the current time as its parameter. */
#define INVITATION_IS_PENDING INVITATION_IS_OPEN " AND (i.expires_at IS NULL OR i.expires_at > ?)"
