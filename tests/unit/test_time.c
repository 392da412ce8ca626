#include "../support/check.h"

#include "base/clock.h"

static const char *span_of(const char *text, const char *zone)
{
    struct time_span span;

    if (!time_parse(text, zone, &span))
        return "(refused)";
    return span.first == span.last
               ? fmt("%s", time_iso_millis(span.first).text)
               : fmt("%s %s", time_iso_millis(span.first).text, time_iso_millis(span.last).text);
}

Test(time, a_date_is_the_whole_local_day_even_when_the_clocks_change)
{
    assert_text(span_of("2024-02-29", "UTC"), "2024-02-29T00:00:00.000Z 2024-02-29T23:59:59.999Z");
    assert_text(span_of("2026-03-29", "Europe/Rome"),
                "2026-03-28T23:00:00.000Z 2026-03-29T21:59:59.999Z");
    assert_text(span_of("2018-11-04", "America/Sao_Paulo"),
                "2018-11-04T03:00:00.000Z 2018-11-05T01:59:59.999Z");
}

Test(time, instants_take_every_usual_offset)
{
    const char *same[] = {"2026-07-01T10:00:00Z",     "2026-07-01T10:00:00.000123z",
                          "2026-07-01 12:00",         "2026-07-01T15:30+05:30",
                          "2026-07-01T07:00:00-0300", "2026-07-01T12:00:00 02:00",
                          "2026-07-01T11:00:00+01"};

    for (size_t i = 0; i < COUNT_OF(same); i++)
        assert_text(span_of(same[i], "Europe/Rome"), "2026-07-01T10:00:00.000Z");
    assert_text(span_of("2026-07-01T10:00:00.25Z", "UTC"), "2026-07-01T10:00:00.250Z");
}

Test(time, what_is_no_date_is_refused)
{
    const char *bad[] = {"",
                         "2026",
                         "2026-02-30",
                         "2026-13-01",
                         "2026-1-1",
                         "01/02/2026",
                         "2026-01-01T",
                         "2026-01-01T24:00",
                         "2026-01-01T10:00:00Zx",
                         "2026-01-01T10:00+",
                         "2026-01-01x"};

    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_text(span_of(bad[i], "UTC"), "(refused)");
}
