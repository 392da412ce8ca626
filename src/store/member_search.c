#include "store/member_search.h"

#include "base/text.h"
#include "base/unicode.h"

#include <string.h>

/* The widths of member.search_text and member_suffix.suffix. */
enum {
    SEARCH_TEXT_MAX = 2000,
    SUFFIX_SIZE = 8
};

/* A shorter search matches so many suffixes that reading the members is quicker. */
enum {
    SHORTEST_INDEXED = 3
};

struct bytes member_search_text(struct db *db, const struct member *member)
{
    /* A search holds no line break, so it cannot match across two fields. */
    char *text = text_format(db, "%s\n%s\n%s\n%s", member->full_name, member->username,
                             member->email, member->phone);
    const char *digits = text_keep(db, member->phone, "+" ASCII_DIGITS);

    if (!text_equal(digits, member->phone))
        text = text_format(db, "%s\n%s", text, digits);

    struct bytes folded = bytes_of(unicode_fold(db, text));
    if (folded.size > SEARCH_TEXT_MAX)
        folded.size = SEARCH_TEXT_MAX;
    return folded;
}

enum result member_search_index(struct db *db, int64_t member_id)
{
    return db_execute(db,
                      "INSERT IGNORE INTO member_suffix (tenant_id, suffix, member_id)"
                      " SELECT m.tenant_id, SUBSTRING(m.search_text, n.seq, 8), m.id"
                      " FROM member m JOIN seq_1_to_2000 n ON n.seq <= LENGTH(m.search_text)"
                      " WHERE m.id = ?",
                      PARAMS(db_integer(member_id)));
}

enum result member_search_unindex(struct db *db, int64_t member_id)
{
    return db_execute(db,
                      "DELETE s FROM member m"
                      " STRAIGHT_JOIN seq_1_to_2000 n ON n.seq <= LENGTH(m.search_text)"
                      " STRAIGHT_JOIN member_suffix s ON s.tenant_id = m.tenant_id"
                      " AND s.suffix = SUBSTRING(m.search_text, n.seq, 8) AND s.member_id = m.id"
                      " WHERE m.id = ?",
                      PARAMS(db_integer(member_id)));
}

void member_search_source(struct db_query *query, int64_t tenant_id, const char *search,
                          const char *joins)
{
    struct bytes needle = bytes_of(unicode_fold(query, search));

    if (needle.size < SHORTEST_INDEXED) {
        db_query_add(query, "FROM member m", NO_PARAMS);
    } else {
        size_t size = needle.size < SUFFIX_SIZE ? needle.size : SUFFIX_SIZE;
        uint8_t *last = NEW_ARRAY(query, uint8_t, SUFFIX_SIZE);

        memset(last, 0xff, SUFFIX_SIZE);
        memcpy(last, needle.data, size);
        db_query_add(query,
                     "FROM (SELECT DISTINCT member_id FROM member_suffix"
                     " WHERE tenant_id = ? AND suffix BETWEEN ? AND ?) s"
                     " STRAIGHT_JOIN member m FORCE INDEX (PRIMARY) ON m.id = s.member_id",
                     PARAMS(db_integer(tenant_id), db_bytes((struct bytes){needle.data, size}),
                            db_bytes((struct bytes){last, SUFFIX_SIZE})));
    }
    db_query_add(query, joins, NO_PARAMS);
    db_query_add(query, " WHERE m.tenant_id = ? AND LOCATE(?, m.search_text) > 0",
                 PARAMS(db_integer(tenant_id), db_bytes(needle)));
}
