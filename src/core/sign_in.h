#pragma once

#include "core/sessions.h"

struct sign_in {
    const char *name; /* a username or an address */
    const char *password;
    const char *otp;
};

/*
 * Signs in to the tenant of the request's host, else the one named, else the account's only one,
 * and sets the task's actor. Without the right password, every name gets the same answers.
 */
enum result sign_in(struct task *task, struct sign_in request, struct session *session);
