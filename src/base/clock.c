#include "base/clock.h"

#include "base/memory.h"

#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unicode/ucal.h>
#include <unicode/ustring.h>

enum {
    ZONE_MAX = 64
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

/* Opening a calendar is slow and a reply formats many times in one zone, so the last is kept. */
static UCalendar *calendar_for(const char *zone)
{
    static UCalendar *calendar;
    static char calendar_zone[ZONE_MAX];

    if (!calendar || strcmp(zone, calendar_zone) != 0) {
        UErrorCode status = U_ZERO_ERROR;
        UChar id[ZONE_MAX];

        snprintf(calendar_zone, sizeof calendar_zone, "%s", zone);
        u_uastrcpy(id, calendar_zone);
        ucal_close(calendar);
        calendar = must(ucal_open(id, -1, "C", UCAL_GREGORIAN, &status));
    }
    return calendar;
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
