#include "../../support/upstream.h"

#include "store/members.h"

/* What a sign-in has read is changed before it commits. */

static struct org org;
static struct browser *browser;

static void set_up(void)
{
    org = new_org("");
    browser = new_browser();
    output_of(set_upstream(&org, "/plain", ""));
}

TestSuite(upstream_races, .init = set_up);

static const char *trip_of(const char *departure)
{
    return trip_row(browser, &org, query_value(departure, "state"));
}

/* The change comes once the trip and the provider's settings have been read. */
static void expect_lost(const char *departure, const char *change)
{
    overtake_at(
        fmt("UPDATE upstream_trip SET expires_at = expires_at + 1 WHERE %s", trip_of(departure)),
        change);
    assert_contains(
        expect(400, open_page(browser, way_back(departure, vouched("o", org.owner.email), "")))
            ->body,
        "Start again.");
    await_overtaking();
}

Test(upstream_races, a_trip_ends_if_another_request_spends_it_or_the_provider_changes)
{
    const char *change =
        fmt("UPDATE upstream SET changed_at = changed_at + 1 WHERE tenant_id = %s", org.id);
    const char *departure = depart(browser, &org, "");

    expect_lost(departure, fmt("DELETE FROM upstream_trip WHERE %s", trip_of(departure)));
    expect_lost(depart(browser, &org, ""), change);
    expect_lost(start_linking(browser, &org.owner), change);
    assert_text(link_way(&org, org.owner.email), "none");

    upstream_login(&org, vouched("o", org.owner.email));
    expect_lost(depart(browser, &org, ""),
                fmt("DELETE FROM upstream WHERE tenant_id = %s", org.id));
}

Test(upstream_races, no_login_opens_for_someone_who_has_just_been_unlinked_or_suspended)
{
    const char *const changes[] = {
        fmt("DELETE FROM upstream_link WHERE member_id = %s", org.owner.id),
        fmt("UPDATE member SET status = %d WHERE id = %s", STATUS_SUSPENDED, org.owner.id),
    };

    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        upstream_login(&org, vouched("o", org.owner.email));
        overtake_at(account_lock(&org.owner), changes[i]);
        expect(403, through_provider(browser, &org, "'sub':'o'"));
        await_overtaking();
    }

    /* Each was judged anew, and not just stopped by something later. */
    assert_text(refusals_for(&org, "FORBIDDEN"), "1");
    assert_text(refusals_for(&org, "ACCOUNT_INACTIVE"), "1");
}
