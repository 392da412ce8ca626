#pragma once

#include "core/task.h"
#include "store/audit.h"

/*
 * Each entry is signed as it is written, which needs no lock. The jobs process then links the
 * signatures into one keyed hash chain. The signature shows a forged or altered entry, and the
 * chain a missing one.
 */

/* No data if the key file lacks the entry's key. */
struct bytes audit_chain_sign(struct task *task, const struct audit_entry *entry);

/* Seals a batch. `more` says whether others are waiting. */
enum result audit_chain_seal(struct task *task, bool *more);

struct chain_report {
    const char *fault; /* the first one found; NULL if the log is intact */
    int64_t sealed;
    int64_t pending;
    const char *checkpoint; /* of the chain's end */
};

/* Reads the whole log. A `checkpoint` from an earlier run, or NULL, must still be in the chain. */
enum result audit_chain_verify(struct task *task, const char *checkpoint,
                               struct chain_report *report);
