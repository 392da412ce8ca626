#include "api/team/team.h"

#include "base/text.h"
#include "base/unicode.h"

#include <inttypes.h>

enum {
    DEFAULT_LIMIT = 50
};

const struct label team_ranks[] = {
    LABEL("owner", RANK_OWNER),
    LABEL("admin", RANK_ADMIN),
    {"operator", RANK_OPERATOR, BIT(RANK_OPERATOR) | BIT(RANK_MANAGER)},
    LABEL("viewer", RANK_VIEWER),
    {0},
};

const struct label team_statuses[] = {
    LABEL("active", STATUS_ACTIVE),
    {"inactive", STATUS_DISABLED, BIT(STATUS_DISABLED) | BIT(STATUS_AWAITING_APPROVAL)},
    LABEL("suspended", STATUS_SUSPENDED),
    {0},
};

struct page team_page(const struct call *call)
{
    return call_page(call,
                     call_integer(call, "limit", call_integer(call, "page_size", DEFAULT_LIMIT)));
}

/* The same request at another offset, in whichever style of paging it used. */
static const char *link_to(struct call *call, struct page page, int64_t offset)
{
    const struct request *request = call->request;
    bool by_number = call_value(call, "page")->given && !call_value(call, "offset")->given;
    struct buffer *url = buffer_new(call);

    buffer_printf(url, "%s://%s%s?", request->is_https ? "https" : "http",
                  unicode_scrub(call, request_param(request, "HTTP_HOST"), 260), call->route->path);
    JSON_EACH (param, call->query)
        if (param->text && !text_has_word("limit offset page page_size", param->key))
            buffer_printf(url, "%s=%s&", text_url_escape(call, param->key),
                          text_url_escape(call, param->text));
    buffer_printf(url, "limit=%" PRId64 "&%s=%" PRId64, page.limit, by_number ? "page" : "offset",
                  by_number ? offset / page.limit + 1 : offset);
    return url->data;
}

void team_open_list(struct call *call, struct page page, int64_t total)
{
    struct json_writer *out = reply_object(call);
    int64_t next = page.offset + page.limit;
    int64_t previous = page.offset > page.limit ? page.offset - page.limit : 0;

    json_put_integer(out, "count", total);
    json_put_text(out, "next", next < total ? link_to(call, page, next) : NULL);
    json_put_text(out, "previous", page.offset > 0 ? link_to(call, page, previous) : NULL);
    json_open_array(out, "results");
}

void team_put_user_keys(struct call *call, const struct member *member)
{
    const char *first_name = text_or(member->first_name, "");
    const char *last_name = text_or(member->last_name, "");
    const char *initials = text_format(call, "%s%s", unicode_initial(call, first_name),
                                       unicode_initial(call, last_name));

    json_put_integer(call->out, "id", member->account_id);
    json_put_text(call->out, "email", member->email);
    json_put_text(call->out, "username", member->username);
    json_put_text(call->out, "first_name", first_name);
    json_put_text(call->out, "last_name", last_name);
    json_put_text(call->out, "full_name", text_or(member->full_name, member->username));
    json_put_text(call->out, "initials",
                  text_or(initials, unicode_initial(call, member->username)));
    json_put_null(call->out, "avatar");
}

void team_put_inviter(struct json_writer *out, const struct mention *inviter)
{
    json_put_text(out, "invited_by_email", inviter->email);
    if (!inviter->email) {
        json_put_null(out, "invited_by");
        return;
    }
    json_open_object(out, "invited_by");
    json_put_integer(out, "id", inviter->account_id);
    json_put_text(out, "email", inviter->email);
    json_put_text(out, "full_name", text_or(inviter->full_name, inviter->email));
    json_close(out);
}

void team_put_member(struct call *call, const char *key, const struct member *member)
{
    struct json_writer *out = call->out;
    enum rank power = member->status == STATUS_ACTIVE ? member->rank : RANK_NONE;

    json_open_object(out, key);
    json_put_integer(out, "id", member->id);
    json_open_object(out, "user");
    team_put_user_keys(call, member);
    json_close(out);
    json_put_text(out, "role", label_for(team_ranks, member->rank));
    json_put_text(out, "status", label_for(team_statuses, member->status));
    team_put_inviter(out, &member->creator);
    json_put_time(out, "joined_at", member->created_at);
    json_put_time(out, "updated_at", member->updated_at);
    json_put_boolean(out, "can_manage_team", power >= RANK_ADMIN);
    json_put_boolean(out, "can_write", power > RANK_VIEWER);
    json_put_boolean(out, "can_delete_tenant", power == RANK_OWNER);
    json_close(out);
}
