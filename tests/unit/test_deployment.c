#include "../support/stack.h"

/* It wants to write in /run, even to read a file, so it gets one of its own. */
#define ANALYZE \
    "unshare --map-root-user --mount sh -c 'mount -t tmpfs run /run && systemd-analyze \"$@\"' - "
#define UNITS "$(dirname \"$TEST_STAFFD\")/../deploy"

Test(deployment, the_units_are_valid_and_their_exposure_is_at_most_1_5)
{
    const char *copy = "\"$TEST_SCRATCH/units\"";

    output_of(shell("mkdir -p %s && cp \"$TEST_ROOT/deploy/staffd.socket\" %s &&"
                    " sed \"s|/[a-z/]*bin/staffd|$TEST_STAFFD|\" \"" UNITS
                    "/staffd.service\" >%s/staffd.service",
                    copy, copy, copy));
    assert_lacks(output_of(shell(ANALYZE "verify --man=no %s/staffd.*", copy)), "staffd");
    output_of(shell(ANALYZE "security --offline=true --threshold=15 %s/staffd.service", copy));
}

static const char *completions(const char *line)
{
    return output_of(shell(
        "bash -c '. \"$TEST_ROOT/deploy/completion.bash\"; COMP_WORDS=(staffd %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
        " _staffd \"$TEST_STAFFD\"; echo ${COMPREPLY[*]}'",
        line));
}

Test(deployment, bash_completes_commands_and_options)
{
    assert_text(completions("se"), "serve setup");
    assert_text(completions("--config x keys \"\""), "create retire rotate");
    assert_text(completions("tenant create --json --owner-e"), "--owner-email");
    assert_text(completions("tenant create --slug \"\""), "");
    assert_text(completions("restore \"\""), "");
    assert_text(completions("restore --r"), "--replace");
}

Test(deployment, the_man_pages_have_the_commands_and_the_settings)
{
    assert_contains(output_of(shell("cat \"" UNITS "/staffd.1\"")),
                    "\\fB\\-\\-owner\\-email\\fR ADDRESS");
    assert_contains(output_of(shell("cat \"" UNITS "/staffd.conf.5\"")),
                    "\\fBfailed_logins\\fR = 100");
}
