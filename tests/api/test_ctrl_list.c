#include "../support/people.h"

static struct org org;

static void add_people(void)
{
    org = new_org("");
    create_named(&org, "Zoë", "Young", "ADMIN", "zoe");
    struct person alvaro = create_named(&org, "álvaro", "Ñúñez", "STAFF", "a_b");
    struct person bea = create_named(&org, "Bea", "100%", "STAFF", "axb");
    struct person olga = create_named(&org, "Ольга", "Ким", "VIEWER", "olga");

    expect(200, post(org.owner.client, STAFF("setStaffStatus"),
                     "{'staff_id':'%s','status':'inactive'}", bea.uuid));
    expect(200, post(org.owner.client, STAFF("setStaffStatus"),
                     "{'staff_id':'%s','status':'deactivated'}", olga.uuid));
    expect(200, post(org.owner.client, STAFF("updateStaffUser"),
                     "{'staff_id':'%s','phone':'+52 (998) 123-4567','second_last_name':'Peña'}",
                     alvaro.uuid));
}

/* The total, then the names on the page. */
static const char *list(const char *filter)
{
    const struct json *page =
        expect_json(200, post(org.owner.client, STAFF("listStaffUsers"), "{%s}", filter));

    return fmt("%s:%s", text_at(page, "total"), column_at(page, "items", "full_name"));
}

#define LIST(...) list(json_text(__VA_ARGS__))

Test(ctrl_list, sorts_filters_and_pages, .init = add_people)
{
    assert_text(list(""), "5:álvaro Ñúñez Peña,Bea 100%,Owner,Zoë Young,Ольга Ким");
    assert_text(LIST("'sort_dir':'desc','limit':2,'offset':'1'"), "5:Zoë Young,Owner");
    assert_text(LIST("'sort_by':'created_at','limit':2,'statuses':[],'role':''"),
                "5:Owner,Zoë Young");
    assert_text(LIST("'role':'STAFF'"), "2:álvaro Ñúñez Peña,Bea 100%");
    assert_text(LIST("'role':'STAFF','statuses':['inactive','deactivated']"), "1:Bea 100%");
    assert_text(LIST("'statuses':{'2':'deactivated'}"), "1:Ольга Ким");
    assert_text(LIST("'role':'MANAGER'"), "0:");
    assert_text(LIST("'offset':50"), "5:");
}

Test(ctrl_list, search_ignores_case_accents_and_the_filters, .init = add_people)
{
    new_org("--owner-first-name Nunez");
    assert_text(LIST("'search':' NUNEZ pe','role':'OWNER','statuses':['deactivated']"),
                "1:álvaro Ñúñez Peña");
    assert_text(LIST("'search':'ольга'"), "1:Ольга Ким");
    assert_text(LIST("'search':'.zyoung.'"), "1:Zoë Young");
    assert_text(LIST("'search':'+529981234567'"), "1:álvaro Ñúñez Peña");
    assert_text(LIST("'search':'(998) 1'"), "1:álvaro Ñúñez Peña");
    assert_text(LIST("'search':'a_b'"), "1:álvaro Ñúñez Peña");
    assert_text(LIST("'search':'%%'"), "1:Bea 100%");
    assert_text(LIST("'search':'zoe young!'"), "0:");
    assert_text(LIST("'search':'.example','sort_dir':'desc','limit':1"), "5:álvaro Ñúñez Peña");
}

Test(ctrl_list, search_follows_a_change_of_name)
{
    org = new_org("");
    struct person person = create_named(&org, "Wilhelmina", "Doe", "STAFF", "w");

    expect(200, post(org.owner.client, STAFF("updateStaffUser"),
                     "{'staff_id':'%s','first_name':'Quirina'}", person.uuid));
    assert_text(LIST("'search':'helmin'"), "0:");
    assert_text(LIST("'search':'uirin'"), "1:Quirina Doe");
    assert_text(
        sql("SELECT COUNT(*) FROM member_suffix WHERE tenant_id = %s AND suffix LIKE 'helm%%'",
            org.id),
        "0");
}

Test(ctrl_list, equal_names_page_without_gaps)
{
    const char *ids = "";

    org = new_org("");
    for (int i = 0; i < 4; i++)
        ids = fmt("%s%s", ids, create_named(&org, "Same", "Name", "STAFF", fmt("s%d", i)).uuid);

    const char *paged = "";
    for (int i = 0; i < 4; i++)
        paged = fmt("%s%s", paged,
                    text_at(expect_json(200, post(org.owner.client, STAFF("listStaffUsers"),
                                                  "{'role':'STAFF','limit':1,'offset':%d}", i)),
                            "items.0.user_id"));
    assert_text(paged, ids);
}
