#include "base/clock.h"

#include "base/memory.h"

#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unicode/ucal.h>
#include <unicode/ustring.h>

enum {
    ZONE_MAX = 64,
    KEPT_CALENDARS = 32
};

timestamp clock_now(void)
{
    struct timespec now;

    clock_gettime(CLOCK_REALTIME, &now);
    return now.tv_sec * SECOND + now.tv_nsec / 1000000;
}

int64_t clock_monotonic_micros(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

int64_t clock_monotonic_millis(void)
{
    return clock_monotonic_micros() / 1000;
}

void clock_sleep(int64_t millis)
{
    nanosleep(&(struct timespec){millis / SECOND, millis % SECOND * 1000000}, NULL);
}

void clock_sleep_until(int64_t monotonic_micros)
{
    struct timespec until = {monotonic_micros / 1000000, monotonic_micros % 1000000 * 1000};

    clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

static struct tm broken_down(timestamp at)
{
    time_t seconds = at / SECOND;
    struct tm parts;

    gmtime_r(&seconds, &parts);
    return parts;
}

/* The process never calls setlocale, so day and month names are the English ones mail needs. */
#define FORMAT_TIME(out, format, at) \
    do { \
        struct tm parts = broken_down(at); \
        strftime((out).text, sizeof(out).text, format, &parts); \
    } while (0)

struct time_text time_iso(timestamp at)
{
    struct time_text out;

    FORMAT_TIME(out, "%Y-%m-%dT%H:%M:%SZ", at);
    return out;
}

struct time_text time_iso_millis(timestamp at)
{
    struct time_text out = time_iso(at);
    size_t zone_at = strlen(out.text) - 1;

    snprintf(out.text + zone_at, sizeof out.text - zone_at, ".%03dZ", (int)(at % SECOND));
    return out;
}

struct time_text time_rfc5322(timestamp at)
{
    struct time_text out;

    FORMAT_TIME(out, "%a, %d %b %Y %H:%M:%S +0000", at);
    return out;
}

/* Opening a calendar is slow, and tenants share few zones, so the last few are kept. */
static UCalendar *calendar_for(const char *zone)
{
    static struct {
        char zone[ZONE_MAX];
        UCalendar *calendar;
    } kept[KEPT_CALENDARS];
    static size_t opened;

    for (size_t i = 0; i < KEPT_CALENDARS && kept[i].calendar; i++)
        if (strcmp(zone, kept[i].zone) == 0)
            return kept[i].calendar;

    UErrorCode status = U_ZERO_ERROR;
    UChar id[ZONE_MAX];
    size_t slot = opened++ % KEPT_CALENDARS;
    snprintf(kept[slot].zone, ZONE_MAX, "%s", zone);
    u_uastrcpy(id, kept[slot].zone);
    ucal_close(kept[slot].calendar);
    return kept[slot].calendar = must(ucal_open(id, -1, "C", UCAL_GREGORIAN, &status));
}

static int64_t zone_offset(timestamp at, const char *zone)
{
    if (strcmp(zone, "UTC") == 0)
        return 0;

    UErrorCode status = U_ZERO_ERROR;
    UCalendar *calendar = calendar_for(zone);
    ucal_setMillis(calendar, (UDate)at, &status);
    return (int64_t)ucal_get(calendar, UCAL_ZONE_OFFSET, &status) +
           ucal_get(calendar, UCAL_DST_OFFSET, &status);
}

struct time_text time_day_first(timestamp at, const char *zone)
{
    struct time_text out;

    FORMAT_TIME(out, "%d/%m/%Y %H:%M", at + zone_offset(at, zone));
    return out;
}

bool time_zone_exists(const char *zone)
{
    UErrorCode status = U_ZERO_ERROR;
    UChar id[ZONE_MAX];
    UChar canonical[ZONE_MAX];
    UBool is_system = false;

    if (strlen(zone) >= ZONE_MAX)
        return false;
    u_uastrcpy(id, zone);
    ucal_getCanonicalTimeZoneID(id, -1, canonical, ZONE_MAX, &is_system, &status);
    return U_SUCCESS(status) && is_system;
}

/* The instant at which the clocks of `zone` show what UTC clocks show at `wall`. */
static timestamp from_wall_clock(timestamp wall, const char *zone)
{
    UErrorCode status = U_ZERO_ERROR;
    UCalendar *calendar = calendar_for(zone);
    struct tm parts = broken_down(wall);

    ucal_clear(calendar);
    ucal_setDateTime(calendar, parts.tm_year + 1900, parts.tm_mon, parts.tm_mday, parts.tm_hour,
                     parts.tm_min, parts.tm_sec, &status);
    return (timestamp)ucal_getMillis(calendar, &status) + wall % SECOND;
}

/* Reads exactly `count` digits after `separator` (or none), moving `text` past them. */
static bool take_number(const char **text, char separator, int count, int *number)
{
    const char *at = *text;

    if (separator && *at++ != separator)
        return false;
    for (*number = 0; count > 0; count--, at++) {
        if (*at < '0' || *at > '9')
            return false;
        *number = *number * 10 + (*at - '0');
    }
    *text = at;
    return true;
}

static bool take_date(const char **text, timestamp *midnight)
{
    int year;
    int month;
    int day;

    if (!take_number(text, 0, 4, &year) || !take_number(text, '-', 2, &month) ||
        !take_number(text, '-', 2, &day))
        return false;

    /* timegm moves 30 February into March, which shows that it is no date. */
    struct tm parts = {.tm_year = year - 1900, .tm_mon = month - 1, .tm_mday = day};
    *midnight = timegm(&parts) * SECOND;
    return year >= 1900 && parts.tm_mon == month - 1 && parts.tm_mday == day;
}

static bool take_time_of_day(const char **text, int64_t *millis)
{
    int hour;
    int minute;
    int second = 0;

    if (!take_number(text, 0, 2, &hour) || !take_number(text, ':', 2, &minute) ||
        (**text == ':' && !take_number(text, ':', 2, &second)))
        return false;
    *millis = hour * HOUR + minute * MINUTE + second * SECOND;
    if (**text == '.') {
        ++*text;
        for (int digit, scale = 100; take_number(text, 0, 1, &digit); scale /= 10)
            *millis += digit * scale;
    }
    return hour < 24 && minute < 60 && second < 60;
}

static bool parse_offset(const char *text, int64_t *offset)
{
    char sign = *text++;
    int hours = 0;
    int minutes = 0;

    /* A space is a + that went through a query string unescaped. */
    if (sign != 'Z' && sign != 'z' &&
        (!strchr("+- ", sign) || !take_number(&text, 0, 2, &hours) ||
         (*text && !take_number(&text, *text == ':' ? ':' : 0, 2, &minutes))))
        return false;
    *offset = (sign == '-' ? -1 : 1) * (hours * HOUR + minutes * MINUTE);
    return !*text && hours < 24 && minutes < 60;
}

bool time_parse(const char *text, const char *zone, struct time_span *span)
{
    timestamp midnight;
    int64_t time_of_day;
    int64_t offset = 0;

    if (!take_date(&text, &midnight))
        return false;
    if (!*text) {
        *span = (struct time_span){from_wall_clock(midnight, zone),
                                   from_wall_clock(midnight + DAY, zone) - 1};
    } else {
        if (!strchr("Tt ", *text++) || !take_time_of_day(&text, &time_of_day) ||
            (*text && !parse_offset(text, &offset)))
            return false;
        span->first = span->last =
            *text ? midnight + time_of_day - offset : from_wall_clock(midnight + time_of_day, zone);
    }

    /* Zero would mean "never"; a millisecond later means the same as the sender did. */
    span->first += span->first == 0;
    span->last += span->last == 0;
    return true;
}
