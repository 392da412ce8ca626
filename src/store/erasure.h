#pragma once

#include "store/connection.h"

/* The addresses that the audit log says a member has had, separated by spaces. */
enum result store_former_addresses(struct db *db, int64_t tenant_id, const char *member_uuid,
                                   const char **addresses);

enum result store_erase_mail(struct db *db, int64_t tenant_id, const char *recipient);

/* Deletes an account's logins to a tenant; and all of the account, if no member is left on it. */
enum result store_erase_account(struct db *db, int64_t account_id, int64_t tenant_id);
