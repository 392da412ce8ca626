#include "../support/organisation.h"

#include <stdlib.h>

/*
 * Random operations by random actors through all five APIs. After each, the tenant is read from
 * the database and compared with what it was, by rules written here apart from the product's.
 */
enum {
    PEOPLE = 8,
    UNITS = 5,
    ROLE_COUNT = 3,
    STEPS = 400,
    OPERATIONS = 16
};
enum {
    ADMIN = 4,
    OWNER = 5,
    ACTIVE = 3
};

static const char *const levels[] = {"", "Municipal", "Provincial", "Regional", "National"};
static const int parents[UNITS] = {-1, 0, 0, 1, 2};
static const int types[UNITS] = {4, 3, 3, 1, 1};
static const char *const role_permissions[ROLE_COUNT] = {
    "staff:view staff:manage staff:assign_roles", "staff:view", "donors:view"};

struct standing {
    int rank, status, unit, level, roles; /* unit -1 is none; roles is a set of bits */
};

struct snapshot {
    struct standing people[PEOPLE];
    int audited_changes, invitations, high_invitations, invitation_mails, sendings, miscounted,
        doubly_invited;
    const char *other_tenant;
};

static struct org org, other;
static struct person people[PEOPLE];
static const char *units[UNITS], *roles[ROLE_COUNT];

#define PICK(array) (array)[seeded_below(COUNT_OF(array))]

static void set_up(void)
{
    org = new_org("");
    other = new_org("");
    for (int i = 0; i < UNITS; i++)
        units[i] = new_center(&org, fmt("U%d", i), levels[types[i]],
                              parents[i] < 0 ? NULL : units[parents[i]]);
    for (int i = 0; i < ROLE_COUNT; i++)
        roles[i] = new_role(&org, fmt("R%d", i), role_permissions[i]);
    people[0] = org.owner;
    people[1] = new_person(&org, "OWNER", "p1");
    people[2] = new_person(&org, "ADMIN", "p2");
    people[3] = new_manager(&org, "p3", units[3], json_text("{'managerType':'BRANCH_ADMIN'}"));
    for (int i = 4; i < PEOPLE; i++) {
        people[i] = new_user(&org, fmt("p%d", i), units[3 + i / 7], i == 4 ? "Regional" : "",
                             i < 6 ? roles[0] : NULL);
        people[i].id = sql("SELECT id FROM member WHERE uuid = '%s'", people[i].uuid);
    }
}

static struct snapshot take_snapshot(void)
{
    struct snapshot now = {0};
    char *at = text_copy(
        arena(),
        sql("SET @t = %s, @o = %s;"
            " SELECT `rank`, status, COALESCE((SELECT SUBSTR(name, 2) FROM unit WHERE id = unit_id), -1), level,"
            "  (SELECT BIT_OR(1 << SUBSTR(code, 2)) FROM role_grant JOIN role r ON r.id = role_id WHERE member_id = m.id)"
            "  FROM member m WHERE tenant_id = @t ORDER BY id LIMIT %d;"
            " SELECT (SELECT COUNT(*) FROM audit_entry WHERE tenant_id = @t AND status = 'success' AND action NOT LIKE 'login%%'),"
            "  COUNT(*), COUNT(IF(`rank` >= 4, 1, NULL)),"
            "  (SELECT COUNT(*) FROM outbox WHERE tenant_id = @t AND template = 'invitation'),"
            "  (SELECT COUNT(*) FROM audit_entry WHERE tenant_id = @t AND action IN ('create_invitation', 'resend_invitation')),"
            "  (SELECT COUNT(*) FROM member_count n WHERE tenant_id = @t AND members <> (SELECT COUNT(*) FROM member m WHERE"
            "   (m.tenant_id, m.level, m.rank, m.status) = (n.tenant_id, n.level, n.rank, n.status) AND n.unit_id IN (-1, COALESCE(m.unit_id, 0))"
            "   AND (n.role_id = 0 OR EXISTS (SELECT 1 FROM role_grant g WHERE g.member_id = m.id AND g.role_id = n.role_id)))),"
            "  COUNT(IF(COALESCE(accepted_at, cancelled_at) IS NULL, 1, NULL))"
            "   - COUNT(DISTINCT IF(COALESCE(accepted_at, cancelled_at) IS NULL, email, NULL))"
            "  FROM invitation WHERE tenant_id = @t;"
            " SELECT `rank`, status, full_name, updated_at FROM member WHERE tenant_id = @o",
            org.id, other.id, PEOPLE));

    for (struct standing *it = now.people; it < now.people + PEOPLE; it++) {
        int *fields[] = {&it->rank, &it->status, &it->unit, &it->level, &it->roles};
        for (size_t i = 0; i < COUNT_OF(fields); i++)
            *fields[i] = (int)strtol(at, &at, 10);
    }
    int *totals[] = {&now.audited_changes,  &now.invitations, &now.high_invitations,
                     &now.invitation_mails, &now.sendings,    &now.miscounted,
                     &now.doubly_invited};
    for (size_t i = 0; i < COUNT_OF(totals); i++)
        *totals[i] = (int)strtol(at, &at, 10);
    now.other_tenant = at;
    return now;
}

static struct reply *random_operation(struct client client, const struct person *target)
{
    const char *user = fmt(USERS "/%s", target->uuid);
    const char *member = fmt("/api/team/members/%s/", target->id);
    const char *team_ranks[] = {"owner", "admin", "operator", "operator", "viewer"};
    const char *staff_ranks[] = {"manager", "collaborator"};
    const char *ctrl_ranks[] = {"OWNER", "ADMIN", "MANAGER", "STAFF"};
    const char *statuses[] = {"active", "active", "active", "suspended"};
    const char *rule_ranks[] = {"ADMIN", "MANAGER", "SALES"};
    const char *rule_sides[] = {ADMIN_RULES, MANAGER_RULES};
    const char *name = fmt("new%u", seeded_below(25));

    switch (seeded_below(OPERATIONS)) {
    case 0:
        return post(client, STAFF("updateStaffUser"), "{'staff_id':'%s','role':'%s'}", target->uuid,
                    PICK(ctrl_ranks));
    case 1:
        return post(client, STAFF("setStaffStatus"), "{'staff_id':'%s','status':'active'}",
                    target->uuid);
    case 2:
        return patch(client, "/api/users/staff/", "{'id':%s,'role':'%s','status':'active'}",
                     target->id, PICK(staff_ranks));
    case 3:
        return staff_invite(client, address(&org, name), PICK(staff_ranks));
    case 4:
        return patch(client, member, "{'role':'%s'}", PICK(team_ranks));
    case 5:
        return seeded_below(2) ? del(client, member) : del(client, user);
    case 6:
        return team_invite(client, address(&org, name), PICK(team_ranks));
    case 7:
    case 8:
        return patch(client, fmt("%s/status", user), "{'status':'%s'}", PICK(statuses));
    case 9:
        return put(client, user, "{'avis_center_id':'%s'}", PICK(units));
    case 10:
        return put(client, user, "{'organizational_level':'%s'}", PICK(levels));
    case 11:
        return put(client, user, "{'rank':'%s'}", PICK(team_ranks));
    case 12:
    case 13:
        return post(client, fmt("%s/roles", user), "{'role_id':'%s'}", PICK(roles));
    case 14:
        return del(client, fmt("%s/roles/%s", user, PICK(roles)));
    default:
        return post(client, PICK(rule_sides),
                    "{'role':'%s','email':'%s','phone':'%s','displayName':'N','branchId':'%s'}",
                    PICK(rule_ranks), address(&org, name), phone_for(name),
                    seeded_below(2) ? PICK(units) : "");
    }
}

static bool reaches(struct standing actor, int unit)
{
    int top = actor.unit;

    while (top >= 0 && types[top] != actor.level)
        top = parents[top];
    while (unit >= 0 && unit != top)
        unit = parents[unit];
    return actor.rank >= ADMIN || unit >= 0;
}

static bool is_same(struct standing a, struct standing b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

/* Role 0 includes role 1's one permission. */
static int permissions_of(struct standing person)
{
    return person.rank >= ADMIN ? ~0 : person.roles | (person.roles & 1) << 1;
}

static const char *broken_by_change(struct standing actor, bool is_self, struct standing was,
                                    struct standing is)
{
    bool gains = (is.rank != was.rank) || (is.status == ACTIVE && was.status != ACTIVE) ||
                 is.unit != was.unit || is.level != was.level;

    if (actor.status != ACTIVE)
        return "an inactive actor changed someone";
    if (actor.rank < OWNER && (was.rank == OWNER || (gains && is.rank >= ADMIN)))
        return "someone below owner touched an owner or granted a high rank";
    if (is_self && (is.rank > was.rank || is.unit != was.unit || is.level != was.level))
        return "someone widened their own standing";
    if (!is_self && (!reaches(actor, was.unit) || !reaches(actor, is.unit)))
        return "someone acted outside their scope";
    if (actor.rank < ADMIN && (!(actor.roles & 1) || (gains && is.level > actor.level)))
        return "someone acted without the permission, or granted a higher level";
    if ((gains ? is.roles : is.roles & ~was.roles) & ~permissions_of(actor))
        return "someone granted a permission that they lack";
    return NULL;
}

static const char *broken_invariant(const struct snapshot *was, const struct snapshot *is,
                                    int actor, long status)
{
    bool changed = is->invitations != was->invitations;
    int owners = 0;

    for (int i = 0; i < PEOPLE; i++) {
        owners += is->people[i].rank == OWNER && is->people[i].status == ACTIVE;
        if (is_same(was->people[i], is->people[i]))
            continue;
        const char *broken =
            broken_by_change(was->people[actor], i == actor, was->people[i], is->people[i]);
        if (broken)
            return broken;
        changed = true;
    }
    if (status >= 500 ||
        (status >= 400 && (changed || is->audited_changes != was->audited_changes)))
        return "a request failed, or a refused one left a change";
    if (changed && is->audited_changes == was->audited_changes)
        return "a change has no audit entry";
    if (is->high_invitations > was->high_invitations && was->people[actor].rank < OWNER)
        return "someone below owner offered a high rank";
    if (owners == 0 || is->miscounted || is->doubly_invited || is->invitation_mails != is->sendings)
        return "no owner is left, a count is off, an address has two offers, or one has no mail";
    return text_equal(was->other_tenant, is->other_tenant) ? NULL : "another tenant changed";
}

/* The very next request sees the change: in whether it is let in, and in exactly whom it lists. */
static void check_view(int viewer, const struct snapshot *now)
{
    struct standing standing = now->people[viewer];
    bool may_list = permissions_of(standing) & 2;
    struct reply *list = expect(standing.status != ACTIVE ? 401
                                : may_list                ? 200
                                                          : 403,
                                get(people[viewer].client, USERS "?limit=100"));

    for (int i = 0; list->status == 200 && i < PEOPLE; i++)
        cr_assert((strstr(list->body, people[i].uuid) != NULL) ==
                      (i == viewer || reaches(standing, now->people[i].unit)),
                  "%d sees %d wrongly", viewer, i);
}

Test(model, random_operations_keep_every_invariant, .init = set_up)
{
    struct snapshot was = take_snapshot();
    int succeeded = 0;

    seed_random(strtoull(text_or(getenv("TEST_SEED"), "1"), NULL, 10));
    for (int step = 0; step < STEPS; step++) {
        int actor = (int)seeded_below(PEOPLE);
        int target = (int)seeded_below(PEOPLE + 1);
        const struct reply *reply = random_operation(
            people[actor].client, target < PEOPLE ? &people[target] : &other.owner);
        struct snapshot is = take_snapshot();
        const char *broken = broken_invariant(&was, &is, actor, reply->status);

        cr_assert(!broken, "step %d, %d on %d: %s: %s", step, actor, target, broken, reply->body);
        succeeded += reply->status < 300;
        target %= PEOPLE;
        if (was.people[target].status != ACTIVE && is.people[target].status == ACTIVE) {
            expect(401, get(people[target].client, "/api/staff/me"));
            log_in(&people[target]);
        }
        check_view(target, &is);
        was = is;
    }
    cr_assert(succeeded > STEPS / 10, "only %d operations succeeded", succeeded);
}
