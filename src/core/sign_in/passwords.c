#include "core/sign_in/passwords.h"

#include "base/crypto.h"
#include "base/text.h"
#include "base/unicode.h"
#include "core/common/values.h"
#include "core/outbox/links.h"
#include "core/outbox/outbox.h"

#include <string.h>
#include <zxcvbn.h>

/*
 * zxcvbn packages the 30,000 most common passwords, and knows keyboard runs and the usual
 * disguises. Under 14 bits, a password is among the first 16,000 or so that an attacker tries.
 */
#define MIN_GUESS_BITS 14.0

enum {
    GENERATED_LENGTH = 20,
    PASSWORD_MIN_LENGTH = 8,
    ESTIMATED_PREFIX = 64
};

#define ALPHABET PASSWORD_UPPER PASSWORD_LOWER PASSWORD_DIGITS PASSWORD_SPECIAL

char *passwords_random(TALLOC_CTX *ctx, uint32_t (*below)(uint32_t limit))
{
    static const char alphabet[] = ALPHABET;
    char *password = NEW_ARRAY(ctx, char, GENERATED_LENGTH + 1);

    /* Drawing again, instead of planting one of each kind, favours no position or character. */
    do {
        for (size_t i = 0; i < GENERATED_LENGTH; i++)
            password[i] = alphabet[below(sizeof alphabet - 1)];
    } while (!strpbrk(password, PASSWORD_UPPER) || !strpbrk(password, PASSWORD_LOWER) ||
             !strpbrk(password, PASSWORD_DIGITS) || !strpbrk(password, PASSWORD_SPECIAL));
    return password;
}

enum result passwords_generate(struct task *task, struct generated_password *password)
{
    password->text = passwords_random(task, random_below);
    return password_hash(task, password->text, &password->hash);
}

const char *passwords_cleaned(struct task *task, const char *password)
{
    return unicode_normalise(task, password, UNICODE_COMPOSED);
}

enum result passwords_hash(struct task *task, const char *password, const char **hash)
{
    return password_hash(task, passwords_cleaned(task, password), hash);
}

static bool looks_generated(const char *password)
{
    return strlen(password) == GENERATED_LENGTH && text_consists_of(password, ALPHABET);
}

const char *passwords_unpadded(struct task *task, const char *password)
{
    const char *pasted = unicode_tidy(task, password);

    return looks_generated(pasted) ? pasted : password;
}

enum result passwords_verify(struct task *task, const char *hash, const char **password,
                             bool *matches)
{
    /* Hashes from release 1 and from other systems are of the text as it was typed then. */
    const char *forms[] = {passwords_cleaned(task, *password), *password,
                           unicode_normalise(task, *password, UNICODE_DECOMPOSED),
                           passwords_unpadded(task, *password)};

    *matches = false;
    for (size_t i = 0; i < COUNT_OF(forms) && !*matches; i++) {
        size_t first = 0;
        while (!text_equal(forms[first], forms[i]))
            first++;
        if (first == i)
            TRY(password_verify(hash, forms[i], matches));
        if (*matches)
            *password = forms[i];
    }
    return RESULT_OK;
}

/* The names whole, and each word of them. Ends in NULL. */
static const char **guessable_words(struct task *task, struct password_holder holder)
{
    const char *local_part = text_slice(task, holder.email, strcspn(holder.email, "@"));
    const char *whole = text_format(task, "%s %s %s %s", holder.email, local_part,
                                    text_or(holder.username, ""), text_or(holder.names, ""));
    char *parts = text_copy(task, whole);

    for (char *at = parts; (at = strpbrk(at, "@._+-"));)
        *at = ' ';
    return text_split(task, unicode_lower(task, text_format(task, "%s %s", whole, parts)), " ");
}

static double guess_bits(struct task *task, const char *password, const char **words)
{
    return ZxcvbnMatch(text_slice(task, password, strnlen(password, ESTIMATED_PREFIX)), words,
                       NULL);
}

enum result passwords_hash_chosen(struct task *task, const char *field, const char *password,
                                  struct password_holder holder, const char **hash)
{
    const char *cleaned = passwords_cleaned(task, password);
    const char *lowered = unicode_lower(task, cleaned);
    const char **words = guessable_words(task, holder);
    size_t length = unicode_length(cleaned);
    bool is_own_name = false;

    if (length < PASSWORD_MIN_LENGTH || length > PASSWORD_MAX_LENGTH)
        return task_invalid(task, field, "Must be 8 to 1024 characters.");
    if (guess_bits(task, cleaned, NULL) < MIN_GUESS_BITS)
        return task_invalid(task, field,
                            "This password is too common. Choose one that is harder to guess.");
    for (const char **word = words; *word; word++)
        is_own_name |= text_equal(*word, lowered);
    if (is_own_name || guess_bits(task, cleaned, words) < MIN_GUESS_BITS)
        return task_invalid(task, field,
                            "This password is too close to your name, username or address.");
    return passwords_hash(task, cleaned, hash);
}

bool passwords_has_one(const struct account *account)
{
    return account->password_hash && !text_equal(account->password_hash, PASSWORD_HASH_OF_NONE);
}

enum result passwords_require_chosen(struct task *task, const struct account *account)
{
    if (!account->must_change_password)
        return RESULT_OK;
    return task_invalid(
        task, "password",
        "This password must be replaced first. Sign in and change it, or reset it.");
}

bool passwords_has_expired(const struct task *task, const struct account *account)
{
    return account->password_expires_at && account->password_expires_at <= task->now;
}

void passwords_set_generated(const struct task *task, struct account *account,
                             struct generated_password password)
{
    account->password_hash = password.hash;
    account->password_expires_at = task->now + GENERATED_PASSWORD_LIFETIME;
    account->must_change_password = true;
}

void passwords_set_chosen(struct account *account, const char *hash)
{
    account->password_hash = hash;
    account->password_expires_at = 0;
    account->must_change_password = false;
}

enum result passwords_mail(struct task *task, const struct member *member,
                           struct generated_password password)
{
    const struct tenant *tenant = &task->actor->tenant;

    return outbox_queue(task, tenant,
                        (struct letter){.template = TEMPLATE_CREDENTIALS,
                                        .to = member->email,
                                        .name = member->first_name,
                                        .username = member->username,
                                        .password = password.text,
                                        .reader = member,
                                        .link = links_url(task, tenant, LINK_SIGN_IN, NULL),
                                        .expires_at = task->now + GENERATED_PASSWORD_LIFETIME});
}
